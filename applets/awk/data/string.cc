#include "applets/awk/data/string.h"

#include "applets/awk/data/number.h"
#include "core/base/error.h"

namespace pwb::awk {
namespace {

// Rounds up to one of four steps between powers of two.
size_t LargeBlockSize(size_t size) {
  if (size > String::kLongest) throw Error("string longer than 4 GB");
  const size_t step = std::bit_floor(size) / 4;
  return sizeof(String) + (size | (step - 1)) + Text::kPadding;
}

}  // namespace

void* String::AllocateLarge(size_t size) { return Reallocate(nullptr, LargeBlockSize(size)); }

inline String* String::MakeRoom(String* string, size_t size) {
  if (!IsSmall(string->size_)) {
    const size_t block_size = LargeBlockSize(size);
    if (block_size == LargeBlockSize(string->size_)) return string;
    return static_cast<String*>(Reallocate(string, block_size));
  }
  if (Grains(size) == Grains(string->size_)) return string;
  String* const larger = Allocate(size);
  CopyChunks(string->text(), larger->bytes());
  Free(string);
  return larger;
}

String* String::Extend(String* string, Text tail) {
  const size_t old_size = string->size_;
  const bool ascii = string->KnownAscii() && AllAscii(tail);
  string = MakeRoom(string, old_size + tail.size());
  if (tail.size() == 1) {
    string->bytes()[old_size] = tail[0];
  } else {
    std::memcpy(string->bytes() + old_size, tail.data(), tail.size());
  }
  string->size_ = static_cast<uint32_t>(old_size + tail.size());
  string->memo_ = ascii ? kFacts | kAscii : kFacts;
  return string;
}

bool String::ScanForNumber() {
  const ScannedNumber scanned = ScanNumber(text());
  if (scanned.is_whole_text) {
    set_number(scanned.value);
  } else {
    memo_ |= kNotNumeric;
  }
  return scanned.is_whole_text;
}

bool String::ScanForAscii() {
  const bool ascii = AllAscii(text());
  memo_ |= ascii ? kAscii : kNotAscii;
  return ascii;
}

}  // namespace pwb::awk
