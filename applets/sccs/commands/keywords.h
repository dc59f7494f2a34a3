// ID keywords, such as %I%.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/sccs/commands/session.h"
#include "applets/sccs/history/weave.h"
#include "applets/sccs/store/gathering_writer.h"

namespace pwb::sccs {

inline constexpr std::string_view kKeywordLetters = "ABCDEFGHILMPQRSTUWYZ";
// What the `what` command looks for.
inline constexpr std::string_view kWhatMark = "@(#)";

// Warns if a text has no keyword, or throws if flag i demands one.
void CheckKeywords(const Session& session, const History& history, const Runs& text);

// Expands the keywords of one version, whose lines it must be given in order.
class KeywordExpander {
 public:
  // `newest` is the newest applied delta; `what_string` stands in for %W%.
  KeywordExpander(const SFile& file, const Delta& retrieved, const Delta& newest,
                  std::optional<std::string_view> what_string = std::nullopt);

  // `out` goes on referring to the lines.
  void Write(std::string_view lines, GatheringWriter& out);
  std::string Expand(std::string_view lines);
  std::string ValueOf(char letter);
  // For %D%, %H% and %T%, in place of the clock's.
  void SetNow(const Date& now) { now_ = now; }

 private:
  // What precedes the next keyword that expands, and then that keyword.
  std::string_view TakePlain(std::string_view& lines);
  std::string TakeValue(std::string_view& lines);
  const Date& Now();

  const SFile& file_;
  const Delta& retrieved_;
  const Delta& newest_;
  std::optional<std::string_view> what_string_;
  std::string_view letters_;  // Those that expand.
  size_t last_line_;          // On which they do.
  std::optional<Date> now_;
  size_t line_ = 1;
};

const Delta& NewestApplied(const History& history, const Version& version, const Delta& fallback);

}  // namespace pwb::sccs
