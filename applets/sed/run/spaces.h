// The pattern space and the hold space.
//
// Each is a view. Most lines are never changed, so the pattern space starts as a view of the
// input's buffer, and takes a copy only when it must. Otherwise a view lies somewhere in a *store*,
// with room on either side. So dropping text at an end moves nothing, and adding text there copies
// only what is added. When the room runs out, the text moves and gets room in proportion to its
// size, which keeps the cost of a run of additions linear.
//
// A long text is not copied from one space to the other either: both then look at one store. That
// makes `1!G;h` linear, since `G` writes the new line in front of the held text and `h` only
// adjusts a view. No write may touch the bytes of the other view, so a space that would have to
// moves out first. There are three stores, so that one is always free to move to.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"

namespace pwb::sed {

class Spaces {
 public:
  // Texts shorter than `long_text` are simply copied.
  Spaces(char line_end, size_t long_text) : line_end_(line_end), long_text_(long_text) {}
  Spaces(const Spaces&) = delete;
  Spaces& operator=(const Spaces&) = delete;

  Text pattern() const { return pattern_.text; }
  Text hold() const { return hold_.text; }
  size_t long_text() const { return long_text_; }
  // Whether a line end follows the pattern space. Only a file's last line can lack one.
  bool is_ended() const { return pattern_.is_ended; }
  void EndLine() { pattern_.is_ended = true; }

  // Makes the pattern space a view of `line`. Call Own before that goes away.
  void Borrow(Text line, bool is_ended) { pattern_ = {line, nullptr, is_ended}; }
  void Own() {
    if (pattern_.store == nullptr) Move(pattern_, 0, 0);
  }
  void ClearPattern() { Borrow(Text(), pattern_.is_ended); }
  void ClearHold() { hold_ = {Text(), nullptr, hold_.is_ended}; }

  // Edits of the pattern space. `line` does not lie in either space.
  void AppendLine(Text line, bool is_ended);
  void RemovePrefix(size_t size) { pattern_.text = pattern_.text.From(size); }
  // New text is written to the draft, which Replace then puts in place of the bytes from `begin` to
  // `end`. Those are all of the pattern space, or lie at one end of it.
  Buffer& StartDraft() {
    draft_.Clear();
    return draft_;
  }
  void Replace(size_t begin, size_t end) {
    if (end - begin < pattern_.text.size()) return ReplaceAtOneEnd(begin, end);
    Buffer& store = FreeStore();
    store.Swap(draft_);
    pattern_.text = store.text();
    pattern_.store = &store;
  }
  void ReplaceAll() { Replace(0, pattern_.text.size()); }

  // The commands g, h, G, H and x.
  void Get() { Copy(pattern_, hold_); }
  void Hold() { Copy(hold_, pattern_); }
  void GetAppending() { Join(pattern_, hold_); }
  void HoldAppending() { Join(hold_, pattern_); }
  void Exchange() {
    Own();
    std::swap(pattern_, hold_);
  }

 private:
  struct Space {
    Text text;
    Buffer* store =
        nullptr;  // Null if the text is borrowed, which the hold space's is only if empty.
    bool is_ended = true;

    size_t begin() const { return static_cast<size_t>(text.data() - store->data()); }
    size_t end() const { return begin() + text.size(); }
  };

  Buffer& FreeStore() {
    Buffer* store = stores_.data();
    while (store == pattern_.store || store == hold_.store) ++store;
    return *store;
  }
  const Space* Sharer(const Space& space) const;
  bool IsLongAndOwned(const Space& space) const;
  void Move(Space& space, size_t room_before, size_t room_after);
  char* RoomBefore(Space& space, size_t size);
  char* RoomAfter(Space& space, size_t size);
  void ReplaceAtOneEnd(size_t begin, size_t end);
  void Copy(Space& target, const Space& source);
  void Join(Space& target, Space& source);
  void AppendTo(Space& target, const Space& source);

  Space pattern_;
  Space hold_;
  std::array<Buffer, 3> stores_;
  Buffer draft_;
  char line_end_;
  size_t long_text_;
};

}  // namespace pwb::sed
