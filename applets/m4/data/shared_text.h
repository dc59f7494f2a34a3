// The long text of a definition, which `defn` passes by reference.
//
// The usual way to add to a macro is define(`x', defn(`x')`more'), and copying and rescanning the
// text each time would be quadratic. Inside quotes, a text whose own quotes balance reads as
// itself, so there it can stay a reference: see rope.h. When it comes back to `define` with more
// around it, it grows where it lies. It remembers how much of it is known to balance, so that only
// the additions are scanned.
#pragma once

#include <cstddef>

#include "applets/m4/syntax/syntax.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"

namespace pwb::m4 {

class SharedText {
 public:
  explicit SharedText(Text text) { storage_.Append(text); }

  Text text() const { return storage_.text().From(room_before_); }
  // The text may move, so nothing may be reading it.
  void Extend(Text before, Text after);

  // Whether, inside a quotation, all of it would be read as part of that.
  bool Balances(const Syntax& syntax);

 private:
  void MakeRoomBefore(size_t size);

  Buffer storage_;
  size_t room_before_ = 0;
  // This part of the text balances under `quotes_`.
  size_t balanced_begin_ = 0;
  size_t balanced_size_ = 0;
  Delimiters quotes_;
};

}  // namespace pwb::m4
