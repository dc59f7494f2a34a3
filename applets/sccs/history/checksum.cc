#include "applets/sccs/history/checksum.h"

#include <cstdint>
#include <cstring>

#include "applets/sccs/history/lines.h"
#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

// Flipping the top bit of a signed byte gives an unsigned one that is greater by this much.
constexpr uint8_t kSignedBias = 0x80;
constexpr uint8_t kUnsignedBias = 0;

// Adds the bytes in pairs, as 16-bit numbers. That counts each high byte 255 times too often, which
// is cheaper to take back at the end than widening every byte is.
uint16_t SumBytes(std::string_view bytes, uint8_t bias) {
  using Pairs [[gnu::vector_size(16)]] = uint16_t;
  Pairs wholes{};
  Pairs highs{};
  size_t at = 0;
#pragma GCC unroll 4
  for (const size_t end = bytes.size() - bytes.size() % sizeof(Pairs); at < end;
       at += sizeof(Pairs)) {
    Pairs pairs;
    std::memcpy(&pairs, bytes.data() + at, sizeof pairs);
    pairs ^= static_cast<uint16_t>(bias << 8 | bias);
    wholes += pairs;
    highs += pairs >> 8;
  }
  const Pairs sums = wholes - 255 * highs;
  size_t sum = 0;
  for (size_t lane = 0; lane < sizeof(Pairs) / 2; ++lane) sum += sums[lane];
  for (const char c : bytes.substr(at)) sum += static_cast<uint8_t>(c ^ bias);
  return static_cast<uint16_t>(sum - bias * bytes.size());
}

}  // namespace

std::string FormatChecksumLine(std::span<const std::string_view> rest) {
  uint16_t sum = 0;
  for (const std::string_view piece : rest) sum += SumBytes(piece, kSignedBias);
  return Concat("\001h", ZeroPadded(sum, 5), '\n');
}

bool ChecksumAgrees(std::string_view stored, std::string_view rest) {
  const std::optional<uint32_t> sum = ParseNumber(stored);
  return sum == SumBytes(rest, kSignedBias) || sum == SumBytes(rest, kUnsignedBias);
}

}  // namespace pwb::sccs
