// Eight bytes at once, in an ordinary register. Byte i of the text is bits 8i to 8i + 7 of a word.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace pwb {

inline constexpr uint64_t kEachByte = 0x0101010101010101;  // Times a byte, gives eight of it.
inline constexpr uint64_t kTopBits = 0x80 * kEachByte;

// Turns a word as it lies in memory into one whose first byte is the lowest, and back.
constexpr uint64_t InTextOrder(uint64_t word) {
  return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

inline uint64_t LoadWord(const char* bytes) {
  uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return InTextOrder(word);
}

inline void StoreWord(char* bytes, uint64_t word) {
  const uint64_t stored = InTextOrder(word);
  std::memcpy(bytes, &stored, sizeof stored);
}

// The index of the first byte below `bound`, which is at most 0x80; 8 if there is none. The borrow
// of the subtraction may mark later bytes wrongly, but never an earlier one.
inline int FirstByteBelow(uint64_t word, char bound) {
  const uint64_t marks = (word - kEachByte * static_cast<uint8_t>(bound)) & ~word & kTopBits;
  return std::countr_zero(marks) / 8;
}

// Changes the case of the 26 letters from `first`, which is 'A' or 'a'. Each addition carries into
// the top bit of the bytes that have reached its bound.
inline uint64_t FlipLetters(uint64_t word, char first) {
  const uint64_t low_bits = word & ~kTopBits;
  const uint64_t from_first = low_bits + static_cast<uint64_t>(0x80 - first) * kEachByte;
  const uint64_t past_last = low_bits + static_cast<uint64_t>(0x80 - first - 26) * kEachByte;
  const uint64_t letters = from_first & ~past_last & ~word & kTopBits;
  return word ^ (letters >> 2);  // From the top bit to the case bit.
}

}  // namespace pwb
