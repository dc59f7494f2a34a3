#include "core/io/reader.h"

#include <unistd.h>

#include <algorithm>
#include <cstring>

namespace pwb {
namespace {

// Small files touch few pages; large ones get a buffer that still fits the second-level cache.
constexpr size_t kFirstReadBuffer = size_t{16} << 10;
constexpr size_t kFullReadBuffer = size_t{128} << 10;

}  // namespace

void Reader::MakeRoom() {
  const std::string_view kept = buffered();
  const bool streaming = end_ == capacity_ && capacity_ < kFullReadBuffer;
  if (streaming || kept.size() > capacity_ / 2) {
    const size_t capacity = std::max(2 * capacity_, kFirstReadBuffer);
    auto larger = std::make_unique_for_overwrite<char[]>(capacity + kPadding);
    std::copy(kept.begin(), kept.end(), larger.get());
    buffer_ = std::move(larger);
    capacity_ = capacity;
  } else {
    std::memmove(buffer_.get(), kept.data(), kept.size());
  }
  begin_ = 0;
  end_ = kept.size();
}

bool Reader::Fill() {
  if (capacity_ - end_ <= capacity_ / 4) MakeRoom();
  const size_t count =
      ReadSome(fd_, {buffer_.get() + end_, bytewise_ ? 1 : capacity_ - end_}, name_);
  end_ += count;
  return count > 0;
}

std::optional<std::string_view> Reader::ReadLine(char delimiter) {
  size_t searched = 0;
  size_t found = 0;
  while ((found = buffered().find(delimiter, searched)) == std::string_view::npos) {
    searched = buffered().size();
    if (Fill()) continue;
    if (searched == 0) return std::nullopt;
    found = searched - 1;
    break;
  }
  const std::string_view line = buffered().substr(0, found + 1);
  Consume(line.size());
  return line;
}

void Reader::GiveBackUnread() {
  const auto unread = static_cast<off_t>(buffered().size());
  if (unread > 0 && lseek(fd_, -unread, SEEK_CUR) >= 0) end_ = begin_;
}

}  // namespace pwb
