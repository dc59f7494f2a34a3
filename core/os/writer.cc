#include "core/os/writer.h"

#include <algorithm>

namespace pwb {
namespace {

// A program may have thousands of files open, so a buffer starts at one page. Writing a file with
// an eighth of the full size takes at least 15% longer, and with half or twice it within 5%.
constexpr size_t kFirstWriteBuffer = size_t{4} << 10;
constexpr size_t kFullWriteBuffer = size_t{256} << 10;

}  // namespace

Writer::~Writer() { TryWriteAll(fd_, TakePending()); }

std::string_view Writer::TakePending() {
  const std::string_view pending(buffer_.get(), static_cast<size_t>(next_ - buffer_.get()));
  next_ = buffer_.get();
  return pending;
}

void Writer::Flush() { WriteAll(fd_, TakePending(), name_); }

void Writer::Close() {
  Flush();
  owned_.Close(name_);
}

void Writer::MakeRoom(size_t size) {
  Flush();
  const size_t wanted = std::max(size, std::clamp(2 * Room(), kFirstWriteBuffer, kFullWriteBuffer));
  if (wanted <= Room()) return;
  buffer_ = std::make_unique_for_overwrite<char[]>(wanted);
  next_ = buffer_.get();
  limit_ = next_ + wanted;
}

void Writer::WriteLarge(std::string_view data) {
  if (data.size() >= kFullWriteBuffer / 4) {
    Flush();
    WriteAll(fd_, data, name_);
  } else {
    Commit(std::copy(data.begin(), data.end(), Reserve(data.size())));
  }
}

}  // namespace pwb
