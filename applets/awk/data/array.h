// An associative array. Subscripts are strings, but one that spells an integer the way awk prints
// it is kept as that integer, and integers from 0 up are kept in a vector while they are dense.
//
// All other keys are in a KeyTable. An integer that is too far out for the vector waits there too,
// and moves over when the vector grows to reach it. So no key is ever in both, and a key within the
// vector's range needs no other look-up.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <queue>
#include <vector>

#include "applets/awk/data/key_table.h"
#include "applets/awk/data/value.h"
#include "core/base/check.h"

namespace pwb::awk {

// References to elements last until the next insertion.
class Array : public Counted {
 public:
  // A double holds every integer of this many digits exactly. Longer keys are strings.
  static constexpr size_t kMostKeyDigits = 15;
  static constexpr int64_t kKeyLimit = 1'000'000'000'000'000;

  ~Array() { std::destroy_n(dense_.data(), dense_end_); }
  // Frees any depth of nesting without recursion.
  static void Destroy(Array* array);

  size_t size() const { return dense_count_ + table_.size(); }
  bool HasSubarrays() const;
  // While elements are only added, references to them last for as long as this stays the same.
  uint64_t arrangement() const { return dense_.capacity() + table_.rebuilds(); }

  // The place of `key` in the vector, which may be absent; null if it has none or is a NaN.
  Value* DenseSlot(double key) const {
    // The sum has the nearest integer in its low bits. Keys out of range give huge indices.
    const double shifted = key + 0x1p52;
    const uint64_t index = std::bit_cast<uint64_t>(shifted) - std::bit_cast<uint64_t>(0x1p52);
    return index < dense_.capacity() && shifted - 0x1p52 == key ? &dense_[index] : nullptr;
  }
  // Makes the element in such a place exist.
  Value& Occupy(Value& slot) {
    PWB_CHECK(InDenseRange(&slot - dense_.data()));
    if (slot.is_absent()) {
      slot.Abandon();
      ++dense_count_;
      const auto index = static_cast<size_t>(&slot - dense_.data());
      dense_begin_ = std::min(dense_begin_, index);
      dense_end_ = std::max(dense_end_, index + 1);
    }
    return slot;
  }

  Value* Find(int64_t key) const;
  Value* Find(Text key) const;
  // These add the element, unset, if it is missing. `owner` may be a string that holds just `key`,
  // to be shared.
  Value& At(int64_t key);
  Value& At(Text key, const Value* owner = nullptr);
  Value& Named(std::string_view key) { return At(Value::Of(key).text()); }
  void Erase(int64_t key);
  void Erase(Text key);
  void Clear();
  // Spares the next listings the places of erased elements. Like an insertion, it moves elements.
  void Tidy();

  // Leaves just the elements 1 to `count`, for the caller to assign. Returns the first.
  Value* ResetToList(size_t count);

  // Calls `visit(key, element)` for each. Strings come in the order of their arrival.
  template <typename Visit>
  void ForEach(Visit visit) {
    for (size_t i = dense_begin_; i < dense_end_; ++i) {
      if (!dense_[i].is_absent()) visit(KeyTable::Key(static_cast<int64_t>(i)), dense_[i]);
    }
    for (KeyTable::Entry& entry : table_.entries()) {
      if (entry.key.kind() != KeyTable::Key::kErased) visit(entry.key, entry.value);
    }
  }

  // Integers in ascending order, as numbers, and then strings in the order of their arrival.
  std::vector<Value> Keys() const;
  // The start of that list, with at least one key if there is any. It tidies, and on average
  // takes constant time, or logarithmic time if the array has scattered integers.
  std::vector<Value> LeadingKeys();
  // These two take a result of Keys. A program sees every key as a string.
  Value* FindKey(const Value& key) const;
  static Value Subscript(const Value& key);

 private:
  using LeastFirst = std::priority_queue<int64_t, std::vector<int64_t>, std::greater<>>;

  bool InDenseRange(int64_t key) const { return static_cast<uint64_t>(key) < dense_.capacity(); }
  std::vector<int64_t> HashedIntegers() const;
  int64_t LeastHashedInteger();
  void QueueHashedInteger(int64_t key);
  void GrowDense(size_t last_key);
  void TruncateDense(size_t end);
  void DetachSubarrays(Array*& doomed);

  Storage<Value> dense_;  // Every slot is constructed. No key in its range is in the table.
  size_t dense_count_ = 0;
  size_t dense_begin_ = 0;  // The slots before this are absent,
  size_t dense_end_ = 0;    // and so are those from here on.
  size_t hashed_integers_ = 0;
  KeyTable table_;
  // Made when LeadingKeys needs it. It has every integer of the table, and some that have left.
  std::unique_ptr<LeastFirst> least_first_;
  Array* next_doomed_ = nullptr;  // Links those that Destroy has yet to free.
};

inline Array& Value::array() const {
  PWB_CHECK(is_array());
  return *static_cast<Array*>(counted());
}

}  // namespace pwb::awk
