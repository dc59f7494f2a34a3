#include "applets/awk/data/string.h"

#include "core/base/error.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

// Rounds up to one of four steps between powers of two.
size_t LargeBlockSize(size_t size) {
  if (size > String::kLongest) throw Error(ErrorKind::kLimit, "string longer than 4 GB");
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
  CopyBlocks(string->text(), larger->bytes());
  Free(string);
  return larger;
}

// A tail that starts in mid-character may complete one, and then the count is no sum.
inline uint64_t String::MemoWithTail(Text tail) const {
  if (KnownAscii()) return AllAscii(tail) ? kFacts | kAscii : kFacts;
  if (!is_wide_counted() || (!tail.empty() && IsContinuationByte(tail[0]))) return kFacts;
  return memo_ + (uint64_t{CountChars(tail)} << kCountShift);
}

String* String::Extend(String* string, Text tail) {
  PWB_CHECK(string->references == 1);
  const size_t old_size = string->size_;
  const uint64_t memo = string->MemoWithTail(tail);
  string = MakeRoom(string, old_size + tail.size());
  if (tail.size() == 1) {
    string->bytes()[old_size] = tail[0];
  } else {
    std::memcpy(string->bytes() + old_size, tail.data(), tail.size());
  }
  string->size_ = static_cast<uint32_t>(old_size + tail.size());
  string->memo_ = memo;
  return string;
}

size_t String::CountWide() {
  if (!is_wide_counted())
    memo_ |= kNotAscii | kWideCounted | uint64_t{CountChars(text())} << kCountShift;
  return static_cast<uint32_t>(memo_ >> kCountShift);
}

bool String::ScanForNumber(NumberScanner scan) {
  const ScannedNumber scanned = scan(text());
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
