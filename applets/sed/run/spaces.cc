#include "applets/sed/run/spaces.h"

#include <cstring>

namespace pwb::sed {
namespace {

// A store's own size means nothing: the views say which of its bytes are in use.
char* StartOf(Buffer& store) {
  store.Clear();
  return store.Reserve(0);
}

}  // namespace

// The other space, if it lies in the same store.
inline const Spaces::Space* Spaces::Sharer(const Space& space) const {
  const Space& other = &space == &pattern_ ? hold_ : pattern_;
  return other.store == space.store ? &other : nullptr;
}

inline bool Spaces::IsLongAndOwned(const Space& space) const {
  return space.text.size() >= long_text_ && space.store != nullptr;
}

// Copies the text to the free store. What lay in the old one stays as it is until the next move.
void Spaces::Move(Space& space, size_t room_before, size_t room_after) {
  const size_t size = space.text.size();
  Buffer& store = FreeStore();
  store.Clear();
  char* const start = store.Reserve(room_before + size + room_after) + room_before;
  CopyBlocks(space.text, start);
  space.text = Text(start, size);
  space.store = &store;
}

// Returns the place of `size` bytes just before the text, which may be written.
char* Spaces::RoomBefore(Space& space, size_t size) {
  const auto has_room = [&] {
    if (space.store == nullptr || space.begin() < size) return false;
    const Space* const other = Sharer(space);
    return other == nullptr || other->begin() >= space.begin() ||
           other->end() <= space.begin() - size;
  };
  if (!has_room()) Move(space, size + space.text.size() / 2, 0);
  return StartOf(*space.store) + space.begin() - size;
}

// Likewise just after it.
inline char* Spaces::RoomAfter(Space& space, size_t size) {
  if (space.store == nullptr) {
    Move(space, 0, size);
    return StartOf(*space.store) + space.end();
  }
  Buffer& store = *space.store;
  const Space* const other = Sharer(space);
  const size_t begin = space.begin();
  const size_t end = space.end();
  const bool is_blocked = other != nullptr && other->end() > end;
  if (!is_blocked && size < store.capacity() - end) return StartOf(store) + end;
  if (other == nullptr && begin <= space.text.size()) {
    // Most of the store is in use, and a large one grows without being copied.
    store.Commit(store.data() + end);
    store.Reserve(size);
    space.text = store.text().From(begin);
  } else {
    Move(space, 0, size + space.text.size());
  }
  return StartOf(*space.store) + space.end();
}

void Spaces::ReplaceAtOneEnd(size_t begin, size_t end) {
  Text& text = pattern_.text;
  PWB_CHECK(begin == 0 || end == text.size());
  const bool is_head = end < text.size();
  text = is_head ? text.From(end) : text.Slice(0, begin);
  const size_t size = draft_.size();
  if (size == 0) return;
  char* const room = is_head ? RoomBefore(pattern_, size) : RoomAfter(pattern_, size);
  std::memcpy(room, draft_.data(), size);
  text = Text(is_head ? room : text.data(), text.size() + size);
}

void Spaces::Copy(Space& target, const Space& source) {
  target = source;
  if (!IsLongAndOwned(source)) Move(target, 0, 0);
}

// The longer text stays where it is.
void Spaces::Join(Space& target, Space& source) {
  if (!IsLongAndOwned(source) || source.text.size() <= target.text.size())
    return AppendTo(target, source);
  const size_t size = target.text.size();
  char* const start = RoomBefore(source, size + 1);
  std::memcpy(start, target.text.data(), size);
  start[size] = line_end_;
  target = source;
  target.text = Text(start, size + 1 + source.text.size());
}

inline void Spaces::AppendTo(Space& target, const Space& source) {
  const size_t size = source.text.size();
  char* const room = RoomAfter(target, 1 + size);
  *room = line_end_;
  std::memcpy(room + 1, source.text.data(), size);
  target.text = Text(target.text.data(), target.text.size() + 1 + size);
  target.is_ended = source.is_ended;
}

void Spaces::AppendLine(Text line, bool is_ended) { AppendTo(pattern_, {line, nullptr, is_ended}); }

}  // namespace pwb::sed
