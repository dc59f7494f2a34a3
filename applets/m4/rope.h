// Long argument lists are passed by reference.
//
// A macro that walks a list hands `shift($@)` to itself, and copying and rescanning what is left at
// every step would take quadratic time. So a long list is written out once, as a SharedList, and
// `$@` yields a Slice of that. A slice inside quotes stays a reference, which makes the text around
// it a Rope; one that stands where arguments do becomes those arguments, unread. Anywhere else it
// is read as the text that it is, so sharing never changes a result.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/buffer.h"
#include "applets/m4/syntax.h"

namespace pwb::m4 {

// Texts as `$@` writes them: each in quotes, with commas between. In each the quotes balance.
class SharedList {
 public:
  explicit SharedList(Delimiters quotes) : quotes_(std::move(quotes)) {}

  // `syntax` has the list's quotes. False, with the list spoilt, if those in `item` do not balance.
  bool Add(std::string_view item, const Syntax& syntax);

  // Whether reading the text with `syntax` would give back the items.
  bool ReadsAsItems(const Syntax& syntax) const {
    return syntax.lists_are_unambiguous() && syntax.quotes() == quotes_;
  }
  std::string_view Text(size_t first, size_t end) const {
    return text_.Part(starts_[first], starts_[end] - 1);
  }
  std::string_view Item(size_t index) const {
    return text_.Part(starts_[index] + quotes_.open.size(),
                      starts_[index + 1] - 1 - quotes_.close.size());
  }

 private:
  Delimiters quotes_;
  Buffer text_;                    // Ends with a comma.
  std::vector<size_t> starts_{0};  // Of each item's open quote, and then the end.
};

// One or more consecutive items of a list.
struct Slice {
  std::shared_ptr<const SharedList> list;
  size_t first;
  size_t end;

  size_t count() const { return end - first; }
  std::string_view text() const { return list->Text(first, end); }
  std::string_view Item(size_t index) const { return list->Item(first + index); }
};

// A slice whose text belongs before a certain byte of a rope.
struct Insert {
  size_t offset;
  Slice slice;
};

// A view of a text that may hold slices.
struct Rope {
  std::string_view bytes;  // Padded.
  std::span<const Insert> inserts{};

  bool is_flat() const { return inserts.empty(); }
  size_t size() const;
  std::string Flatten() const;

  friend bool operator==(const Rope& a, const Rope& b) {
    if (a.is_flat() && b.is_flat()) return PaddedAreEqual(a.bytes, b.bytes);
    return a.ReadsAs(b);
  }

 private:
  bool ReadsAs(const Rope& other) const;
};

}  // namespace pwb::m4
