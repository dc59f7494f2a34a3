// Long argument lists are passed by reference.
//
// A macro that walks a list hands `shift($@)` to itself, and copying and rescanning what is left at
// every step would take quadratic time. So a long list is written out once, as a SharedList, and
// `$@` yields a Slice of that. A slice inside quotes stays a reference, which makes the text around
// it a Rope; one that stands where arguments do becomes those arguments, unread. Anywhere else it
// is read as the text that it is, so sharing never changes a result.
//
// A slice may also stand for the long text of a definition, in the quotes that `defn` puts around
// it. Such a slice never becomes arguments.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/data/shared_text.h"
#include "applets/m4/syntax/syntax.h"
#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"

namespace pwb::m4 {

// Texts as `$@` writes them: each in quotes, with commas between. In each the quotes balance.
class SharedList {
 public:
  explicit SharedList(Delimiters quotes) : quotes_(std::move(quotes)) {}

  // `syntax` has the list's quotes. False, with the list spoilt, if those in `item` do not balance.
  bool Add(Text item, const Syntax& syntax);

  // Whether reading the text with `syntax` would give back the items.
  bool ReadsAsItems(const Syntax& syntax) const {
    return syntax.lists_are_unambiguous() && syntax.quotes() == quotes_;
  }
  Text Items(size_t first, size_t end) const {
    PWB_CHECK(first < end && end < starts_.size());
    return text_.text().Slice(starts_[first], starts_[end] - 1);
  }
  // Without its quotes.
  Text Item(size_t index) const {
    PWB_CHECK(index + 1 < starts_.size());
    return text_.text().Slice(starts_[index] + quotes_.open.size(),
                              starts_[index + 1] - 1 - quotes_.close.size());
  }

 private:
  Delimiters quotes_;
  Buffer text_;                    // Ends with a comma.
  std::vector<size_t> starts_{0};  // Of each item's open quote, and then the end.
};

// One or more consecutive items of a list; or, if `list` is null, all the text of a definition.
struct Slice {
  std::shared_ptr<const SharedList> list{};
  size_t first = 0;
  size_t end = 0;
  std::shared_ptr<SharedText> definition{};

  Text text() const { return list != nullptr ? list->Items(first, end) : definition->text(); }
  bool ReadsAsItems(const Syntax& syntax) const {
    return list != nullptr && list->ReadsAsItems(syntax);
  }
  // Whether, inside a quotation, all of it would be read as part of that.
  bool Balances(const Syntax& syntax) const {
    return list != nullptr ? list->ReadsAsItems(syntax) : definition->Balances(syntax);
  }

  size_t count() const { return end - first; }
  Text Item(size_t index) const {
    PWB_CHECK(index < count());
    return list->Item(first + index);
  }
};

// A slice whose text belongs before a certain byte of a rope.
struct Insert {
  size_t offset;
  Slice slice;
};

// A view of a text that may hold slices.
struct Rope {
  Text bytes;
  std::span<const Insert> inserts{};  // In the order of their offsets.

  bool is_flat() const { return inserts.empty(); }
  size_t size() const;
  // Writes the whole text out, with each slice in its place.
  Buffer Flatten() const;

  friend bool operator==(const Rope& a, const Rope& b) {
    if (a.is_flat() && b.is_flat()) return SameText(a.bytes, b.bytes);
    return a.ReadsAs(b);
  }

 private:
  bool ReadsAs(const Rope& other) const;
};

}  // namespace pwb::m4
