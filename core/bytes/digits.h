// Eight decimal digits at once. A word of digits has the values 0 to 9, one to a byte, and the most
// significant in the lowest byte, as a text has them.
#pragma once

#include <cstdint>

#include "core/bytes/word.h"

namespace pwb {

inline constexpr uint32_t kEightDigits = 100'000'000;  // The first number that needs nine.

// XOR with it turns characters into digits, and digits into characters.
inline constexpr uint64_t kZeroCharacters = '0' * kEachByte;

// The top bit of each byte that is over 9. A carry may mark later bytes wrongly, but never an
// earlier one.
inline uint64_t NonDigits(uint64_t digits) {
  return ((digits + (0x80 - 10) * kEachByte) | digits) & kTopBits;
}

// Neighbours are joined in pairs, then in fours, and then all eight.
inline uint32_t JoinDigits(uint64_t digits) {
  const uint64_t pairs = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
  const uint64_t fours = (pairs * 100 + (pairs >> 16)) & 0x0000FFFF0000FFFF;
  return static_cast<uint32_t>(fours * 10000 + (fours >> 32));
}

// The reverse, for a number below kEightDigits. The multipliers divide each lane by 100 and by 10.
inline uint64_t SpreadDigits(uint32_t number) {
  const uint64_t fours = number / 10000 | uint64_t{number % 10000} << 32;
  const uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007F0000007F;
  const uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
  const uint64_t tens = (pairs * 103 >> 10) & 0x000F000F000F000F;
  return tens | (pairs - 10 * tens) << 8;
}

}  // namespace pwb
