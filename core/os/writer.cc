#include "core/os/writer.h"

#include <algorithm>

#include "core/base/error.h"

namespace pwb {
namespace {

// A program may have thousands of files open, so a buffer starts at one page. Writing a file with
// an eighth of the full size takes at least 15% longer, and with half or twice it within 5%.
constexpr size_t kFirstWriteBuffer = size_t{4} << 10;
constexpr size_t kFullWriteBuffer = size_t{256} << 10;

}  // namespace

Writer::~Writer() {
  if (!is_holding()) TryWriteAll(fd_, TakePending());
  if (budget_ != nullptr) budget_->used -= Capacity();
}

std::string_view Writer::TakePending() {
  const std::string_view pending(buffer_.get(), static_cast<size_t>(next_ - buffer_.get()));
  next_ = buffer_.get();
  return pending;
}

void Writer::Flush() {
  if (!is_holding()) WriteAll(fd_, TakePending(), name_);
}

void Writer::Close() {
  Flush();
  owned_.Close(name_);
}

void Writer::Hold(size_t most) {
  PWB_CHECK(most > 0);
  TakePending();
  most_held_ = most;
  if (Capacity() > most) Resize(most);
}

size_t Writer::NextCapacity() const {
  const bool may_grow = budget_ == nullptr || budget_->used < budget_->bytes;
  return std::clamp(may_grow ? 2 * Capacity() : Capacity(), kFirstWriteBuffer, kFullWriteBuffer);
}

void Writer::Resize(size_t capacity) {
  auto resized = std::make_unique_for_overwrite<char[]>(capacity);
  if (budget_ != nullptr) budget_->used = budget_->used - Capacity() + capacity;
  next_ = std::copy(buffer_.get(), next_, resized.get());
  limit_ = resized.get() + capacity;
  buffer_ = std::move(resized);
}

void Writer::MakeRoom(size_t size) {
  if (is_holding()) return MakeRoomToHold(size);
  Flush();
  const size_t wanted = std::max(size, NextCapacity());
  if (wanted > Capacity()) Resize(wanted);
}

void Writer::MakeRoomToHold(size_t size) {
  const size_t held = Capacity() - Room();
  if (size > most_held_ - held) throw Error(ErrorKind::kLimit, "too much output to hold");
  Resize(std::min(std::max({held + size, 2 * Capacity(), kFirstWriteBuffer}), most_held_));
}

void Writer::WriteLarge(std::string_view data) {
  const size_t most_copied = budget_ == nullptr ? kFullWriteBuffer / 4 : NextCapacity();
  if (data.size() >= most_copied && !is_holding()) {
    Flush();
    WriteAll(fd_, data, name_);
  } else {
    Commit(std::copy(data.begin(), data.end(), Reserve(data.size())));
  }
}

}  // namespace pwb
