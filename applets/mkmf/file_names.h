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

// The reverse, which also knows the shell's quotes.
std::vector<std::string> ShellWords(std::string_view text);

// The suffix is that of the last part, with its dot. The stem is all before it, with any folder.
std::string_view SuffixOf(std::string_view path);
std::string_view StemOf(std::string_view path);
// The file called `name` in the folder of `path`.
std::string Beside(std::string_view path, std::string_view name);
// Drops `.` and `name/..`. The result names another file if `name` is a link.
std::string Shortened(std::string_view path);

}  // namespace pwb::mkmf
