// memcmp, memchr, memrchr and memmove, for a C library whose own go a byte or a word at a time.
//
// None has a loop over the last few bytes. A short range is covered by two loads, one from each
// end, that may overlap; a long one ends with a block that may overlap the one before.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include "core/bytes/block.h"
#include "core/bytes/word.h"

namespace pwb {
namespace memory_internal {

template <size_t kSize>
struct Piece {
  using Bytes [[gnu::vector_size(kSize), gnu::may_alias, gnu::aligned(1)]] = char;

  explicit Piece(const char* from) : bytes(*reinterpret_cast<const Bytes*>(from)) {}
  void StoreAt(char* to) const { *reinterpret_cast<Bytes*>(to) = bytes; }

  Bytes bytes;
};

// Too wide for a register.
template <>
struct Piece<32> {
  explicit Piece(const char* from) : first(from), second(from + 16) {}
  void StoreAt(char* to) const {
    first.StoreAt(to);
    second.StoreAt(to + 16);
  }

  Piece<16> first;
  Piece<16> second;
};

// For `size` from kSize to twice that. Both loads come first, so the ranges may overlap.
template <size_t kSize>
void MoveBothEnds(char* to, const char* from, size_t size) {
  const Piece<kSize> head(from);
  const Piece<kSize> tail(from + size - kSize);
  head.StoreAt(to);
  tail.StoreAt(to + size - kSize);
}

inline void MoveLong(char* to, const char* from, size_t size) {
  constexpr size_t kStep = 32;
  const Piece<kStep> head(from);
  const Piece<kStep> tail(from + size - kStep);
  const uintptr_t distance = reinterpret_cast<uintptr_t>(to) - reinterpret_cast<uintptr_t>(from);
#ifdef __SSE2__
  // The instruction takes long to start, and is slow where the ranges are close.
  constexpr size_t kLeastForInstruction = 2048;
  if (size >= kLeastForInstruction && distance >= size && -distance >= 2 * kStep) {
    asm volatile("rep movsb" : "+D"(to), "+S"(from), "+c"(size) : : "memory");
    return;
  }
#endif
  if (distance >= size) {
    for (size_t at = kStep; at + kStep < size; at += kStep)
      Piece<kStep>(from + at).StoreAt(to + at);
  } else {
    for (size_t end = size - kStep; end > kStep; end -= kStep)
      Piece<kStep>(from + end - kStep).StoreAt(to + end - kStep);
  }
  head.StoreAt(to);
  tail.StoreAt(to + size - kStep);
}

inline int CompareAt(const char* a, const char* b, size_t at) {
  return static_cast<uint8_t>(a[at]) - static_cast<uint8_t>(b[at]);
}

}  // namespace memory_internal

inline void MoveMemory(char* to, const char* from, size_t size) {
  using memory_internal::MoveBothEnds;
  if (size >= 16) {
    if (size <= 32) return MoveBothEnds<16>(to, from, size);
    if (size <= 64) return MoveBothEnds<32>(to, from, size);
    return memory_internal::MoveLong(to, from, size);
  }
  if (size >= 8) return MoveBothEnds<8>(to, from, size);
  if (size >= 4) return MoveBothEnds<4>(to, from, size);
  if (size == 0) return;
  const char middle = from[size / 2];
  MoveBothEnds<1>(to, from, size);
  to[size / 2] = middle;
}

inline int CompareMemory(const char* a, const char* b, size_t size) {
  using memory_internal::CompareAt;
  if (size < 8) {
    for (size_t at = 0; at < size; ++at) {
      if (a[at] != b[at]) return CompareAt(a, b, at);
    }
    return 0;
  }
  for (size_t at = 0;; at = std::min(at + 8, size - 8)) {
    const uint64_t difference = LoadWord(a + at) ^ LoadWord(b + at);
    if (difference != 0)
      return CompareAt(a, b, at + static_cast<size_t>(std::countr_zero(difference)) / 8);
    if (at + 8 == size) return 0;
  }
}

// `size` may reach past the object if the byte is there. So blocks are read from aligned addresses,
// and never cross into another page; they may cover a few bytes outside the range.
inline const char* FindInMemory(const char* start, char byte, size_t size) {
  if (size == 0) return nullptr;
  const Block wanted = Block::Of(byte);
  const size_t lead = reinterpret_cast<uintptr_t>(start) % Block::kSize;
  uint32_t found = Block(start - lead).Equal(wanted) >> lead;
  size_t at = 0;
  for (size_t next = Block::kSize - lead; found == 0; next += Block::kSize) {
    if (next >= size) return nullptr;
    at = next;
    found = Block(start + at).Equal(wanted);
  }
  at += static_cast<size_t>(std::countr_zero(found));
  return at < size ? start + at : nullptr;
}

inline const char* FindLastInMemory(const char* start, char byte, size_t size) {
  for (; size >= Block::kSize; size -= Block::kSize) {
    const char* const block = start + size - Block::kSize;
    if (const uint32_t found = Block(block).Equal(byte)) return block + std::bit_width(found) - 1;
  }
  while (size > 0) {
    if (start[--size] == byte) return start + size;
  }
  return nullptr;
}

}  // namespace pwb
