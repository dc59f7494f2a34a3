// Names with no character that has a meaning to make. Compilers write nearly all their dependency
// files with these, which can be taken in one pass and with no copies.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace pwb::make {

// Whether the names in `text` are simply its words.
bool IsPlainNameList(std::string_view text);

// A logical line that is only names, one colon and continuations.
struct PlainLine {
  size_t size;
  size_t targets;  // How many words precede the colon.
  int continuations;
};

// None unless `text` starts with such a line, whose names then replace `words`.
std::optional<PlainLine> ScanPlainLine(std::string_view text, std::vector<std::string_view>& words);

// Drops any leading `./`, so that a file has one name.
std::string_view WithoutDotSlash(std::string_view name);

}  // namespace pwb::make
