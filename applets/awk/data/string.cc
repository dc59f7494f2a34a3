#include "applets/awk/data/string.h"

#include <utility>

#include "core/base/error.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

constexpr size_t kViewGrains = 3;

void CheckStringSize(size_t size) {
  if (size > String::kLongest) throw Error(ErrorKind::kLimit, "string longer than 4 GB");
}

bool StartsInMidCharacter(Text text) { return !text.empty() && IsContinuationByte(text[0]); }

}  // namespace

// Takes over one hold on the store.
String* String::NewView(ByteStore* store, const char* bytes, size_t size) {
  static_assert(sizeof(String) + sizeof(View) <= kViewGrains * BlockPool::kGrain);
  static_assert(Grains(kShortestLong - 1) == BlockPool::kMostGrains);
  PWB_CHECK(IsLong(size));
  auto* const string = new (BlockPool::Take(kViewGrains)) String(size);
  new (&string->view()) View{const_cast<char*>(bytes), store};
  return string;
}

[[gnu::noinline]] String* String::AllocateLong(size_t size) {
  CheckStringSize(size);
  ByteStore* const store = ByteStore::Make(size);
  return NewView(store, store->used(), size);
}

[[gnu::noinline]] void String::FreeLong(String* string) {
  string->view().store->Release();
  std::destroy_at(&string->view());
  BlockPool::Give(string, kViewGrains);
}

// Each copy at least halves the memory that is kept, so the copies add up to linear time.
String* String::Part(Text part) {
  ByteStore* const store = view().store;
  const bool is_shared = IsLong(part.size()) && store->IsWorthKeepingFor(part.size());
  String* const string =
      is_shared ? NewView(store, part.data(), part.size()) : Allocate(part.size());
  if (is_shared) {
    store->Hold();
    string->memo_ = MemoOfPart(part);
  } else {
    CopyBlocks(part, string->bytes());
  }
  return string;
}

String* String::Between(Text head, Text tail) {
  const Growth growth{head.size(), tail.size()};
  const size_t size = head.size() + size_ + tail.size();
  CheckStringSize(size);
  ByteStore* store = view().store;
  String* string = nullptr;
  if (store->TryWiden(text(), growth)) {
    string = NewView(store, bytes() - head.size(), size);
    store->Hold();
  } else {
    store = store->MakeSuccessor(size_, growth);
    string = NewView(store, store->used(), size);
    std::memcpy(string->bytes() + head.size(), bytes(), size_);
  }
  std::memcpy(string->bytes(), head.data(), head.size());
  std::memcpy(string->bytes() + head.size() + size_, tail.data(), tail.size());
  string->memo_ = MemoBetween(head, tail);
  return string;
}

// After a TryWiden that has failed.
[[gnu::noinline]] void String::MakeRoomInStore(size_t count) {
  ByteStore*& store = view().store;
  if (store->can_be_lengthened()) {
    store = store->Lengthen(count);
  } else {
    ByteStore* const successor = store->MakeSuccessor(size_, {.after = count});
    std::memcpy(successor->used(), bytes(), size_);
    std::exchange(store, successor)->Release();
  }
  view().bytes = store->used();
}

[[gnu::noinline]] String* String::MoveToLarger(String* string, size_t size) {
  String* const larger = Allocate(size);
  CopyBlocks(string->text(), larger->bytes());
  Free(string);
  return larger;
}

[[gnu::always_inline]] inline String* String::MakeRoom(String* string, size_t size) {
  if (!string->is_long())
    return Grains(size) == Grains(string->size_) ? string : MoveToLarger(string, size);
  CheckStringSize(size);
  const size_t count = size - string->size_;
  if (!string->view().store->TryWiden(string->text(), {.after = count}))
    string->MakeRoomInStore(count);
  string->view().index.reset();
  return string;
}

[[gnu::noinline]] String* String::ExtendByAny(String* string, Text tail) {
  PWB_CHECK(string->references == 1);
  const size_t old_size = string->size_;
  const uint64_t memo = string->MemoWithTail(tail);
  string = MakeRoom(string, old_size + tail.size());
  string->size_ = static_cast<uint32_t>(old_size + tail.size());
  string->memo_ = memo;
  // What follows a long string that has just grown is no other string's.
  if (string->is_long() && !tail.empty() && tail.size() <= Block::kSize) {
    std::memmove(string->bytes() + old_size, tail.data(), Block::kSize);
  } else {
    std::memcpy(string->bytes() + old_size, tail.data(), tail.size());
  }
  return string;
}

// A text that starts in mid-character may complete one, and then the count is no sum.
inline uint64_t String::MemoWithTail(Text tail) const {
  if (KnownAscii()) return AllAscii(tail) ? kFacts | kAscii : kFacts;
  if (!is_wide_counted() || StartsInMidCharacter(tail)) return kFacts | (memo_ & kNotAscii);
  return (memo_ & ~kNotNumeric) + (uint64_t{CountChars(tail)} << kCountShift);
}

uint64_t String::MemoBetween(Text head, Text tail) const {
  const uint64_t memo = MemoWithTail(tail);
  if ((memo & kAscii) != 0) return AllAscii(head) ? memo : kFacts;
  if ((memo & kWideCounted) == 0 || (!head.empty() && StartsInMidCharacter(text())))
    return kFacts | (memo & kNotAscii);
  return memo + (uint64_t{CountChars(head)} << kCountShift);
}

uint64_t String::MemoOfPart(Text part) const {
  if (KnownAscii()) return kFacts | kAscii;
  const auto begin = static_cast<size_t>(part.data() - text().data());
  const Text tail = text().From(begin + part.size());
  if (!is_wide_counted() || StartsInMidCharacter(part) || StartsInMidCharacter(tail))
    return kFacts | (memo_ & kNotAscii);
  const size_t dropped = CountChars(text().Slice(0, begin)) + CountChars(tail);
  return (memo_ & ~kNotNumeric) - (uint64_t{dropped} << kCountShift);
}

CharacterIndex& String::character_index() {
  PWB_CHECK(is_long());
  if (view().index == nullptr) view().index = std::make_unique<CharacterIndex>();
  return *view().index;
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
