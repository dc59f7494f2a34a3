// Where strings and arrays get their memory. All of these throw std::bad_alloc.
#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <utility>

#include "core/base/heap.h"
#include "core/base/sizes.h"

namespace pwb::awk {

// Small blocks, from one free list per size. Like malloc's arena, the lists belong to the process
// and not to an object, so that a value can be a single word. Every block is followed by
// Text::kPadding readable bytes. Before the pool grows, free blocks that touch are merged, so that
// they can serve any size; memory.cc says how.
class BlockPool {
 public:
  static constexpr size_t kGrain = 16;
  static constexpr size_t kMostGrains = 32;

#ifdef PWB_SANITIZE  // Lets the sanitizer see each block.
  static void* Take(size_t grains) { return Carve(grains); }
  static void Give(void* block, size_t) { std::free(block); }
#else
  static void* Take(size_t grains) {
    FreeBlock* const block = free_lists[grains];
    if (block == nullptr) return Carve(grains);
    free_lists[grains] = block->next;
    return block;
  }
  static void Give(void* block, size_t grains) {
    free_lists[grains] = new (block) FreeBlock{free_lists[grains]};
  }
#endif

 private:
  struct FreeBlock {
    FreeBlock* next;
  };

  class Slabs;

  static void* Carve(size_t grains);

  static inline constinit std::array<FreeBlock*, kMostGrains + 1> free_lists{};
};

// Uninitialised room for elements that may be moved as bytes. It grows by realloc, which moves a
// large block by remapping it. The owner constructs and destroys the elements.
template <typename T>
class Storage {
 public:
  Storage() = default;
  Storage(Storage&& other) noexcept
      : data_(std::exchange(other.data_, nullptr)), capacity_(std::exchange(other.capacity_, 0)) {}
  Storage& operator=(Storage&& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(capacity_, other.capacity_);
    return *this;
  }
  ~Storage() { std::free(data_); }

  T* data() const { return data_; }
  T& operator[](size_t index) const { return data_[index]; }
  size_t capacity() const { return capacity_; }

  void Resize(size_t capacity) {
    data_ = static_cast<T*>(Reallocate(data_, SizeToHold(uint64_t{capacity} * sizeof(T))));
    capacity_ = capacity;
  }
  void Reserve(size_t capacity) {
    if (capacity > capacity_) [[unlikely]]
      Resize(std::max(capacity, 2 * capacity_));
  }

 private:
  T* data_ = nullptr;
  size_t capacity_ = 0;
};

}  // namespace pwb::awk
