// Mends misspelt names of commands and files, for `correct` and `autocorrect`.
#pragma once

#include <string>
#include <string_view>

#include "applets/csh/run/shell.h"

namespace pwb::csh {

enum class Correction {
  kCommands,
  kCommandsByStart,  // The start of just one command's name is made whole.
  kAllWords,
  kLastWord,
};

// The line as it was probably meant. Words with quotes, variables or patterns are left alone.
std::string CorrectSpelling(const Shell& shell, std::string_view line, Correction correction);

}  // namespace pwb::csh
