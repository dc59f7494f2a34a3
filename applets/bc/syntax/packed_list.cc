#include "applets/bc/syntax/packed_list.h"

#include <cstring>

namespace pwb::bc {
namespace {

// A number is written from its low end, seven bits to a byte. The eighth says that more follow.
constexpr int kBitsPerByte = 7;
constexpr uint64_t kMoreFollow = 1 << kBitsPerByte;

}  // namespace

void Packer::PutNumber(uint64_t number) {
  for (; number >= kMoreFollow; number >>= kBitsPerByte)
    bytes_.Append(static_cast<char>(number | kMoreFollow));
  bytes_.Append(static_cast<char>(number));
}

void Packer::PutText(std::string_view text) {
  PutNumber(text.size());
  bytes_.Append(text);
}

// Its size; then its bytes, or for a long one no bytes and their address.
void Packer::PutList(PackedList list) {
  PutNumber(list.size());
  if (list.empty()) return;
  PWB_CHECK(list.packer_ != nullptr);  // It is no view.
  const Buffer& bytes = list.packer_->bytes_;
  if (!list.is_long()) return PutText({bytes.data(), bytes.size()});
  PutText("");
  const char* const address = bytes.data();
  std::memcpy(bytes_.Extend(sizeof address), static_cast<const void*>(&address), sizeof address);
  long_lists_.push_back(std::move(list.packer_));
}

uint64_t Unpacker::TakeNumber() {
  uint64_t number = 0;
  for (int shift = 0;; shift += kBitsPerByte) {
    const uint64_t byte = static_cast<uint8_t>(*next_++);
    number |= (byte % kMoreFollow) << shift;
    if (byte < kMoreFollow) return number;
  }
}

std::string_view Unpacker::TakeText() {
  const size_t size = TakeNumber();
  return {std::exchange(next_, next_ + size), size};
}

PackedList Unpacker::TakeList() {
  PackedList list;
  list.size_ = TakeNumber();
  if (list.empty()) return list;
  const std::string_view bytes = TakeText();
  const char* address = bytes.data();
  list.is_long_ = bytes.empty();
  if (list.is_long_) {
    std::memcpy(static_cast<void*>(&address), next_, sizeof address);
    next_ += sizeof address;
  }
  list.first_ = Unpacker(address, file_);
  return list;
}

}  // namespace pwb::bc
