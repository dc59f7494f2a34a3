#include "applets/awk/data/key_table.h"

#include <algorithm>
#include <cstring>

#include "core/base/error.h"

namespace pwb::awk {
namespace {

constexpr uint64_t kFewestSlots = 16;               // One cache line.
constexpr uint64_t kMostSlots = uint64_t{1} << 32;  // A hash has no more bits.

// Makes the key's reference a value's, which gives it up in its turn.
void ReleaseKey(KeyTable::Key key) {
  if (key.kind() == KeyTable::Key::kLong) const Value released(key.string(), Value::kString);
}

}  // namespace

Value KeyTable::Key::ToValue() const {
  PWB_CHECK(kind() != kErased);
  if (kind() == kInteger) return Value(static_cast<double>(integer()));
  if (kind() == kLong) {
    ++string()->references;
    return {string(), Value::kString};
  }
  String* const text = String::Allocate(kind());
  StoreWord(text->bytes(), words_.low);
  StoreWord(text->bytes() + 8, words_.high);
  return {text, Value::kString};
}

uint32_t KeyTable::HashLong(Text text) const {
  PWB_CHECK(text.size() >= Block::kSize);
  uint64_t state = kScramble + text.size();
  const auto absorb = [&](size_t at) {
    state =
        FoldedProduct(LoadWord(text.data() + at) ^ Seed(), LoadWord(text.data() + at + 8) ^ state);
  };
  for (size_t at = 0; at + Block::kSize < text.size(); at += Block::kSize) absorb(at);
  absorb(text.size() - Block::kSize);
  return static_cast<uint32_t>(state);
}

KeyTable::Entry* KeyTable::FindLong(Text text, uint32_t hash) const {
  return Probe(hash, [text, high = Key(Key::kLong, 0, hash).words().high](const Key& stored) {
    return stored.words().high == high && stored.string()->text() == text;
  });
}

Value& KeyTable::AtLong(Text text, const Value* owner) {
  const uint32_t hash = HashLong(text);
  if (Entry* const entry = FindLong(text, hash)) return entry->value;
  PWB_CHECK(owner == nullptr || owner->text() == text);
  Value string = owner != nullptr ? *owner : Value::Of(text);
  Value& value = Insert(Key(Key::kLong, reinterpret_cast<uintptr_t>(&string.string()), hash));
  string.Abandon();
  return value;
}

Value& KeyTable::Insert(Key key) {
  PWB_CHECK((key.kind() == Key::kLong ? Find(key.string()->text()) : Find(key)) == nullptr);
  if (used_ >= slots_.capacity() / 2) Rebuild();
  PWB_CHECK(used_ < entries_.capacity());
  auto* const entry = new (&entries_[used_]) Entry{key, Value()};
  ++size_;
  Index(++used_);
  return entry->value;
}

// A key that comes back takes its old slot, or coming and going would lengthen its run for ever.
void KeyTable::Index(uint32_t number) {
  const Key key = entries_[number - 1].key;
  const uint32_t hash =
      key.kind() == Key::kLong ? static_cast<uint32_t>(key.words().high) : Hash(key);
  uint32_t at = hash & mask();
  for (; slots_[at] != 0; at = (at + 1) & mask()) {
    const uint32_t other = slots_[at] ^ (hash & ~mask());
    if (other <= mask() && entries_[other - 1].key.kind() == Key::kErased) break;
  }
  slots_[at] = (hash & ~mask()) | number;
}

// Drops the erased entries, and leaves room for at least as many as remain.
void KeyTable::Rebuild() {
  const uint64_t slot_count = std::bit_ceil(std::max(4 * uint64_t{size_}, kFewestSlots));
  if (slot_count > kMostSlots) throw Error(ErrorKind::kLimit, "too many elements in an array");
  ++rebuilds_;
  if (size_ < used_) {
    const std::span<Entry> all(entries_.data(), used_);
    const auto is_erased = [](const Entry& entry) { return entry.key.kind() == Key::kErased; };
    used_ = static_cast<uint32_t>(std::remove_if(all.begin(), all.end(), is_erased) - all.begin());
    first_ = 0;
  }
  PWB_CHECK(used_ == size_);
  entries_.Resize(slot_count / 2);
  slots_.Resize(slot_count);
  std::fill_n(slots_.data(), slot_count, 0);
  for (uint32_t number = 1; number <= used_; ++number) Index(number);
}

void KeyTable::Erase(Entry& entry) {
  PWB_CHECK(entry.key.kind() != Key::kErased && size_ > 0);
  ReleaseKey(entry.key);
  entry = {Key(Key::kErased, 0), Value()};
  --size_;
}

// Keeps the memory for refilling, unless wiping it would cost far more than its last use did.
void KeyTable::Clear() {
  if (used_ == 0) return;
  Release(entries());
  if (slots_.capacity() > kMostSweptPerUsed * (used_ + kFewestSlots)) {
    slots_ = {};
    entries_ = {};
  }
  std::fill_n(slots_.data(), slots_.capacity(), 0);
  used_ = size_ = first_ = 0;
}

void KeyTable::Tidy() {
  while (first_ < used_ && entries_[first_].key.kind() == Key::kErased) ++first_;
  if (entries().size() > 4 * size_t{size_} + kFewestSlots) Rebuild();
}

void KeyTable::Release(std::span<Entry> entries) {
  for (Entry& entry : entries) {
    ReleaseKey(entry.key);
    entry.value = Value();
  }
}

}  // namespace pwb::awk
