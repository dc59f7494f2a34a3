#include "applets/m4/buffer.h"

#include <algorithm>
#include <new>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/fd.h"

namespace pwb::m4 {

void ThrowTooMuchText(size_t limit) {
  throw Error(Concat("more than ", limit, " bytes of text are pending: endless expansion?"));
}

void Buffer::AppendFile(int fd, std::string_view name) {
  constexpr size_t kReadSize = 128 << 10;
  while (const size_t count = ReadSome(fd, {Reserve(kReadSize), kReadSize}, name)) size_ += count;
}

void Buffer::Grow(size_t count) {
  if (count > limit_ - size_) ThrowTooMuchText(limit_);
  const size_t capacity = std::clamp(2 * capacity_, size_ + count + 1, limit_ + 1);
  // realloc moves a large block by remapping its pages.
  void* const larger = std::realloc(data_, capacity + kPadding);
  if (larger == nullptr) throw std::bad_alloc();
  data_ = static_cast<char*>(larger);
  capacity_ = capacity;
}

}  // namespace pwb::m4
