// Follows a recipe's command as the shell would, without running it, to learn which programs it
// starts, in which folder and with which arguments.
//
// It keeps track of `cd`, subshells, variables and `for` loops. It cannot know how a condition
// turns out, so it takes every branch. What it cannot work out is marked, never guessed.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/report/word_expansion.h"

namespace pwb::make {

struct SimpleCommand {
  std::optional<std::string> directory;  // Absolute. None if only the shell can know.
  std::vector<ExpandedWord> words;       // Without leading keywords, assignments or redirections.
};

// `directory` is where the shell starts, and is absolute.
std::vector<SimpleCommand> WalkShellText(std::string_view text, const std::string& directory,
                                         const EnvironmentSource& environment);

// Where `cd path` leads from `directory`. As in the shell, `..` undoes the name before it.
std::string ResolveFolder(const std::string& directory, std::string_view path);

}  // namespace pwb::make
