// The shell's patterns: those of core/os/glob.h, and braces. A backslash quotes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/base/field.h"

namespace pwb::csh {

// Whether it has a wildcard or a brace.
bool IsPattern(std::string_view text);

// The pattern that a field stands for, with its quoted characters escaped.
std::string PatternOf(const Field& field);
std::string EscapePattern(std::string_view text);
std::string UnescapePattern(std::string_view pattern);

// `a{x,y}b` gives `axb` and `ayb`. The words `{}` and `{` stay as they are.
std::vector<std::string> ExpandBraces(std::string_view pattern);

// For `=~`, `case` and `unset`, where quotes are gone and a backslash is an ordinary character.
// A leading `^` negates.
bool Matches(std::string_view pattern, std::string_view text, bool utf8);

}  // namespace pwb::csh
