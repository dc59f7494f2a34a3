// The hashed part of an array: entries in the order of their arrival, and an open-addressed index
// of them. Unlike a general hash map's, that order is the same on every run, which builds that
// use `for (k in a)` depend on. Cache misses are what a look-up costs, so a slot of the index is
// four bytes, and a short key is stored in its entry.
#pragma once

#include <span>

#include "applets/awk/data/memory.h"
#include "applets/awk/data/value.h"

namespace pwb::awk {

class KeyTable {
 public:
  // Two words that identify a key. The top byte is the size of a short text, whose bytes are the
  // rest, or else a Kind. An integer is the low word. For a long text that is the address of a
  // String, which the table holds a reference to, and the high word has its hash.
  class Key {
   public:
    enum Kind : uint8_t { kInteger = kChunk, kLong, kErased };

    Key(Kind kind, uint64_t low, uint32_t hash = 0) : words_{low, uint64_t{kind} << 56 | hash} {}
    explicit Key(int64_t integer) : Key(kInteger, static_cast<uint64_t>(integer)) {}
    explicit Key(Text short_text) : words_(LoadChunk(short_text.data(), short_text.size())) {
      words_.high |= uint64_t{short_text.size()} << 56;
    }

    Kind kind() const { return static_cast<Kind>(words_.high >> 56); }
    int64_t integer() const { return static_cast<int64_t>(words_.low); }
    String* string() const { return std::bit_cast<String*>(static_cast<uintptr_t>(words_.low)); }
    Chunk words() const { return words_; }
    Value ToValue() const;  // A number or a string.

   private:
    Chunk words_;
  };

  struct Entry {
    Key key;
    Value value;
  };

  KeyTable() = default;
  KeyTable(const KeyTable&) = delete;
  KeyTable& operator=(const KeyTable&) = delete;
  ~KeyTable() { Release(entries()); }

  size_t size() const { return size_; }
  // With erased ones among them.
  std::span<Entry> entries() const { return {entries_.data() + first_, entries_.data() + used_}; }

  // For an integer or a short text.
  [[gnu::always_inline]] Entry* Find(Key key) const {
    return Probe(Hash(key), [wanted = key.words()](const Key& stored) {
      return ((stored.words().low ^ wanted.low) | (stored.words().high ^ wanted.high)) == 0;
    });
  }
  Entry* Find(Text text) const {
    return text.size() < kChunk ? Find(Key(text)) : FindLong(text, HashLong(text));
  }
  // Adds the entry if it is missing. `owner` may be a string with that text, to be shared.
  [[gnu::always_inline]] Value& At(Text text, const Value* owner) {
    if (text.size() >= kChunk) return AtLong(text, owner);
    const Key key(text);
    Entry* const entry = Find(key);
    return entry != nullptr ? entry->value : Insert(key);
  }
  // For a key that is not there. Entries may move.
  Value& Insert(Key key);
  // Leaves the other entries where they are.
  void Erase(Entry& entry);
  void Clear();
  // After it the first of entries() is in use, and so is a good part of the rest. Entries may move.
  void Tidy();

 private:
  static constexpr uint64_t kScramble = 0x9E3779B97F4A7C15;

  static uint64_t Mix(uint64_t a, uint64_t b) {
    const __uint128_t product = static_cast<__uint128_t>(a) * b;
    return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
  }
  // Differs between runs, so that no fixed input makes every key collide.
  uint64_t Seed() const { return reinterpret_cast<uintptr_t>(this) * kScramble; }
  uint32_t Hash(Key key) const {
    return static_cast<uint32_t>(Mix(key.words().low ^ Seed(), key.words().high ^ kScramble));
  }
  uint32_t HashLong(Text text) const;
  uint32_t mask() const { return static_cast<uint32_t>(slots_.capacity() - 1); }

  template <typename IsKey>
  [[gnu::always_inline]] Entry* Probe(uint32_t hash, IsKey is_key) const {
    if (size_ == 0) return nullptr;
    for (uint32_t at = hash & mask(); slots_[at] != 0; at = (at + 1) & mask()) {
      const uint32_t number = slots_[at] ^ (hash & ~mask());
      if (number <= mask() && is_key(entries_[number - 1].key)) return &entries_[number - 1];
    }
    return nullptr;
  }
  Entry* FindLong(Text text, uint32_t hash) const;
  Value& AtLong(Text text, const Value* owner);
  void Index(uint32_t number);
  void Rebuild();
  static void Release(std::span<Entry> entries);

  // A power of two of them, probed linearly. Under the mask is an entry's number, from 1, and
  // above it the rest of its hash; 0 is empty. An erased entry keeps its slot until Rebuild.
  Storage<uint32_t> slots_;
  Storage<Entry> entries_;
  uint32_t used_ = 0;
  uint32_t size_ = 0;
  uint32_t first_ = 0;  // The entries before it are erased.
};

}  // namespace pwb::awk
