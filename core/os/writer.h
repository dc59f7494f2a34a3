#pragma once

#include <cstring>
#include <memory>
#include <string>
#include <string_view>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/fd.h"

namespace pwb {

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

  int fd() const { return fd_; }
  const std::string& name() const { return name_; }

 private:
  size_t Room() const { return static_cast<size_t>(limit_ - next_); }
  std::string_view TakePending();
  void MakeRoom(size_t size);
  void WriteLarge(std::string_view data);

  char* next_ = nullptr;
  char* limit_ = nullptr;
  std::unique_ptr<char[]> buffer_;
  Fd owned_;
  int fd_;
  std::string name_;
};

}  // namespace pwb
