// The hashed part of an array: entries in the order of their arrival, and an open-addressed index
// of them. Unlike a general hash map's, that order is the same on every run, which builds that
// use `for (k in a)` depend on. Cache misses are what a look-up costs, so a slot of the index is
// four bytes, and a short key is stored in its entry.
//
// Erasing only marks an entry, so that the others keep their places and a loop may erase as it
// goes; Rebuild drops the marked ones. At most half of the slots are ever in use, so every probe
// ends at an empty one.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "applets/awk/data/memory.h"
#include "applets/awk/data/value.h"
#include "core/base/check.h"
#include "core/base/wide.h"
#include "core/bytes/text.h"

namespace pwb::awk {

class KeyTable {
 public:
  // Two words that identify a key. The top byte is the size of a short text, whose bytes are the
  // rest, or else a Kind. An integer is the low word. For a long text that is the address of a
  // String, which the table holds a reference to, and the high word has its hash.
  class Key {
   public:
    enum Kind : uint8_t { kInteger = Block::kSize, kLong, kErased };

    Key(Kind kind, uint64_t low, uint32_t hash = 0)
        : words_{low, uint64_t{kind} << kKindShift | hash} {}
    explicit Key(int64_t integer) : Key(kInteger, static_cast<uint64_t>(integer)) {}
    explicit Key(Text short_text) : words_(LoadShortText(short_text)) {
      PWB_CHECK(short_text.size() < Block::kSize);
      words_.high |= uint64_t{short_text.size()} << kKindShift;
    }

    Kind kind() const { return static_cast<Kind>(words_.high >> kKindShift); }
    int64_t integer() const {
      PWB_CHECK(kind() == kInteger);
      return static_cast<int64_t>(words_.low);
    }
    String* string() const {
      PWB_CHECK(kind() == kLong);
      return std::bit_cast<String*>(static_cast<uintptr_t>(words_.low));
    }
    WordPair words() const { return words_; }
    Value ToValue() const;  // A number or a string.

   private:
    static constexpr int kKindShift = 56;

    WordPair words_;
  };

  struct Entry {
    Key key;
    Value value;
  };

  // Clearing keeps memory for reuse only up to this many places for each that was in use, which
  // bounds the cost of clearing by that of filling.
  static constexpr size_t kMostSweptPerUsed = 16;

  KeyTable() = default;
  KeyTable(const KeyTable&) = delete;
  KeyTable& operator=(const KeyTable&) = delete;
  ~KeyTable() { Release(entries()); }

  size_t size() const { return size_; }
  // How often entries may have moved.
  uint32_t rebuilds() const { return rebuilds_; }
  // With erased ones among them.
  std::span<Entry> entries() const { return {entries_.data() + first_, entries_.data() + used_}; }

  // For an integer or a short text.
  [[gnu::always_inline]] Entry* Find(Key key) const {
    PWB_CHECK(key.kind() <= Key::kInteger);
    return Probe(Hash(key), [wanted = key.words()](const Key& stored) {
      return ((stored.words().low ^ wanted.low) | (stored.words().high ^ wanted.high)) == 0;
    });
  }
  Entry* Find(Text text) const {
    return text.size() < Block::kSize ? Find(Key(text)) : FindLong(text, HashLong(text));
  }
  // Adds the entry if it is missing. `owner` may be a string with that text, to be shared.
  [[gnu::always_inline]] Value& At(Text text, const Value* owner) {
    if (text.size() >= Block::kSize) return AtLong(text, owner);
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

  // Differs between runs, so that no fixed input makes every key collide.
  uint64_t Seed() const { return reinterpret_cast<uintptr_t>(this) * kScramble; }
  uint32_t Hash(Key key) const {
    return static_cast<uint32_t>(
        FoldedProduct(key.words().low ^ Seed(), key.words().high ^ kScramble));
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
  uint32_t rebuilds_ = 0;
};

}  // namespace pwb::awk
