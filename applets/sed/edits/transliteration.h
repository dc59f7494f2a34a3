#pragma once

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/bytes/buffer.h"

namespace pwb::sed {

// The `y` command.
class Transliteration {
 public:
  // The strings are as written between the delimiters. Throws if their lengths differ.
  Transliteration(std::string_view from, std::string_view to, char delimiter, bool utf8);

  // Adds the changed text to `result`.
  void Apply(std::string_view text, Buffer& result) const;
  // The characters that it maps, in order, and what they become.
  std::string Dump() const;

 private:
  std::array<char, 256> bytes_;
  // Sorted. It is used in place of bytes_ where a character of either string is not a byte.
  std::vector<std::pair<char32_t, char32_t>> characters_;
};

}  // namespace pwb::sed
