// Text that can be read a whole vector at a time, and what that makes cheap.
//
// Most strings that a script handles are a few bytes long, and a loop over them ends on a branch
// that the processor cannot foresee. If the bytes after a string may be read, one load of fixed
// size and a mask replace that loop. Text is the type of such a string.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "core/base/check.h"
#include "core/bytes/block.h"
#include "core/bytes/word.h"

namespace pwb {

// A view that is followed by at least kPadding readable bytes, of any value. A Buffer, a Reader and
// awk's strings all keep that promise, and so does any part of a Text.
class Text : public std::string_view {
 public:
  static constexpr size_t kPadding = 64;

  constexpr Text() : std::string_view(kNothing.data(), 0) {}
  // The caller vouches for the padding.
  constexpr explicit Text(const char* padded, size_t size) : std::string_view(padded, size) {}

  Text Slice(size_t begin, size_t end) const {
    PWB_CHECK(begin <= end && end <= size());
    return Text(data() + begin, end - begin);
  }
  Text From(size_t begin) const { return Slice(begin, size()); }

 private:
  static constexpr std::array<char, kPadding> kNothing{};
};
static_assert(WideBlock::kSize <= Text::kPadding);

struct WordPair {
  uint64_t low;
  uint64_t high;
};

// The bytes of a text no longer than a Block, and zeroes after them.
inline WordPair LoadShortText(Text text) {
  PWB_CHECK(text.size() <= Block::kSize);
  static constexpr std::array<uint64_t, 4> kMasks = {~uint64_t{0}, ~uint64_t{0}, 0, 0};
  const char* const mask =
      reinterpret_cast<const char*>(kMasks.data()) + Block::kSize - text.size();
  return {LoadWord(text.data()) & LoadWord(mask), LoadWord(text.data() + 8) & LoadWord(mask + 8)};
}

// Copies `text` and returns its end in `out`, which has room for one Block at least and up to the
// next multiple of its size.
inline char* CopyBlocks(Text text, char* out) {
  constexpr size_t kLongText =
      8 * Block::kSize;  // From here on a call of memcpy is worth its cost.
  std::memcpy(out, text.data(), Block::kSize);
  if (text.size() > kLongText) [[unlikely]] {
    std::memcpy(out, text.data(), text.size());
  } else {
    for (size_t at = Block::kSize; at < text.size(); at += Block::kSize)
      std::memcpy(out + at, text.data() + at, Block::kSize);
  }
  return out + text.size();
}

inline bool SameText(Text a, Text b) {
  if (a.size() != b.size()) return false;
  if (a.size() > Block::kSize) return std::memcmp(a.data(), b.data(), a.size()) == 0;
  const auto equal_bytes =
      static_cast<size_t>(std::countr_one(Block(a.data()).Equal(Block(b.data()))));
  return equal_bytes >= a.size();
}

// Negative, zero or positive, by unsigned bytes. The first word usually decides.
inline int CompareText(Text a, Text b) {
  const uint64_t difference = LoadWord(a.data()) ^ LoadWord(b.data());
  const auto at = static_cast<size_t>(std::countr_zero(difference)) / 8;
  if (difference != 0 && at < std::min(a.size(), b.size()))
    return static_cast<uint8_t>(a[at]) - static_cast<uint8_t>(b[at]);
  return a.compare(b);
}

inline bool AllAscii(Text text) {
  using Words [[gnu::vector_size(Block::kSize)]] = uint64_t;
  const auto load = [text](size_t at) {
    Words words;
    std::memcpy(&words, text.data() + at, sizeof words);
    return words;
  };
  constexpr size_t kStep = sizeof(Words);
  Words seen{};
  size_t at = 0;
  for (; at + 4 * kStep < text.size(); at += 4 * kStep)
    seen |= load(at) | load(at + kStep) | load(at + 2 * kStep) | load(at + 3 * kStep);
  for (; at + kStep < text.size(); at += kStep) seen |= load(at);
  const WordPair last = LoadShortText(text.From(at));
  return ((seen[0] | seen[1] | last.low | last.high) & kTopBits) == 0;
}

// How many letters, digits and underscores `text` starts with.
inline size_t WordPrefixSize(Text text) {
  for (size_t at = 0; at < text.size(); at += Block::kSize) {
    const auto size = static_cast<size_t>(std::countr_one(Block(text.data() + at).WordChars()));
    if (size < Block::kSize) return std::min(at + size, text.size());
  }
  return text.size();
}

// For a short text with few of the byte; scan.h has CountByte for a long one.
inline size_t CountSparseByte(Text text, char byte) {
  size_t count = 0;
  for (size_t at = 0; at < text.size(); at += Block::kSize) {
    uint32_t found = Block(text.data() + at).Equal(byte) & Block::FirstBits(text.size() - at);
    for (; found != 0; found &= found - 1) ++count;
  }
  return count;
}

}  // namespace pwb
