// The hashed part of an array: entries in the order of their arrival, and an open-addressed index
// of them. Unlike a general hash map's, that order is the same on every run, which builds that
// use `for (k in a)` depend on; and a key is the program's own string, not a copy.
#pragma once

#include <span>

#include "applets/awk/data/memory.h"
#include "applets/awk/data/value.h"

namespace pwb::awk {

class KeyTable {
 public:
  struct Entry {
    Value key;  // A whole number or a string; absent in an entry that has been erased.
    Value value;
  };

  KeyTable() = default;
  KeyTable(const KeyTable&) = delete;
  KeyTable& operator=(const KeyTable&) = delete;
  ~KeyTable() { std::destroy_n(entries_.data(), used_); }

  size_t size() const { return size_; }
  std::span<Entry> entries() const { return {entries_.data(), used_}; }

  uint32_t Hash(int64_t key) const {
    return static_cast<uint32_t>(Mix(static_cast<uint64_t>(key) ^ Seed(), kScramble));
  }
  uint32_t Hash(Text key) const {
    uint64_t state = Seed() + key.size();
    const char* at = key.data();
    size_t left = key.size();
    for (; left > kChunk; at += kChunk, left -= kChunk)
      state = Mix(LoadWord(at) ^ Seed(), LoadWord(at + 8) ^ state);
    const Chunk last = LoadChunk(at, left);
    return static_cast<uint32_t>(Mix(last.low ^ Seed(), last.high ^ std::rotl(state, 29)));
  }

  // `Key` is int64_t or Text.
  template <typename Key>
  Entry* Find(Key key, uint32_t hash) const {
    if (size_ == 0) return nullptr;
    for (size_t at = hash & mask(); slots_[at].entry != 0; at = (at + 1) & mask()) {
      Entry* const entry = &entries_[slots_[at].entry - 1];
      if (slots_[at].hash == hash && IsKey(entry->key, key)) return entry;
    }
    return nullptr;
  }
  // For a key that is not there. Entries may move.
  Value& Insert(Value key, uint32_t hash);
  // Leaves the other entries where they are.
  void Erase(Entry& entry, uint32_t hash);
  void Clear();

 private:
  struct Slot {
    uint32_t hash;
    uint32_t entry;  // From 1; 0 is an empty slot.
  };

  static constexpr uint64_t kScramble = 0x9E3779B97F4A7C15;

  static uint64_t Mix(uint64_t a, uint64_t b) {
    const __uint128_t product = static_cast<__uint128_t>(a) * b;
    return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
  }
  static bool IsKey(const Value& stored, int64_t key) {
    return stored.number() == static_cast<double>(key);
  }
  static bool IsKey(const Value& stored, Text key) {
    return stored.is_counted() && SameText(stored.text(), key);
  }

  // Differs between runs, so that no fixed input makes every key collide.
  uint64_t Seed() const { return reinterpret_cast<uintptr_t>(this) * kScramble; }
  size_t mask() const { return slots_.capacity() - 1; }
  void Place(Slot slot);
  void GrowIndex();
  void MakeRoomForEntry();
  void DropErasedEntries();

  Storage<Slot> slots_;  // A power of two of them, probed linearly.
  Storage<Entry> entries_;
  uint32_t used_ = 0;  // Entries, the erased ones too.
  uint32_t size_ = 0;
};

}  // namespace pwb::awk
