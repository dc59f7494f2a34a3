// The bytes of a string value, with what has been found out about them.
//
// A string is counted and does not change while it is shared. With one owner it may be overwritten
// or extended, which is what makes `s = s x` take linear time. Programs ask the same things of a
// string again and again (is it a number, is it ASCII, how many characters has it), so one word of
// the header remembers the answers. Every string is followed by the padding of a Text.
//
// A short string has its bytes straight after the header. A long one is a view of a ByteStore, so
// that a long part of it, or it with more at either end, can be made without copying it.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>

#include "applets/awk/data/byte_store.h"
#include "applets/awk/data/character_index.h"
#include "applets/awk/data/memory.h"
#include "applets/awk/data/number.h"
#include "core/base/check.h"
#include "core/base/sizes.h"
#include "core/bytes/text.h"
#include "core/text/strings.h"

namespace pwb::awk {

// The head of everything that values share.
struct Counted {
  uint32_t references = 1;
};

class String : public Counted {
 public:
  static constexpr size_t kLongest = std::min<int64_t>(UINT32_MAX, kLargestSize);

  // The caller fills in the bytes, and may write up to the next multiple of Block::kSize.
  static String* Allocate(size_t size) {
    if (IsLong(size)) [[unlikely]]
      return AllocateLong(size);
    return new (BlockPool::Take(Grains(size))) String(size);
  }
  static void Free(String* string) {
    if (string->is_long()) [[unlikely]]
      return FreeLong(string);
    BlockPool::Give(string, Grains(string->size_));
  }
  // Lengthens a string that has one owner, in amortised constant time a byte. It may move.
  static String* Extend(String* string, Text tail) {
    const bool is_done = tail.size() == 1 && string->TryAddAsciiByte(tail[0]);
    return is_done ? string : ExtendByAny(string, tail);
  }

  static constexpr bool IsLong(size_t size) { return size >= kShortestLong; }
  bool is_long() const { return IsLong(size_); }
  // These two are for a long string, and make another. Over a run of them, the time is that of the
  // bytes that are dropped or added.
  String* Part(Text part);
  String* Between(Text head, Text tail);

  // For a string that has one owner. It succeeds if both texts are shorter than a Block.
  bool TryOverwrite(Text text) {
    PWB_CHECK(references == 1);
    if ((size_ | text.size()) >= Block::kSize) return false;
    std::memmove(reinterpret_cast<char*>(this + 1), text.data(), Block::kSize);
    size_ = static_cast<uint32_t>(text.size());
    memo_ = kFacts;
    return true;
  }

  char* bytes() { return const_cast<char*>(text().data()); }
  Text text() const {
    if (is_long()) [[unlikely]]
      return Text(view().bytes, size_);
    return Text(reinterpret_cast<const char*>(this + 1), size_);
  }

  // Whether the whole text is a number, blanks aside; if so, number() is its value.
  // A run must always ask with the same `scan`.
  bool IsNumeric(const NumberScanner& scan) {
    return has_number() || ((memo_ & kNotNumeric) == 0 && ScanForNumber(scan));
  }
  bool has_number() const { return memo_ < kFacts; }
  double number() const {
    PWB_CHECK(has_number());
    return std::bit_cast<double>(memo_);
  }
  void set_number(double number) { memo_ = std::bit_cast<uint64_t>(number); }

  bool IsAscii() { return KnownAscii() || ((memo_ & kNotAscii) == 0 && ScanForAscii()); }
  bool KnownAscii() const { return (memo_ & kAscii) != 0 || has_number(); }
  // The number of UTF-8 characters in a text that is not ASCII. What is made from it inherits that.
  size_t CountWide();
  bool is_wide_counted() const { return (memo_ & kWideCounted) != 0 && !has_number(); }
  // For a long string.
  CharacterIndex& character_index();

 private:
  // What follows the header of a long string.
  struct View {
    char* bytes;
    ByteStore* store;
    std::unique_ptr<CharacterIndex> index{};
  };

  static constexpr size_t kShortestLong = (BlockPool::kMostGrains - 1) * BlockPool::kGrain;
  // The memo is the text's value as a number, or else kFacts and what has been found out.
  static constexpr uint64_t kFacts = uint64_t{0xFFF9} << 48;
  static constexpr uint64_t kNotNumeric = 1;
  static constexpr uint64_t kAscii = 2;
  static constexpr uint64_t kNotAscii = 4;     // Or it is a part of such a text.
  static constexpr uint64_t kWideCounted = 8;  // The count is in the 32 bits from kCountShift.
  static constexpr int kCountShift = 8;

  explicit String(size_t size) : size_(static_cast<uint32_t>(size)) {}

  static constexpr size_t Grains(size_t size) { return size / BlockPool::kGrain + 2; }
  static String* AllocateLong(size_t size);
  static String* NewView(ByteStore* store, const char* bytes, size_t size);
  static void FreeLong(String* string);
  static String* ExtendByAny(String* string, Text tail);
  static String* MoveToLarger(String* string, size_t size);
  static String* MakeRoom(String* string, size_t size);
  void MakeRoomInStore(size_t count);

  // Programs that build a string character by character mostly find room in its last grain.
  bool TryAddAsciiByte(char byte) {
    PWB_CHECK(references == 1);
    if (is_long() || Grains(size_ + 1) != Grains(size_) || !pwb::IsAscii(byte) || is_wide_counted())
      return false;
    bytes()[size_] = byte;
    ++size_;
    memo_ = KnownAscii() ? kFacts | kAscii : kFacts;
    return true;
  }

  const View& view() const { return *reinterpret_cast<const View*>(this + 1); }
  View& view() { return *reinterpret_cast<View*>(this + 1); }

  uint64_t MemoWithTail(Text tail) const;
  uint64_t MemoBetween(Text head, Text tail) const;
  uint64_t MemoOfPart(Text part) const;
  bool ScanForNumber(NumberScanner scan);
  bool ScanForAscii();

  uint32_t size_;
  uint64_t memo_ = kFacts;
};

static_assert(sizeof(String) == BlockPool::kGrain && BlockPool::kGrain == Block::kSize);

}  // namespace pwb::awk
