// Picks the rule of `complete` that applies to the word being typed.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "applets/csh/state/definitions.h"

namespace pwb::csh {

// `kind/pattern/list/` or `kind/pattern/list/suffix/`. It views the definition.
struct CompletionRule {
  char kind;
  std::string_view pattern;
  std::string_view list;
  std::optional<std::string_view> suffix;  // In place of the blank after a whole word.
  size_t kept = 0;                         // So many bytes of the word are not to be completed.
};

// `before` holds the earlier words of the command, starting with its name.
std::optional<CompletionRule> FindCompletionRule(const Definitions& completions,
                                                 std::span<const std::string> before,
                                                 std::string_view typed, bool utf8);

}  // namespace pwb::csh
