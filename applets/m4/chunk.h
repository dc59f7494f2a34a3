// Tests sixteen bytes of a padded text at once. The compiler's generic vectors serve every
// processor; only gathering the results into bits has an instruction of its own on x86.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace pwb::m4 {

class Chunk {
 public:
  static constexpr size_t kSize = 16;
  using Bytes [[gnu::vector_size(kSize)]] = uint8_t;
  using Lanes [[gnu::vector_size(kSize)]] = int8_t;  // A comparison gives 0 or -1 in each.

  explicit Chunk(const char* start) { std::memcpy(&bytes_, start, kSize); }
  static Chunk Of(char c) { return Chunk(Bytes{} + static_cast<uint8_t>(c)); }

  // How much deeper in quotes each byte leaves the text than it was before the first.
  Lanes Nesting(const Chunk& open, const Chunk& close) const {
    Lanes sums = (bytes_ == close.bytes_) - (bytes_ == open.bytes_);
    sums += ShiftUp<1>(sums, std::make_index_sequence<kSize>());
    sums += ShiftUp<2>(sums, std::make_index_sequence<kSize>());
    sums += ShiftUp<4>(sums, std::make_index_sequence<kSize>());
    return sums + ShiftUp<8>(sums, std::make_index_sequence<kSize>());
  }

  // Bit N of these results is about byte N.
  uint32_t Equal(const Chunk& other) const { return Gather(bytes_ == other.bytes_); }
  uint32_t Equal(char c) const { return Equal(Of(c)); }
  uint32_t WordChars() const {
    return Gather(((bytes_ | 0x20) - 'a' < 26) | (bytes_ - '0' < 10) | (bytes_ == '_'));
  }
  // The bits of the bytes before `end`.
  static uint32_t Within(const char* start, const char* end) {
    return (1U << std::min<size_t>(end - start, kSize)) - 1;
  }

  static uint32_t GatherPortably(Lanes lanes) {
    static_assert(std::endian::native == std::endian::little);
    const auto gather_half = [](uint64_t half) {
      return static_cast<uint32_t>((half & 0x8040201008040201) * 0x0101010101010101 >> 56);
    };
    const auto halves = std::bit_cast<std::array<uint64_t, 2>>(lanes);
    return gather_half(halves[0]) | gather_half(halves[1]) << 8;
  }
  static uint32_t Gather(Lanes lanes) {
#ifdef __SSE2__
    return static_cast<uint32_t>(_mm_movemask_epi8(std::bit_cast<__m128i>(lanes)));
#else
    return GatherPortably(lanes);
#endif
  }

 private:
  explicit Chunk(Bytes bytes) : bytes_(bytes) {}

  template <size_t kBy, size_t... kLane>
  static Lanes ShiftUp(Lanes lanes, std::index_sequence<kLane...> /*all*/) {
    return __builtin_shufflevector(Lanes{}, lanes, (kSize + kLane - kBy)...);
  }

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

inline bool PaddedAreEqual(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  if (a.size() > Chunk::kSize) return a == b;
  return static_cast<size_t>(std::countr_one(Chunk(a.data()).Equal(Chunk(b.data())))) >= a.size();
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
