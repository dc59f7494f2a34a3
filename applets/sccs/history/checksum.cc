#include "applets/sccs/history/checksum.h"

#include <cstdint>
#include <cstring>

#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"
#include "core/base/fast_paths.h"

namespace pwb::sccs {
namespace {

constexpr size_t kChecksumDigits = 5;

auto ChooseSum() { return FastPathsAreOn() ? SumByPairs : SumPlainly; }

}  // namespace

uint16_t SumPlainly(std::string_view text, Bytes bytes) {
  uint16_t sum = 0;
  for (const char c : text)
    sum += bytes == Bytes::kSigned ? static_cast<int8_t>(c) : static_cast<uint8_t>(c);
  return sum;
}

// Adds the bytes in pairs, as 16-bit numbers. That counts each high byte 255 times too often, which
// is cheaper to take back at the end than widening every byte is.
uint16_t SumByPairs(std::string_view text, Bytes bytes) {
  // Flipping the top bit of a signed byte gives an unsigned one that is greater by this much.
  const uint8_t bias = bytes == Bytes::kSigned ? 0x80 : 0;
  using Pairs [[gnu::vector_size(16)]] = uint16_t;
  Pairs wholes{};
  Pairs highs{};
  size_t at = 0;
#pragma GCC unroll 4
  for (const size_t end = text.size() - text.size() % sizeof(Pairs); at < end;
       at += sizeof(Pairs)) {
    Pairs pairs;
    std::memcpy(&pairs, text.data() + at, sizeof pairs);
    pairs ^= static_cast<uint16_t>(bias << 8 | bias);
    wholes += pairs;
    highs += pairs >> 8;
  }
  const Pairs sums = wholes - 255 * highs;
  size_t sum = 0;
  for (size_t lane = 0; lane < sizeof(Pairs) / 2; ++lane) sum += sums[lane];
  for (const char c : text.substr(at)) sum += static_cast<uint8_t>(c ^ bias);
  return static_cast<uint16_t>(sum - bias * text.size());
}

std::string FormatChecksumLine(std::span<const std::string_view> rest) {
  const auto sum_of = ChooseSum();
  uint16_t sum = 0;
  for (const std::string_view piece : rest) sum += sum_of(piece, Bytes::kSigned);
  return Concat("\001h", ZeroPadded(sum, kChecksumDigits), '\n');
}

bool ChecksumAgrees(std::string_view stored, std::string_view rest) {
  const auto sum_of = ChooseSum();
  const std::optional<uint32_t> sum = ParseNumber(stored);
  return sum == sum_of(rest, Bytes::kSigned) || sum == sum_of(rest, Bytes::kUnsigned);
}

}  // namespace pwb::sccs
