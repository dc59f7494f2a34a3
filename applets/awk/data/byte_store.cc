#include "applets/awk/data/byte_store.h"

#include <new>

#include "core/base/check.h"
#include "core/base/heap.h"

namespace pwb::awk {
namespace {

// Any fixed share makes growth take amortised constant time a byte. With this one at both ends, a
// text can still lose a quarter of its bytes before its store is not worth keeping.
size_t RoomToGrow(size_t size) { return size / 4; }

size_t StoreBlockSize(size_t capacity) { return sizeof(ByteStore) + capacity + Text::kPadding; }

}  // namespace

ByteStore* ByteStore::Make(size_t size, Growth room) {
  void* const block = Reallocate(nullptr, StoreBlockSize(room.before + size + room.after));
  return new (block) ByteStore(size, room);
}

// Most texts are joined once, so there is room only at an end that grows for the second time.
ByteStore* ByteStore::MakeSuccessor(size_t size, Growth growth) const {
  const size_t grown = growth.before + size + growth.after;
  ByteStore* const successor = Make(grown, {.before = grew_before_ ? RoomToGrow(grown) : 0,
                                            .after = grew_after_ ? RoomToGrow(grown) : 0});
  successor->grew_before_ = grew_before_ || growth.before > 0;
  successor->grew_after_ = grew_after_ || growth.after > 0;
  return successor;
}

ByteStore* ByteStore::Lengthen(size_t count) {
  PWB_CHECK(can_be_lengthened());
  const size_t end = end_ + count;
  const size_t capacity = end + RoomToGrow(end);
  auto* const moved = static_cast<ByteStore*>(Reallocate(this, StoreBlockSize(capacity)));
  moved->capacity_ = capacity;
  moved->end_ = end;
  moved->grew_after_ = true;
  return moved;
}

}  // namespace pwb::awk
