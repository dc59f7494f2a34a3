#include "applets/make/journal/xxh64.h"

#include <algorithm>
#include <array>
#include <bit>

#include "core/bytes/word.h"

namespace pwb::make {
namespace {

constexpr uint64_t kPrime1 = 0x9E3779B185EBCA87;
constexpr uint64_t kPrime2 = 0xC2B2AE3D27D4EB4F;
constexpr uint64_t kPrime3 = 0x165667B19E3779F9;
constexpr uint64_t kPrime4 = 0x85EBCA77C2B2AE63;
constexpr uint64_t kPrime5 = 0x27D4EB2F165667C5;
constexpr size_t kStripeSize = 32;

uint64_t Accumulate(uint64_t sum, uint64_t word) {
  return std::rotl(sum + word * kPrime2, 31) * kPrime1;
}

// The first byte is the lowest, on any machine.
template <typename Word>
uint64_t TakeLane(std::string_view& bytes) {
  std::array<char, sizeof(uint64_t)> padded{};
  std::copy_n(bytes.data(), sizeof(Word), padded.data());
  bytes.remove_prefix(sizeof(Word));
  return LoadWord(padded.data());
}

uint64_t TakeStripes(std::string_view& bytes) {
  std::array<uint64_t, 4> sums = {kPrime1 + kPrime2, kPrime2, 0, 0 - kPrime1};
  while (bytes.size() >= kStripeSize) {
    for (uint64_t& sum : sums) sum = Accumulate(sum, TakeLane<uint64_t>(bytes));
  }
  uint64_t hash = std::rotl(sums[0], 1) + std::rotl(sums[1], 7) + std::rotl(sums[2], 12) +
                  std::rotl(sums[3], 18);
  for (const uint64_t sum : sums) hash = (hash ^ Accumulate(0, sum)) * kPrime1 + kPrime4;
  return hash;
}

}  // namespace

uint64_t Xxh64(std::string_view bytes) {
  uint64_t hash = bytes.size();
  hash += bytes.size() >= kStripeSize ? TakeStripes(bytes) : kPrime5;
  while (bytes.size() >= sizeof(uint64_t))
    hash = std::rotl(hash ^ Accumulate(0, TakeLane<uint64_t>(bytes)), 27) * kPrime1 + kPrime4;
  if (bytes.size() >= sizeof(uint32_t))
    hash = std::rotl(hash ^ (TakeLane<uint32_t>(bytes) * kPrime1), 23) * kPrime2 + kPrime3;
  while (!bytes.empty())
    hash = std::rotl(hash ^ (TakeLane<uint8_t>(bytes) * kPrime5), 11) * kPrime1;
  hash = (hash ^ (hash >> 33)) * kPrime2;
  hash = (hash ^ (hash >> 29)) * kPrime3;
  return hash ^ (hash >> 32);
}

}  // namespace pwb::make
