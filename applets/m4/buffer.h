#pragma once

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string_view>

namespace pwb::m4 {

// A text is *padded* if this many bytes after its end may be read, though not relied on. Input,
// arguments and definitions all are, so scanning and copying need no care for the last few bytes.
inline constexpr size_t kPadding = 32;
inline constexpr char kOnlyPadding[kPadding] = {};
inline constexpr std::string_view kPaddedEmpty = kOnlyPadding;

[[noreturn]] void ThrowTooMuchText(size_t limit);

// A growing string whose every part is padded.
class Buffer {
 public:
  // Growing past `limit` throws an Error.
  explicit Buffer(size_t limit = SIZE_MAX / 4) : limit_(limit) {}
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { std::free(data_); }

  const char* data() const { return data_; }
  size_t size() const { return size_; }
  std::string_view view() const { return {data_, size_}; }
  std::string_view Part(size_t begin, size_t end) const { return {data_ + begin, end - begin}; }

  bool HasRoomFor(size_t count) const { return count < capacity_ - size_; }
  // Makes room for `count` more bytes, and returns where they go.
  char* Reserve(size_t count) {
    if (!HasRoomFor(count)) [[unlikely]]
      Grow(count);
    return data_ + size_;
  }
  char* Extend(size_t count) {
    char* const start = Reserve(count);
    size_ += count;
    return start;
  }
  void Truncate(size_t size) { size_ = size; }

  // No text to be appended may lie in this buffer.
  void Put(char c) { *Extend(1) = c; }
  void Append(std::string_view text) { text.copy(Extend(text.size()), text.size()); }
  // Reads to the end.
  void AppendFile(int fd, std::string_view name);
  // Most texts are short, and a copy of fixed size has no branch to mispredict.
  void AppendPadded(std::string_view text) {
    char* const start = Extend(text.size());
    if (text.size() <= kPadding) {
      std::memcpy(start, text.data(), kPadding);
    } else {
      std::memcpy(start, text.data(), text.size());
    }
  }

 private:
  void Grow(size_t count);

  char* data_ = nullptr;
  size_t size_ = 0;
  size_t capacity_ = 0;
  size_t limit_;
};

}  // namespace pwb::m4
