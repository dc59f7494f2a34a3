// Classifies 64 bytes at once. In each mask, bit i is about byte i.
#pragma once

#include <cstdint>

#include "applets/awk/data/text.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace pwb::awk {

inline constexpr size_t kBlockSize = 64;
static_assert(kBlockSize <= Text::kPadding);

// The bits of a block's first `count` bytes; all of them for a count of 64 or more.
inline uint64_t FirstBits(size_t count) {
  return count >= kBlockSize ? ~uint64_t{0} : (uint64_t{1} << count) - 1;
}

class PortableByteBlock {
 public:
  explicit PortableByteBlock(const char* bytes) : bytes_(bytes) {}

  uint64_t Equal(char c) const {
    constexpr uint64_t kOnes = 0x0101010101010101;
    constexpr uint64_t kLowBits = 0x7F * kOnes;
    constexpr uint64_t kGather = 0x0002040810204081;  // Moves each byte's top bit to the top byte.
    uint64_t mask = 0;
    for (size_t at = 0; at < kBlockSize; at += 8) {
      const uint64_t word = LoadWord(bytes_ + at) ^ (kOnes * static_cast<uint8_t>(c));
      const uint64_t zeroes = ~(((word & kLowBits) + kLowBits) | word | kLowBits);
      mask |= zeroes * kGather >> 56 << at;
    }
    return mask;
  }
  uint64_t Blanks() const { return Equal(' ') | Equal('\t') | Equal('\n'); }

 private:
  const char* bytes_;
};

#ifdef __SSE2__

// SSE2 is part of every x86-64, so this needs no choice at run time and can be inlined.
class ByteBlock {
 public:
  explicit ByteBlock(const char* bytes) : bytes_(reinterpret_cast<const __m128i*>(bytes)) {}

  uint64_t Equal(char c) const {
    return Gather([c](__m128i part) { return Same(part, c); });
  }
  uint64_t Blanks() const {
    return Gather(
        [](__m128i part) { return Same(part, ' ') | Same(part, '\t') | Same(part, '\n'); });
  }

 private:
  static __m128i Same(__m128i part, char c) { return _mm_cmpeq_epi8(part, _mm_set1_epi8(c)); }

  template <typename Test>
  uint64_t Gather(Test test) const {
    const auto mask = [&](int part) -> uint64_t {
      return static_cast<uint32_t>(_mm_movemask_epi8(test(_mm_loadu_si128(bytes_ + part))));
    };
    return mask(0) | mask(1) << 16 | mask(2) << 32 | mask(3) << 48;
  }

  const __m128i* bytes_;
};

#else

using ByteBlock = PortableByteBlock;

#endif

}  // namespace pwb::awk
