#pragma once

#include <cstring>
#include <memory>
#include <string>
#include <string_view>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/fd.h"

namespace pwb {

// Bounds the memory of many Writers together. Once their buffers add up to `bytes`, none of them
// grows but to hold a single Reserve. It must outlive them.
struct WriteBudget {
  size_t bytes;
  size_t used = 0;
};

// Buffered, checked output. A failed write throws Error and drops the buffered bytes, so that it
// is reported once. The buffer starts small and grows with use: idle files cost little.
class Writer {
 public:
  Writer(int borrowed_fd, std::string name) : fd_(borrowed_fd), name_(std::move(name)) {}
  Writer(Fd fd, std::string name)
      : owned_(std::move(fd)), fd_(owned_.get()), name_(std::move(name)) {}
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;
  // Flushes but cannot report: the path of success ends with Flush or Close.
  ~Writer();

  void Put(char c) {
    *Reserve(1) = c;
    ++next_;
  }
  void Write(std::string_view data) {
    if (data.size() >= Room()) [[unlikely]]
      return WriteLarge(data);
    if (!data.empty()) std::memcpy(next_, data.data(), data.size());
    next_ += data.size();
  }
  // Writes strings, characters and integers in turn.
  template <typename... Parts>
  void Print(const Parts&... parts) {
    (Write(Piece(parts).text()), ...);
  }

  // For formatting in place: Reserve gives room for `size` bytes, and Commit says where they end.
  char* Reserve(size_t size) {
    if (size > Room()) [[unlikely]]
      MakeRoom(size);
    return next_;
  }
  void Commit(char* end) {
    PWB_CHECK(end >= next_ && end <= limit_);
    next_ = end;
  }

  void Flush();
  void Close();  // Flushes, and closes an owned descriptor.

  // Call it before the first write.
  void DrawOn(WriteBudget& budget) {
    PWB_CHECK(Capacity() == 0);
    budget_ = &budget;
  }

  // For a forked copy, which must leave the file to its parent. This drops what is pending. From
  // then on nothing is written, even by Flush: it is held for TakeHeld, and to hold more than
  // `most` bytes is an Error. The view lasts until the next write.
  void Hold(size_t most);
  std::string_view TakeHeld() {
    PWB_CHECK(is_holding());
    return TakePending();
  }

  int fd() const { return fd_; }
  const std::string& name() const { return name_; }

 private:
  size_t Room() const { return static_cast<size_t>(limit_ - next_); }
  size_t Capacity() const { return static_cast<size_t>(limit_ - buffer_.get()); }
  bool is_holding() const { return most_held_ > 0; }
  std::string_view TakePending();
  size_t NextCapacity() const;
  void Resize(size_t capacity);
  void MakeRoom(size_t size);
  void MakeRoomToHold(size_t size);
  void WriteLarge(std::string_view data);

  char* next_ = nullptr;
  char* limit_ = nullptr;
  std::unique_ptr<char[]> buffer_;
  WriteBudget* budget_ = nullptr;
  size_t most_held_ = 0;
  Fd owned_;
  int fd_;
  std::string name_;
};

}  // namespace pwb
