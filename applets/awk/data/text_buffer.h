#pragma once

#include "applets/awk/data/memory.h"
#include "applets/awk/data/text.h"

namespace pwb::awk {

// Builds a Text. Unlike std::string's, its appends are inline and copy whole chunks.
class TextBuffer {
 public:
  TextBuffer() { bytes_.Resize(4 * Text::kPadding); }

  Text text() const { return Text(bytes_.data(), size_); }
  size_t size() const { return size_; }
  void Clear() { size_ = 0; }

  // For writing in place: room for `size` bytes and the padding, and then where they ended.
  char* Reserve(size_t size) {
    bytes_.Reserve(size_ + size + Text::kPadding);
    return bytes_.data() + size_;
  }
  void Commit(const char* end) { size_ = static_cast<size_t>(end - bytes_.data()); }

  void Append(Text text) { Commit(CopyChunks(text, Reserve(text.size()))); }
  void Append(std::string_view text) {
    Commit(std::copy(text.begin(), text.end(), Reserve(text.size())));
  }
  void Append(char c) {
    *Reserve(1) = c;
    ++size_;
  }
  void AppendBlanks(size_t count) {
    char* const out = Reserve(count);
    std::memset(out, ' ', 2 * kChunk);
    if (count > 2 * kChunk) std::memset(out, ' ', count);
    size_ += count;
  }

 private:
  Storage<char> bytes_;
  size_t size_ = 0;
};

}  // namespace pwb::awk
