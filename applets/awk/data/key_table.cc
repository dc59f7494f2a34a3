#include "applets/awk/data/key_table.h"

#include <vector>

#include "core/base/error.h"

namespace pwb::awk {
namespace {

constexpr size_t kFewestSlots = 8;
constexpr size_t kMostEntries = size_t{1} << 31;

}  // namespace

Value& KeyTable::Insert(Value key, uint32_t hash) {
  if (used_ == entries_.capacity()) MakeRoomForEntry();
  if (size_t{size_} * 8 >= slots_.capacity() * 5) GrowIndex();
  auto* const entry = new (&entries_[used_]) Entry{std::move(key), Value()};
  ++size_;
  Place({hash, ++used_});
  return entry->value;
}

// Later slots of the run move back into the gap where they may, so no tombstones are needed.
void KeyTable::Erase(Entry& entry, uint32_t hash) {
  const auto number = static_cast<uint32_t>(&entry - entries_.data()) + 1;
  size_t gap = hash & mask();
  while (slots_[gap].entry != number) gap = (gap + 1) & mask();
  for (size_t at = (gap + 1) & mask(); slots_[at].entry != 0; at = (at + 1) & mask()) {
    if (((at - slots_[at].hash) & mask()) >= ((at - gap) & mask())) {
      slots_[gap] = slots_[at];
      gap = at;
    }
  }
  slots_[gap] = {};
  --size_;
  entry = {Value::Absent(), Value()};
}

// Keeps the memory for refilling, unless wiping it would cost far more than its last use did.
void KeyTable::Clear() {
  if (used_ == 0) return;
  std::destroy_n(entries_.data(), used_);
  if (slots_.capacity() > 16 * (used_ + kFewestSlots)) {
    slots_ = {};
    entries_ = {};
  }
  std::fill_n(slots_.data(), slots_.capacity(), Slot{});
  used_ = size_ = 0;
}

void KeyTable::Place(Slot slot) {
  size_t at = slot.hash & mask();
  while (slots_[at].entry != 0) at = (at + 1) & mask();
  slots_[at] = slot;
}

void KeyTable::GrowIndex() {
  Storage<Slot> other;
  other.Resize(std::max(2 * slots_.capacity(), kFewestSlots));
  std::fill_n(other.data(), other.capacity(), Slot{});
  std::swap(slots_, other);
  for (const Slot slot : std::span(other.data(), other.capacity())) {
    if (slot.entry != 0) Place(slot);
  }
}

void KeyTable::MakeRoomForEntry() {
  if (size_ < used_ / 2) return DropErasedEntries();
  if (used_ >= kMostEntries) throw Error("too many elements in an array");
  entries_.Reserve(used_ + kFewestSlots / 2);
}

void KeyTable::DropErasedEntries() {
  std::vector<uint32_t> new_numbers(used_ + 1);
  uint32_t kept = 0;
  for (uint32_t old = 0; old < used_; ++old) {
    if (entries_[old].key.is_absent()) continue;
    std::swap(entries_[kept], entries_[old]);
    new_numbers[old + 1] = ++kept;
  }
  for (Slot& slot : std::span(slots_.data(), slots_.capacity()))
    slot.entry = new_numbers[slot.entry];
  used_ = kept;
}

}  // namespace pwb::awk
