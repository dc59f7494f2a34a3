// What --debug prints, in the form of GNU sed's: the script, and then each step of each cycle.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/sed/base/settings.h"
#include "applets/sed/io/input.h"
#include "applets/sed/io/output.h"
#include "applets/sed/syntax/script.h"

namespace pwb::sed {

class Tracer {
 public:
  // Prints the script, which must have its outline.
  Tracer(const Script& script, const Settings& settings, Output& out);

  // A cycle that `D` restarts has no new input.
  void BeginCycle(const Input* input, std::string_view pattern);
  // Before the address of the command with that index is tested.
  void Reach(size_t index);
  // Before `s` runs.
  void ShowMatch(regex::Regex& regex, std::string_view pattern);
  // After a command that has run.
  void ShowSpaces(Verb verb, std::string_view pattern, std::string_view hold);
  // After every command but one that ends the cycle. `next` is the index of the one that follows.
  void Leave(size_t next);
  void EndCycle();

 private:
  void ShowLine(std::string_view heading, const OutlineLine& line);
  void ShowSpace(std::string_view heading, std::string_view text);

  const Script& script_;
  const std::vector<OutlineLine>& outline_;
  bool utf8_;
  Output& out_;
  size_t next_line_ = 0;  // In the outline.
  size_t current_ = 0;    // The index of the command in hand.
};

}  // namespace pwb::sed
