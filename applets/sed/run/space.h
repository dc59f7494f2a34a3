#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "core/base/check.h"

namespace pwb::sed {

// The pattern or the hold space. Most lines are never changed, so it starts as a view of the
// input's buffer, and takes a copy only when it must.
class Space {
 public:
  std::string_view text() const { return text_; }
  // Whether a line end follows when it is written. Only a file's last line can lack one.
  bool is_ended = true;

  void Borrow(std::string_view text) {
    text_ = text;
    is_borrowed_ = true;
  }
  // Call this before what was borrowed goes away.
  void Own() {
    if (is_borrowed_) Assign(text_);
  }
  // Takes `text`, and leaves a buffer there for reuse.
  void Adopt(std::string& text) {
    storage_.swap(text);
    Show(storage_);
  }

  void Copy(const Space& other) {
    Assign(other.text_);
    is_ended = other.is_ended;
  }
  void AppendLine(char line_end, std::string_view line, bool line_is_ended) {
    is_ended = line_is_ended;
    Own();
    storage_.erase(0, storage_.size() - text_.size());
    storage_ += line_end;
    Show(storage_ += line);
  }
  void RemovePrefix(size_t size) {
    PWB_CHECK(size <= text_.size());
    text_.remove_prefix(size);
  }

  // `other` is the hold space, which borrows nothing but the empty text.
  void Exchange(Space& other) {
    PWB_CHECK(!other.is_borrowed_ || other.text_.empty());
    Own();
    const size_t size = text_.size();
    const size_t other_size = other.text_.size();
    storage_.swap(other.storage_);
    Show(std::string_view(storage_).substr(storage_.size() - other_size));
    other.Show(std::string_view(other.storage_).substr(other.storage_.size() - size));
    std::swap(is_ended, other.is_ended);
  }

 private:
  void Assign(std::string_view text) { Show(storage_.assign(text)); }
  void Show(std::string_view owned) {
    text_ = owned;
    is_borrowed_ = false;
  }

  // Unless it is borrowed, the end of storage_. Its data is never null.
  std::string_view text_ = "";  // NOLINT(readability-redundant-string-init)
  std::string storage_;
  bool is_borrowed_ = false;
};

}  // namespace pwb::sed
