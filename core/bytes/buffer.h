#pragma once

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string_view>
#include <utility>

#include "core/base/check.h"
#include "core/bytes/text.h"

namespace pwb {

// A growing string, every part of which is a Text. Unlike std::string's, its appends are inline and
// copy whole blocks. Growing moves the bytes, so nothing that is appended may lie in the buffer.
class Buffer {
 public:
  // Growing past `bytes` calls `refuse` with that number, which must throw.
  struct Limit {
    size_t bytes;
    void (*refuse)(size_t bytes);
  };

  Buffer() = default;
  explicit Buffer(Limit limit) : limit_(limit) {}
  Buffer(Buffer&& other) noexcept { Swap(other); }
  Buffer& operator=(Buffer&& other) noexcept {
    Swap(other);
    return *this;
  }
  ~Buffer() {
    if (owns_memory()) std::free(data_);
  }

  const char* data() const { return data_; }
  size_t size() const { return size_; }
  size_t capacity() const { return capacity_; }
  Text text() const { return Text(data_, size_); }
  // Whether that many more bytes would leave the others where they are.
  bool HasRoomFor(size_t count) const { return count < capacity_ - size_; }

  // For writing in place. Reserve gives room for `count` bytes and the padding after them, which
  // may be scribbled on, and Commit says where the bytes ended.
  char* Reserve(size_t count) {
    if (!HasRoomFor(count)) [[unlikely]]
      Grow(count);
    return data_ + size_;
  }
  void Commit(const char* end) {
    PWB_CHECK(end >= data_ && end <= data_ + capacity_);
    size_ = static_cast<size_t>(end - data_);
  }
  // Both, for a count that is known.
  char* Extend(size_t count) {
    char* const start = Reserve(count);
    size_ += count;
    return start;
  }

  void Append(char c) { *Extend(1) = c; }
  void Append(std::string_view text) { text.copy(Extend(text.size()), text.size()); }
  void Append(Text text) {
    char* const start = Extend(text.size());
    if (text.size() <= kShortText) {
      std::memcpy(start, text.data(), kShortText);
    } else {
      std::memcpy(start, text.data(), text.size());
    }
  }
  void AppendRepeated(char c, size_t count) {
    char* const start = Extend(count);
    std::memset(start, c, kShortText);
    if (count > kShortText) std::memset(start, c, count);
  }

  void Clear() { size_ = 0; }
  void Truncate(size_t size) {
    PWB_CHECK(size <= size_);
    size_ = size;
  }
  // Removes the first `count` bytes, and moves the rest to the front.
  void DropFront(size_t count);

  void Swap(Buffer& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
    std::swap(limit_, other.limit_);
  }

 private:
  // Most texts are no longer, and a copy of fixed size has no branch to mispredict.
  static constexpr size_t kShortText = 2 * Block::kSize;
  static_assert(kShortText <= Text::kPadding);

  [[noreturn]] static void RefuseForLackOfMemory(size_t bytes);
  void Grow(size_t count);
  // By the address rather than the capacity, so that the compiler too can see what is freed.
  bool owns_memory() const { return data_ != Text().data(); }

  // With no capacity this is the empty Text's padding, which is neither written to nor freed.
  char* data_ = const_cast<char*>(Text().data());
  size_t size_ = 0;
  size_t capacity_ = 0;
  Limit limit_{SIZE_MAX / 4, RefuseForLackOfMemory};
};

}  // namespace pwb
