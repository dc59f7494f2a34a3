// The comment and the modification requests (MRs) that explain a delta.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/sccs/commands/session.h"

namespace pwb::sccs {

// Gives what -y and -m say, or else what standard input does, which is read once for all files.
class Commentary {
 public:
  Commentary(const Session& session, const CommandLine& line);

  // Ask for the MRs first. There are none unless the history has flag v.
  std::vector<std::string> Mrs(const History& history);
  const std::string& Comment();

  // Whether those two are yet to read standard input.
  bool WillAsk(const History& history) const;
  bool mrs_were_given() const { return mrs_were_given_; }  // By -m.

 private:
  std::string Ask(std::string_view prompt, char option) const;

  const Session& session_;
  std::optional<std::string> mrs_;
  std::optional<std::string> comment_;
  bool mrs_were_given_;
};

// Runs the program that flag v names, if there is one, and throws if that refuses.
void ValidateMrs(const Session& session, const History& history, const FileNames& names,
                 const std::vector<std::string>& mrs);
// As Delta::mrs holds them.
std::string JoinMrs(const std::vector<std::string>& mrs);

}  // namespace pwb::sccs
