#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace pwb::regex {

class ByteSet {
 public:
  static constexpr ByteSet Of(uint8_t byte) { return Range(byte, byte); }
  static constexpr ByteSet Range(uint8_t first, uint8_t last) {
    ByteSet set;
    for (unsigned byte = first; byte <= last; ++byte) set.Add(static_cast<uint8_t>(byte));
    return set;
  }

  constexpr void Add(uint8_t byte) { words_[byte / 64] |= uint64_t{1} << byte % 64; }
  constexpr ByteSet& operator|=(const ByteSet& other) {
    for (size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
    return *this;
  }
  constexpr bool Has(uint8_t byte) const { return (words_[byte / 64] >> byte % 64 & 1) != 0; }
  constexpr bool empty() const { return (words_[0] | words_[1] | words_[2] | words_[3]) == 0; }
  // The least member of a set that is not empty.
  constexpr uint8_t First() const {
    size_t i = 0;
    while (words_[i] == 0) ++i;
    return static_cast<uint8_t>(64 * i + std::countr_zero(words_[i]));
  }
  // Removes the members that `other` also has, and returns them.
  constexpr ByteSet Extract(const ByteSet& other) {
    ByteSet shared;
    for (size_t i = 0; i < words_.size(); ++i) {
      shared.words_[i] = words_[i] & other.words_[i];
      words_[i] ^= shared.words_[i];
    }
    return shared;
  }

  // Calls `visit` with each member, in order.
  template <typename Visit>
  void ForEach(Visit visit) const {
    for (size_t i = 0; i < words_.size(); ++i) {
      for (uint64_t word = words_[i]; word != 0; word &= word - 1) {
        visit(static_cast<uint8_t>(64 * i + std::countr_zero(word)));
      }
    }
  }

  friend bool operator==(const ByteSet&, const ByteSet&) = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const ByteSet& set) {
    return Hash::combine(std::move(hash), set.words_);
  }

 private:
  std::array<uint64_t, 4> words_{};
};

}  // namespace pwb::regex
