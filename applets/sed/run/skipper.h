// Finds, without splitting them, the lines ahead that no command can touch.
//
// Each command at the top of the script has a gate that a line must pass to be affected by it: a
// line number, or a string that its regex needs. The buffer is searched for the nearest, and the
// whole lines before that are taken off the input in one piece.
//
// Nothing is skipped if any such command has no gate or is negated, or if an empty regex depends on
// which was used last. Nor is anything skipped while a range is open. The buffer's last line is
// always left, since it may be the one that `$` selects. And where nearly every line passes a gate,
// looking ahead is wasted, so each try that fails doubles the number of lines until the next.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "applets/sed/base/settings.h"
#include "applets/sed/io/input.h"
#include "applets/sed/syntax/script.h"
#include "core/bytes/scan.h"
#include "core/regex/clue_scanner.h"

namespace pwb::sed {

class Skipper {
 public:
  Skipper(const Script& script, const Settings& settings);

  // Takes those lines off the input, and returns them.
  std::string_view Skip(Input& input) { return --pause_ > 0 ? "" : TrySkipping(input); }

 private:
  struct Gate {
    const Command* command;
    regex::Regex* regex;  // Null where the command has a line number or `$`.
    regex::ClueScanner clues{};
  };

  std::string_view TrySkipping(Input& input);
  CountedPrefix FindUntouched(const Input& input);

  std::vector<Gate> gates_;
  char line_end_;
  bool counts_lines_;
  int64_t pause_ = 0;  // Lines until the next try.
  int64_t next_pause_ = 1;
};

}  // namespace pwb::sed
