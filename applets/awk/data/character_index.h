// Where the characters of one UTF-8 text begin, as far as anything has asked.
//
// With it, reading them in any order takes linear time. Only every kStride-th character is marked,
// to save memory. Most loops go from one character to the next, so the last answer is kept too.
#pragma once

#include <cstdint>
#include <vector>

#include "core/bytes/text.h"
#include "core/text/utf8.h"

namespace pwb::awk {

class CharacterIndex {
 public:
  // The size of the first `count` characters, or of all. `text` is the same each time.
  size_t PrefixSize(Text text, size_t count) {
    if (count == count_ + 1 && size_ < text.size()) {
      size_ += DecodeChar(text.From(size_)).size;
    } else if (count + 1 == count_ && size_ < text.size()) {
      size_ -= DecodeLastChar(text.Slice(0, size_)).size;
    } else if (count != count_) {
      size_ = SearchFromMark(text, count);
    }
    count_ = count;
    return size_;
  }
  // For another text.
  void Clear() {
    marks_.clear();
    count_ = size_ = 0;
  }

 private:
  static constexpr size_t kStride = 8;  // The marks then take less memory than the text.

  size_t SearchFromMark(Text text, size_t count) {
    if (marks_.empty()) marks_.push_back(0);
    for (size_t at = marks_.back(); marks_.size() <= count / kStride && at < text.size();) {
      at += pwb::PrefixSize(text.From(at), kStride);
      marks_.push_back(static_cast<uint32_t>(at));
    }
    if (marks_.size() <= count / kStride) return text.size();
    const size_t mark = marks_[count / kStride];
    return mark + pwb::PrefixSize(text.From(mark), count % kStride);
  }

  std::vector<uint32_t> marks_;
  size_t count_ = 0;  // The last question, and its answer.
  size_t size_ = 0;
};

}  // namespace pwb::awk
