// What the shell would make of a word, as far as that can be known without running the recipe:
// quotes, variables, `~`, patterns, and the few command substitutions that only ask a question.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/lang/exports.h"
#include "core/base/hash_map.h"

namespace pwb::make {

struct ExpandedWord {
  std::string text;
  bool is_known = true;  // Otherwise a part that only the shell can expand stands in it as written.

  std::optional<std::string> KnownText() const {
    return is_known ? std::optional(text) : std::nullopt;
  }
};

// In all of this, none stands for what only the shell can know.
struct ShellState {
  const EnvironmentSource* environment;
  std::optional<std::string> directory;
  StringMap<std::optional<std::string>> variables{};  // Those that the command itself has set.
  bool has_hidden_variables = false;                  // It may have set others, as `.` does.

  std::optional<std::string> ValueOf(std::string_view name) const;
};

// Adds the arguments that the word becomes, which may be none or several.
void ExpandWord(std::string_view source, const ShellState& state, std::vector<ExpandedWord>& words);
// For what follows the `=` of an assignment, which is neither split nor matched against files.
ExpandedWord ExpandValue(std::string_view source, const ShellState& state);

}  // namespace pwb::make
