#include "applets/make/journal/blake2b.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/bytes/word.h"

namespace pwb::make {
namespace {

using Block = std::array<uint64_t, 16>;

constexpr std::array<uint64_t, 8> kInitialState = {
    0x6a09e667f3bcc908, 0xbb67ae8584caa73b, 0x3c6ef372fe94f82b, 0xa54ff53a5f1d36f1,
    0x510e527fade682d1, 0x9b05688c2b3e6c1f, 0x1f83d9abfb41bd6b, 0x5be0cd19137e2179};

// The order in which each round takes the words of the block. The last two rounds repeat the first.
constexpr size_t kRounds = 12;
constexpr uint8_t kSchedule[10][16] = {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15},
                                       {14, 10, 4, 8, 9, 15, 13, 6, 1, 12, 0, 2, 11, 7, 5, 3},
                                       {11, 8, 12, 0, 5, 2, 15, 13, 10, 14, 3, 6, 7, 1, 9, 4},
                                       {7, 9, 3, 1, 13, 12, 11, 14, 2, 6, 5, 10, 4, 0, 15, 8},
                                       {9, 0, 5, 7, 2, 4, 10, 15, 14, 1, 11, 12, 6, 8, 3, 13},
                                       {2, 12, 6, 10, 0, 11, 8, 3, 4, 13, 7, 5, 15, 14, 1, 9},
                                       {12, 5, 1, 15, 14, 13, 4, 10, 0, 7, 6, 3, 9, 2, 8, 11},
                                       {13, 11, 7, 14, 12, 1, 3, 9, 5, 0, 15, 4, 8, 6, 2, 10},
                                       {6, 15, 14, 9, 11, 3, 0, 8, 12, 2, 13, 7, 1, 4, 10, 5},
                                       {10, 2, 8, 4, 7, 6, 1, 5, 15, 11, 9, 14, 3, 12, 13, 0}};

// The RFC's function G.
[[gnu::always_inline]] inline void Mix(uint64_t& a, uint64_t& b, uint64_t& c, uint64_t& d,
                                       uint64_t first, uint64_t second) {
  a += b + first;
  d = std::rotr(d ^ a, 32);
  c += d;
  b = std::rotr(b ^ c, 24);
  a += b + second;
  d = std::rotr(d ^ a, 16);
  c += d;
  b = std::rotr(b ^ c, 63);
}

// The sixteen words of `v` are a square, whose columns are mixed and then its diagonals.
[[gnu::always_inline]] inline void MixSquare(Block& v, const char* block, const uint8_t* order) {
  const auto word = [&](size_t index) { return LoadWord(block + sizeof(uint64_t) * order[index]); };
  Mix(v[0], v[4], v[8], v[12], word(0), word(1));
  Mix(v[1], v[5], v[9], v[13], word(2), word(3));
  Mix(v[2], v[6], v[10], v[14], word(4), word(5));
  Mix(v[3], v[7], v[11], v[15], word(6), word(7));
  Mix(v[0], v[5], v[10], v[15], word(8), word(9));
  Mix(v[1], v[6], v[11], v[12], word(10), word(11));
  Mix(v[2], v[7], v[8], v[13], word(12), word(13));
  Mix(v[3], v[4], v[9], v[14], word(14), word(15));
}

}  // namespace

Blake2b::Blake2b() : state_(kInitialState) {
  constexpr uint64_t kSequentialAndUnkeyed = 0x01010000;
  state_[0] ^= kSequentialAndUnkeyed | kDigestSize;
}

void Blake2b::Add(std::string_view bytes) {
  while (!bytes.empty()) {
    if (kept_size_ == kBlockSize) Compress(kept_.data(), std::exchange(kept_size_, 0), false);
    for (; kept_size_ == 0 && bytes.size() > kBlockSize; bytes.remove_prefix(kBlockSize))
      Compress(bytes.data(), kBlockSize, false);
    const size_t taken = bytes.copy(kept_.data() + kept_size_, kBlockSize - kept_size_);
    kept_size_ += taken;
    bytes.remove_prefix(taken);
  }
}

std::string Blake2b::Finish() {
  std::fill(kept_.begin() + static_cast<ptrdiff_t>(kept_size_), kept_.end(), '\0');
  Compress(kept_.data(), kept_size_, true);
  constexpr std::string_view kHexDigits = "0123456789abcdef";
  std::string digest;
  for (size_t i = 0; i < kDigestSize; ++i) {
    const auto byte = static_cast<uint8_t>(state_[i / 8] >> (i % 8 * 8));
    digest += kHexDigits[byte / 16];
    digest += kHexDigits[byte % 16];
  }
  return digest;
}

void Blake2b::Compress(const char* block, size_t bytes_of_input, bool is_last) {
  count_ += bytes_of_input;
  Block v;
  std::ranges::copy(state_, v.begin());
  std::ranges::copy(kInitialState, v.begin() + 8);
  v[12] ^= count_;
  if (is_last) v[14] = ~v[14];
  for (size_t round = 0; round < kRounds; ++round)
    MixSquare(v, block, kSchedule[round % std::size(kSchedule)]);
  for (size_t i = 0; i < state_.size(); ++i) state_[i] ^= v[i] ^ v[i + 8];
}

}  // namespace pwb::make
