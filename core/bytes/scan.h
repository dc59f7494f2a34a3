// Searching and counting in any text, padded or not, faster than a byte at a time.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/bytes/word.h"

namespace pwb {

size_t CountByte(std::string_view text, char byte);

struct CountedPrefix {
  size_t size;
  size_t count;
};
// The start of `text` through the `most`th occurrence of `byte`, or all of it if it has fewer.
CountedPrefix CountByteUpTo(std::string_view text, char byte, size_t most);

// Like rfind, which the library does a byte at a time.
size_t FindLastByte(std::string_view text, char byte);

size_t AsciiPrefixSize(std::string_view text);

// Passes over bytes that are neither spaces nor control characters, eight at a time. It stops at
// the first that is one, or with fewer than eight left.
inline const char* SkipGraphicBytes(const char* at, const char* end) {
  for (; end - at >= 8; at += 8) {
    if (const int index = FirstByteBelow(LoadWord(at), '!'); index < 8) return at + index;
  }
  return at;
}

}  // namespace pwb
