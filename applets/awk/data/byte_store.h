// The bytes of long strings, which several of them may share.
//
// Each string is a view of a part of the store. The used part covers all of the views, and does not
// change. A string that reaches an end of it may therefore be lengthened into the free room there,
// whoever else holds that string: the others go on seeing just their own bytes.
#pragma once

#include <cstddef>
#include <cstdlib>

#include "core/bytes/text.h"

namespace pwb::awk {

// How many bytes are added at either end of a text.
struct Growth {
  size_t before = 0;
  size_t after = 0;
};

// A header and, straight after it, the bytes and the padding of a Text.
class alignas(Block::kSize) ByteStore {
 public:
  // With `size` bytes in use, for the caller to fill in, and free room around them.
  static ByteStore* Make(size_t size, Growth room = {});
  // For a text from this store that could not be widened here: another, with its grown size in use.
  ByteStore* MakeSuccessor(size_t size, Growth growth) const;

  void Hold() { ++views_; }
  void Release() {
    if (--views_ == 0) std::free(this);
  }

  char* used() { return bytes() + begin_; }
  // Whether a view of that size uses enough of the store to justify keeping all of it.
  bool IsWorthKeepingFor(size_t size) const { return 2 * size >= capacity_; }

  // Takes the bytes on either side of `view` into use, if they are free.
  bool TryWiden(Text view, Growth growth) {
    const auto begin = static_cast<size_t>(view.data() - bytes());
    const size_t end = begin + view.size();
    if (views_ == 1) {
      begin_ = begin;
      end_ = end;
    }
    if (growth.before > (begin == begin_ ? begin : 0)) return false;
    if (growth.after > (end == end_ ? capacity_ - end : 0)) return false;
    begin_ -= growth.before;
    end_ += growth.after;
    return true;
  }
  // Whether Lengthen may follow a TryWiden that has failed.
  bool can_be_lengthened() const { return views_ == 1 && begin_ == 0; }
  // Takes `count` more bytes into use. The store may move, but a large one does so by remapping.
  ByteStore* Lengthen(size_t count);

 private:
  ByteStore(size_t size, Growth room)
      : capacity_(room.before + size + room.after), begin_(room.before), end_(begin_ + size) {}

  char* bytes() { return reinterpret_cast<char*>(this + 1); }

  size_t capacity_;
  size_t begin_;  // These two bound the used part.
  size_t end_;
  uint32_t views_ = 1;
  // Whether its text, here or in an earlier store, has been lengthened at that end.
  bool grew_before_ = false;
  bool grew_after_ = false;
};

}  // namespace pwb::awk
