// Sets of bytes, in two forms: ByteSet to compute with, and ByteTable to scan with.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>
#include <utility>

#include "core/base/check.h"

namespace pwb {

// One bit for each byte.
class ByteSet {
 public:
  static constexpr ByteSet Of(uint8_t byte) { return Range(byte, byte); }
  static constexpr ByteSet Range(uint8_t first, uint8_t last) {
    ByteSet set;
    if (first > last) return set;
    for (size_t word = first / 64; word <= last / 64; ++word) set.words_[word] = ~uint64_t{0};
    set.words_[first / 64] &= ~uint64_t{0} << first % 64;
    set.words_[last / 64] &= ~uint64_t{0} >> (63 - last % 64);
    return set;
  }
  static constexpr ByteSet All() { return Range(0, 0xFF); }

  constexpr void Add(uint8_t byte) { words_[byte / 64] |= uint64_t{1} << byte % 64; }
  constexpr ByteSet& operator|=(const ByteSet& other) {
    for (size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
    return *this;
  }
  constexpr ByteSet Complement() const {
    ByteSet others;
    for (size_t i = 0; i < words_.size(); ++i) others.words_[i] = ~words_[i];
    return others;
  }

  constexpr size_t size() const {
    size_t count = 0;
    for (const uint64_t word : words_) count += static_cast<size_t>(std::popcount(word));
    return count;
  }
  constexpr bool Has(uint8_t byte) const { return (words_[byte / 64] >> byte % 64 & 1) != 0; }
  constexpr bool empty() const { return (words_[0] | words_[1] | words_[2] | words_[3]) == 0; }
  // The least member of a set that is not empty.
  constexpr uint8_t First() const {
    PWB_CHECK(!empty());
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

// A set that is tested with one load, at eight times the size.
class ByteTable {
 public:
  constexpr explicit ByteTable(std::string_view members) {
    for (const char c : members) has_[static_cast<uint8_t>(c)] = true;
  }
  explicit ByteTable(const ByteSet& members) {
    members.ForEach([this](uint8_t byte) { has_[byte] = true; });
  }
  // The bytes for which `test`, which takes a char, holds.
  template <typename Test>
  static constexpr ByteTable Where(Test test) {
    ByteTable table("");
    for (size_t byte = 0; byte < table.has_.size(); ++byte)
      table.has_[byte] = test(static_cast<char>(byte));
    return table;
  }

  constexpr bool Has(char c) const { return has_[static_cast<uint8_t>(c)]; }

  // The offset of the first member, or the size of `text`.
  constexpr size_t FindIn(std::string_view text) const {
    size_t at = 0;
    while (at < text.size() && !Has(text[at])) ++at;
    return at;
  }
  constexpr bool OccursIn(std::string_view text) const { return FindIn(text) < text.size(); }
  // How many members `text` starts with.
  constexpr size_t PrefixSize(std::string_view text) const {
    size_t at = 0;
    while (at < text.size() && Has(text[at])) ++at;
    return at;
  }

 private:
  std::array<bool, 256> has_{};
};

}  // namespace pwb
