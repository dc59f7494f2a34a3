// Tests many bytes at once. Each test gives a mask, in which bit i is about byte i.
//
// The compiler's generic vectors serve every processor, as SSE2 or NEON where those exist. Only
// gathering the results into bits has an instruction of its own on x86, and a portable twin. SSE2
// is part of every x86-64, so nothing here is chosen at run time and all of it can be inlined.
//
// A block is read whole, so near the end of a text it needs the padding that text.h describes.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "core/bytes/word.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace pwb {

class Block {
 public:
  static constexpr size_t kSize = 16;
  using Bytes [[gnu::vector_size(kSize)]] = uint8_t;
  using Lanes [[gnu::vector_size(kSize)]] = int8_t;  // A comparison gives 0 or -1 in each.

  explicit Block(const char* start) { std::memcpy(&bytes_, start, kSize); }
  static Block Of(char c) { return Block(Bytes{} + static_cast<uint8_t>(c)); }

  // The bits of the first `count` bytes; all of them for a count of kSize or more.
  static uint32_t FirstBits(size_t count) { return (1U << std::min(count, kSize)) - 1; }

  uint32_t Equal(const Block& other) const { return Gather(bytes_ == other.bytes_); }
  uint32_t Equal(char c) const { return Equal(Of(c)); }
  // Spaces, tabs and newlines.
  uint32_t Blanks() const { return Gather((bytes_ == ' ') | (bytes_ == '\t') | (bytes_ == '\n')); }
  // ASCII letters, digits and underscores. The subtractions wrap, so each range takes one test.
  uint32_t WordChars() const {
    const Lanes letters = (bytes_ | 0x20) - 'a' < 26;
    const Lanes digits = bytes_ - '0' < 10;
    return Gather(letters | digits | (bytes_ == '_'));
  }

  // How much deeper in brackets each byte leaves the text than it was before the first. It is a
  // running sum, made in four steps that each double its reach.
  Lanes Nesting(const Block& open, const Block& close) const {
    Lanes sums = (bytes_ == close.bytes_) - (bytes_ == open.bytes_);
    sums += ShiftUp<1>(sums, std::make_index_sequence<kSize>());
    sums += ShiftUp<2>(sums, std::make_index_sequence<kSize>());
    sums += ShiftUp<4>(sums, std::make_index_sequence<kSize>());
    return sums + ShiftUp<8>(sums, std::make_index_sequence<kSize>());
  }

  static uint32_t Gather(Lanes lanes) {
#ifdef __SSE2__
    return static_cast<uint32_t>(_mm_movemask_epi8(std::bit_cast<__m128i>(lanes)));
#else
    return GatherPortably(lanes);
#endif
  }

  // Keeps bit i of byte i, and lets a multiplication add the eight bytes up in the top one.
  static uint32_t GatherPortably(Lanes lanes) {
    const auto gather_half = [](uint64_t half) {
      constexpr uint64_t kOwnBits = 0x8040201008040201;
      return static_cast<uint32_t>(((InTextOrder(half) & kOwnBits) * kEachByte) >> 56);
    };
    const auto halves = std::bit_cast<std::array<uint64_t, 2>>(lanes);
    return gather_half(halves[0]) | gather_half(halves[1]) << 8;
  }

 private:
  explicit Block(Bytes bytes) : bytes_(bytes) {}

  template <size_t kBy, size_t... kLane>
  static Lanes ShiftUp(Lanes lanes, std::index_sequence<kLane...> /*all*/) {
    return __builtin_shufflevector(Lanes{}, lanes, (kSize + kLane - kBy)...);
  }

  Bytes bytes_;
};

// Four blocks in a row, whose mask fills a word.
class WideBlock {
 public:
  static constexpr size_t kSize = 4 * Block::kSize;

  explicit WideBlock(const char* start) : start_(start) {}

  static uint64_t FirstBits(size_t count) {
    return count >= kSize ? ~uint64_t{0} : (uint64_t{1} << count) - 1;
  }

  uint64_t Equal(char c) const {
    return Join([wanted = Block::Of(c)](Block part) { return part.Equal(wanted); });
  }
  uint64_t Blanks() const {
    return Join([](Block part) { return part.Blanks(); });
  }

 private:
  template <typename Test>
  uint64_t Join(Test test) const {
    const auto mask_at = [&](size_t at) { return uint64_t{test(Block(start_ + at))} << at; };
    return mask_at(0) | mask_at(16) | mask_at(32) | mask_at(48);
  }

  const char* start_;
};

}  // namespace pwb
