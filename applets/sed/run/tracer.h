// What --debug prints, in the form of GNU sed's: the script, and then each step of each cycle.
//
// The executor calls it only before a command and after a cycle, so that there is little to test
// when it is off. What a command has changed, and where it has jumped, are shown at the next call.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "applets/sed/base/settings.h"
#include "applets/sed/io/input.h"
#include "applets/sed/io/output.h"
#include "applets/sed/syntax/script.h"

namespace pwb::sed {

class Tracer {
 public:
  struct State {
    const Input& input;
    std::string_view pattern;
    std::string_view hold;
    regex::Regex* last_regex;
  };

  enum class Ending : uint8_t {
    kEndOfScript,
    kCutShort,   // By a command such as `d`.
    kRestarted,  // By `D`, and the next cycle has no new line.
    kQuit,
  };

  // Prints the script, which must have its outline.
  Tracer(const Script& script, const Settings& settings, Output& out);

  // `applies` is whether the command with that index is about to run.
  void Step(size_t index, bool applies, const State& state);
  void EndCycle(Ending ending, const State& state);

 private:
  void Reach(size_t index, const State& state);
  void BeginCycle(const State& state);
  void ShowChanges(const Command& command, const State& state);
  void ShowMatch(regex::Regex& regex, std::string_view pattern);
  void ShowLine(std::string_view heading, const OutlineLine& line);
  void ShowSpace(std::string_view heading, std::string_view text);

  const Script& script_;
  bool utf8_;
  Output& out_;
  std::optional<size_t> previous_;  // The index of the last command; none between cycles.
  bool previous_applied_ = false;
  bool is_restarted_ = false;
  size_t next_line_ = 0;  // In the outline.
};

}  // namespace pwb::sed
