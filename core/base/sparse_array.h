#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/base/hash_map.h"

namespace pwb {

// An array with an element at every index, which takes memory only for those that were set. Low
// indices are in a vector, which grows only in step with the elements set; the rest are hashed.
template <typename T>
class SparseArray {
 public:
  // Null for some of the elements that were never set; the others hold T().
  const T* Find(uint64_t index) const {
    if (index < near_.size()) return &near_[index];
    const auto found = far_.find(index);
    return found == far_.end() ? nullptr : &found->second;
  }

  T& operator[](uint64_t index) { return index < near_.size() ? near_[index] : Add(index); }

  // One more than the highest index that was set; 0 if none was.
  uint64_t extent() const { return std::max<uint64_t>(near_.size(), far_extent_); }

 private:
  // These bound the memory that the vector can waste; they are not tuned for speed.
  static constexpr uint64_t kSlack = 1024;
  static constexpr uint64_t kSparsest = 4;  // Elements of the vector for each that is in use.

  [[gnu::noinline]] T& Add(uint64_t index) {
    if (index > kSlack + kSparsest * additions_) {
      const auto [element, is_new] = far_.try_emplace(index);
      additions_ += is_new ? 1 : 0;
      far_extent_ = std::max(far_extent_, index + 1);
      return element->second;
    }
    ++additions_;
    const size_t old_size = near_.size();
    near_.resize(index + 1);
    for (size_t i = old_size; i <= index && !far_.empty(); ++i) {
      if (auto node = far_.extract(i)) near_[i] = std::move(node.mapped());
    }
    return near_[index];
  }

  std::vector<T> near_;
  absl::flat_hash_map<uint64_t, T> far_;
  uint64_t far_extent_ = 0;
  uint64_t additions_ = 0;  // Elements that were first set beyond the end of the vector.
};

}  // namespace pwb
