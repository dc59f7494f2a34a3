#include "core/bytes/buffer.h"

#include <algorithm>
#include <new>

#include "core/base/heap.h"

namespace pwb {

void Buffer::RefuseForLackOfMemory(size_t /*bytes*/) { throw std::bad_alloc(); }

// realloc moves a large block by remapping its pages, so doubling never needs room for two copies.
[[gnu::noinline]] void Buffer::Grow(size_t count) {
  if (count > limit_.bytes - size_) limit_.refuse(limit_.bytes);
  const size_t capacity = std::clamp(2 * capacity_, size_ + count + 1, limit_.bytes + 1);
  char* const owned = owns_memory() ? data_ : nullptr;
  data_ = static_cast<char*>(Reallocate(owned, capacity + Text::kPadding));
  capacity_ = capacity;
}

void Buffer::DropFront(size_t count) {
  PWB_CHECK(count <= size_);
  if (count == 0) return;
  size_ -= count;
  std::memmove(data_, data_ + count, size_);
}

}  // namespace pwb
