// Tests sixteen bytes of a padded text at once. The compiler's generic vectors serve every
// processor; only gathering the results into bits has an instruction of its own on x86.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace pwb::m4 {

class Chunk {
 public:
  static constexpr size_t kSize = 16;
  using Bytes [[gnu::vector_size(kSize)]] = uint8_t;
  using Flags [[gnu::vector_size(kSize)]] = int8_t;  // Each is 0 or -1.

  explicit Chunk(const char* start) { std::memcpy(&bytes_, start, kSize); }

  // Bit N of a result is about byte N.
  uint32_t Equal(char c) const { return Gather(bytes_ == static_cast<uint8_t>(c)); }
  uint32_t WordChars() const {
    return Gather(((bytes_ | 0x20) - 'a' < 26) | (bytes_ - '0' < 10) | (bytes_ == '_'));
  }
  // The bits of the bytes before `end`.
  static uint32_t Within(const char* start, const char* end) {
    return (1U << std::min<size_t>(end - start, kSize)) - 1;
  }

  static uint32_t GatherPortably(Flags flags) {
    static_assert(std::endian::native == std::endian::little);
    const auto gather_half = [](uint64_t half) {
      return static_cast<uint32_t>((half & 0x8040201008040201) * 0x0101010101010101 >> 56);
    };
    const auto halves = std::bit_cast<std::array<uint64_t, 2>>(flags);
    return gather_half(halves[0]) | gather_half(halves[1]) << 8;
  }
  static uint32_t Gather(Flags flags) {
#ifdef __SSE2__
    return static_cast<uint32_t>(_mm_movemask_epi8(std::bit_cast<__m128i>(flags)));
#else
    return GatherPortably(flags);
#endif
  }

 private:
  Bytes bytes_;
};

// The end of the letters, digits and underscores at `at`.
inline const char* SkipWord(const char* at, const char* end) {
  for (; at < end; at += Chunk::kSize) {
    const size_t size = std::countr_one(Chunk(at).WordChars());
    if (size < Chunk::kSize) return std::min(at + size, end);
  }
  return end;
}

inline size_t CountNewlines(const char* at, const char* end) {
  size_t count = 0;
  for (; at < end; at += Chunk::kSize) {
    for (uint32_t bits = Chunk(at).Equal('\n') & Chunk::Within(at, end); bits != 0;
         bits &= bits - 1)
      ++count;
  }
  return count;
}

}  // namespace pwb::m4
