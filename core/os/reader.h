#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/bytes/buffer.h"
#include "core/os/fd.h"

namespace pwb {

struct FileRange {
  uint64_t offset;
  uint64_t size;

  uint64_t end() const { return offset + size; }
};

// Buffered input as a window on the file. Callers scan `buffered()` in place, `Consume` what they
// are done with and `Fill` for more. Views stay valid until the next Fill or ReadLine.
class Reader {
 public:
  Reader(int borrowed_fd, std::string name) : fd_(borrowed_fd), name_(std::move(name)) {}
  Reader(Fd fd, std::string name)
      : owned_(std::move(fd)), fd_(owned_.get()), name_(std::move(name)) {}

  Text buffered() const { return buffer_.text().From(begin_); }
  void Consume(size_t count) {
    PWB_CHECK(count <= buffered().size());
    begin_ += count;
  }
  // Adds the result of one read, so that a line on a pipe is seen at once. False at the end.
  bool Fill();

  // The next line with its delimiter, which only the last line can lack.
  std::optional<std::string_view> ReadLine(char delimiter = '\n');

  // Gives up the room that a long line took, once it is consumed. Views do not stay valid.
  void Shrink();

  // Reads no further than asked, for a pipe whose remainder belongs to another program.
  void ReadBytewise() { bytewise_ = true; }
  // Moves a seekable descriptor back to the first byte not consumed, for its next reader.
  void GiveBackUnread();

  // These two are for a regular file, and drop what is buffered.
  void SeekTo(uint64_t offset);
  // The input is then that range alone, and it is an error if the file ends sooner. The offset of
  // the descriptor, which other processes may share, stays where it is.
  void Confine(FileRange range);

  int fd() const { return fd_; }
  const std::string& name() const { return name_; }

 private:
  void MakeRoom();
  size_t ReadFromRange(FileRange& unread, std::span<char> room);

  Buffer buffer_;
  size_t begin_ = 0;  // The bytes before it are consumed.
  bool bytewise_ = false;
  std::optional<FileRange> confinement_;  // What of it has not been read.
  Fd owned_;
  int fd_;
  std::string name_;
};

}  // namespace pwb
