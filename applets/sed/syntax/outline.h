// The script as --debug shows it: a command on each line, with the labels and closing braces that
// the list of commands has turned into jumps.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "applets/sed/syntax/verbs.h"

namespace pwb::sed {

struct OutlineLine {
  Verb verb;
  std::string text;
  std::string label;   // That it defines, or goes to.
  size_t command;      // Its index, or for a line that is not run, that of the next command.
  size_t depth = 0;    // In blocks.
  size_t landing = 0;  // For a block or a branch, the line that a jump from it comes to.
};

// `addresses` and `arguments` are what was written before and after the verb's letter.
OutlineLine MakeOutlineLine(std::string_view addresses, Verb verb, std::string_view arguments,
                            size_t command);

// Sets the depths and the landings. The blocks are balanced.
void LinkOutline(std::vector<OutlineLine>& outline);

}  // namespace pwb::sed
