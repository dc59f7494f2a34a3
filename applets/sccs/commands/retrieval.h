// One version of a history, as the options of get choose it, and the ways to write it out.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/sccs/commands/session.h"
#include "applets/sccs/history/weave.h"

namespace pwb::sccs {

// Which version: -r, -a, -t, -c, -i and -x.
struct VersionRequest {
  Sid sid{};
  std::optional<Serial> serial{};
  bool newest = false;
  std::optional<Date> cutoff{};
  std::string included{};
  std::string excluded{};

  static VersionRequest FromOptions(const CommandLine& line);
};

// How its text looks: -k, -m, -n and -w.
struct TextStyle {
  bool expand_keywords = true;
  bool show_sid = false;
  bool show_module = false;
  std::optional<std::string_view> what_string{};
};

// Making one checks the whole body, so that nothing is written from a damaged file.
class Retrieval {
 public:
  Retrieval(const SFile& file, const VersionRequest& request);
  Retrieval(const SFile& file, const Delta& delta);

  const Sid& requested_sid() const { return requested_sid_; }  // Flag d's, if none was given.
  const Delta& delta() const { return *delta_; }
  const Adjustments& adjustments() const { return adjustments_; }
  const Version& version() const { return version_; }
  const Runs& runs() const { return runs_; }

  // The text as it is stored, with its keywords.
  std::string Unexpanded() const { return Contents(file_.history(), runs_); }
  void WriteText(const TextStyle& style, Writer& out) const;
  // The l-file: each delta, and whether and why it was applied.
  std::string Summary() const;

 private:
  const SFile& file_;
  Sid requested_sid_;
  const Delta* delta_;
  Adjustments adjustments_;
  Version version_;
  Runs runs_;
};

}  // namespace pwb::sccs
