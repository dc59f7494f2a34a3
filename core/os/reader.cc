#include "core/os/reader.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/descriptor_state.h"

namespace pwb {
namespace {

// Small files touch few pages; large ones get a buffer that still fits the second-level cache.
// Reading a cached file with a quarter of the full size takes a quarter longer, and with twice it
// the same time.
constexpr size_t kFirstReadBuffer = size_t{16} << 10;
constexpr size_t kFullReadBuffer = size_t{128} << 10;

}  // namespace

// The buffer doubles while reads fill it, up to its full size, and beyond that only for a line that
// takes up most of it.
void Reader::MakeRoom() {
  const size_t capacity = buffer_.capacity();
  const bool is_streaming = buffer_.size() == capacity && capacity < kFullReadBuffer;
  buffer_.DropFront(begin_);
  begin_ = 0;
  if (is_streaming || buffer_.size() > capacity / 2)
    buffer_.Reserve(std::max(capacity, kFirstReadBuffer - 1) - buffer_.size());
}

bool Reader::Fill() {
  const auto room = [this] { return buffer_.capacity() - buffer_.size(); };
  if (room() <= buffer_.capacity() / 4) MakeRoom();
  char* const end = buffer_.Reserve(0);
  const std::span<char> space(end, bytewise_ ? 1 : room());
  const size_t count =
      confinement_ ? ReadFromRange(*confinement_, space) : ReadSome(fd_, space, name_);
  buffer_.Commit(end + count);
  return count > 0;
}

size_t Reader::ReadFromRange(FileRange& unread, std::span<char> room) {
  const auto count = static_cast<size_t>(std::min<uint64_t>(room.size(), unread.size));
  if (ReadAt(fd_, unread.offset, room.first(count), name_) < count)
    throw Error(Concat(name_, ": the file shrank while it was read"));
  unread = {unread.offset + count, unread.size - count};
  return count;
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

void Reader::Shrink() {
  if (buffer_.capacity() <= 2 * kFullReadBuffer || buffered().size() > buffer_.capacity() / 2)
    return;
  Buffer smaller;
  smaller.Append(buffered());
  buffer_ = std::move(smaller);
  begin_ = 0;
}

void Reader::GiveBackUnread() {
  const auto unread = static_cast<int64_t>(buffered().size());
  if (unread > 0 && !confinement_ && TrySeekBy(fd_, -unread)) buffer_.Truncate(begin_);
}

void Reader::SeekTo(uint64_t offset) {
  if (!TrySeekTo(fd_, offset)) throw Error::System(name_, Cause::Last());
  buffer_.Truncate(begin_);
}

void Reader::Confine(FileRange range) {
  confinement_ = range;
  buffer_.Truncate(begin_);
}

}  // namespace pwb
