// Finds, without splitting them, the lines ahead that no command can touch.
//
// Each command at the top of the script has a gate that a line must pass to be affected by it: a
// line number, or a string that its regex needs. The buffer is searched for the nearest.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "applets/sed/input.h"
#include "applets/sed/script.h"

namespace pwb::sed {

class Skipper {
 public:
  Skipper(const Script& script, char line_end);

  // Takes those lines off the input, and returns them. Where that keeps failing, it tries less and
  // less often.
  std::string_view Skip(Input& input) { return --pause_ > 0 ? "" : TrySkipping(input); }

 private:
  struct Gate {
    const Command* command;
    regex::Regex* regex;    // Null where the command has a line number or `$`.
    uint64_t clear_to = 0;  // No line that ends by this offset holds the regex's clue.
  };

  std::string_view TrySkipping(Input& input);
  size_t CountClearBytes(Gate& gate, std::string_view lines, uint64_t offset) const;
  std::string_view WholeLines(std::string_view text) const;

  std::vector<Gate> gates_;
  char line_end_;
  bool counts_lines_;
  int64_t pause_ = 0;  // Lines until the next try.
  int64_t next_pause_ = 1;
};

}  // namespace pwb::sed
