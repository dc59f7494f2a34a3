#pragma once

#include <string>
#include <string_view>

namespace pwb::make {

// Appends the words of `text` in byte order, each once.
void AppendSortedWords(std::string& out, std::string_view text);

}  // namespace pwb::make
