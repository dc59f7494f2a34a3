// Text that can be read a whole vector at a time, and what that makes cheap.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace pwb::awk {

static_assert(std::endian::native == std::endian::little, "words are masked as little-endian");

// A view that is followed by at least kPadding readable bytes, of any value. Strings, records and
// buffers all keep that promise, so short texts are copied and compared without a loop.
class Text : public std::string_view {
 public:
  static constexpr size_t kPadding = 64;

  Text() : std::string_view(kNothing.data(), 0) {}
  explicit Text(const char* padded, size_t size) : std::string_view(padded, size) {}

  Text Slice(size_t begin, size_t end) const { return Text(data() + begin, end - begin); }
  Text From(size_t begin) const { return Slice(begin, size()); }

 private:
  static constexpr std::array<char, kPadding> kNothing{};
};

inline constexpr size_t kChunk = 16;

inline uint64_t LoadWord(const char* bytes) {
  uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

struct Chunk {
  uint64_t low;
  uint64_t high;
};

// The first `size` bytes, at most kChunk, and zeroes after them.
inline Chunk LoadChunk(const char* padded, size_t size) {
  static constexpr std::array<uint64_t, 4> kMasks = {~uint64_t{0}, ~uint64_t{0}, 0, 0};
  const char* const mask = reinterpret_cast<const char*>(kMasks.data()) + kChunk - size;
  return {LoadWord(padded) & LoadWord(mask), LoadWord(padded + 8) & LoadWord(mask + 8)};
}

// Copies `text` and returns its end in `out`, which has room up to the next multiple of kChunk.
inline char* CopyChunks(Text text, char* out) {
  constexpr size_t kLongText = 128;
  std::memcpy(out, text.data(), kChunk);
  if (text.size() > kLongText) [[unlikely]] {
    std::memcpy(out, text.data(), text.size());
  } else {
    for (size_t at = kChunk; at < text.size(); at += kChunk)
      std::memcpy(out + at, text.data() + at, kChunk);
  }
  return out + text.size();
}

inline bool SameText(Text a, Text b) {
  if (a.size() != b.size()) return false;
  if (a.size() > kChunk) return std::memcmp(a.data(), b.data(), a.size()) == 0;
  const Chunk x = LoadChunk(a.data(), a.size());
  const Chunk y = LoadChunk(b.data(), a.size());
  return ((x.low ^ y.low) | (x.high ^ y.high)) == 0;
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
  using Vector = uint64_t __attribute__((vector_size(kChunk)));
  const auto load = [text](size_t at) {
    Vector bytes;
    std::memcpy(&bytes, text.data() + at, kChunk);
    return bytes;
  };
  Vector seen{};
  size_t at = 0;
  for (; at + 4 * kChunk < text.size(); at += 4 * kChunk)
    seen |= load(at) | load(at + kChunk) | load(at + 2 * kChunk) | load(at + 3 * kChunk);
  for (; at + kChunk < text.size(); at += kChunk) seen |= load(at);
  const Chunk last = LoadChunk(text.data() + at, text.size() - at);
  return ((seen[0] | seen[1] | last.low | last.high) & 0x8080808080808080) == 0;
}

}  // namespace pwb::awk
