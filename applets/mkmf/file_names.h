// File names as words of a makefile, which both make and the shell will read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pwb::mkmf {

// Why no spelling of `name` means that file to both, if that is so.
std::optional<std::string> WhyUnwritable(std::string_view name);

// Escapes the blanks of names that can be written, and sorts them.
std::vector<std::string> SortedWords(std::vector<std::string> names);
std::string AsWord(std::string_view name);

}  // namespace pwb::mkmf
