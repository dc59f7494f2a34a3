#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "core/base/check.h"

namespace pwb::yacc {

// A set of small numbers. Sets that are combined must have been made with the same size.
class BitSet {
 public:
  BitSet() = default;
  explicit BitSet(int size) : words_((static_cast<size_t>(size) + kWordBits - 1) / kWordBits) {}

  bool Has(int number) const { return (words_[WordOf(number)] & BitOf(number)) != 0; }
  void Add(int number) { words_[WordOf(number)] |= BitOf(number); }
  void Remove(int number) { words_[WordOf(number)] &= ~BitOf(number); }
  void Clear() { words_.assign(words_.size(), 0); }

  // Returns whether the set grew.
  bool AddAll(const BitSet& other) {
    PWB_CHECK(other.words_.size() == words_.size());
    uint64_t added = 0;
    for (size_t i = 0; i < words_.size(); ++i) {
      added |= other.words_[i] & ~words_[i];
      words_[i] |= other.words_[i];
    }
    return added != 0;
  }
  void KeepOnly(const BitSet& other) {
    PWB_CHECK(other.words_.size() == words_.size());
    for (size_t i = 0; i < words_.size(); ++i) words_[i] &= other.words_[i];
  }

  // In ascending order.
  std::vector<int> Members() const {
    std::vector<int> members;
    for (size_t i = 0; i < words_.size(); ++i) {
      for (uint64_t word = words_[i]; word != 0; word &= word - 1) {
        members.push_back(static_cast<int>(i * kWordBits) + std::countr_zero(word));
      }
    }
    return members;
  }
  std::span<const uint64_t> words() const { return words_; }

 private:
  static constexpr size_t kWordBits = 64;
  size_t WordOf(int number) const {
    PWB_CHECK(static_cast<size_t>(number) < words_.size() * kWordBits);
    return static_cast<size_t>(number) / kWordBits;
  }
  static uint64_t BitOf(int number) {
    return uint64_t{1} << static_cast<size_t>(number) % kWordBits;
  }

  std::vector<uint64_t> words_;
};

}  // namespace pwb::yacc
