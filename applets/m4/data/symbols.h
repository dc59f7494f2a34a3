// Names, and the table in which they are found.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <deque>
#include <memory>
#include <string_view>
#include <vector>

#include "applets/m4/data/definition.h"
#include "core/base/check.h"
#include "core/base/shared.h"
#include "core/base/wide.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/bytes/word.h"

namespace pwb::m4 {

// A name, with a stack of definitions. A call shares the one that it began with, which thus
// outlives whatever the call's arguments do to the name.
class Symbol {
 public:
  Symbol() = default;
  Symbol(const Symbol&) = delete;
  Symbol& operator=(const Symbol&) = delete;

  Text name() const { return name_; }
  // For one that is not in use.
  void Rename(Text name);
  bool is_defined() const { return static_cast<bool>(top_); }
  const Shared<Definition>& definition() const { return top_; }
  // Those beneath it, oldest first.
  const std::vector<Shared<Definition>>& hidden() const { return hidden_; }

  // With a builtin the text is unused.
  void Define(std::string_view text, const Builtin* builtin = nullptr);
  // See Definition::TryExtend.
  bool TryExtend(const Rope& rope);
  void Push(std::string_view text, const Builtin* builtin = nullptr);
  void Push(Shared<Definition> definition);
  void Pop();
  void Undefine();

  bool is_traced() const { return is_traced_; }
  void set_traced(bool traced) { is_traced_ = traced; }

  // A call needs the name to its end, even if that is undefined by then.
  void BeginCall() { ++open_calls_; }
  void EndCall() { --open_calls_; }
  bool is_in_use() const { return is_defined() || is_traced_ || open_calls_ > 0; }

 private:
  // A name up to this size lies in the symbol, which saves a lookup one cache miss.
  static constexpr size_t kShortName = 2 * Block::kSize;

  std::array<char, kShortName> short_name_{};  // The members that follow are its padding.
  Text name_;
  Shared<Definition> top_;
  uint32_t open_calls_ = 0;
  bool is_traced_ = false;
  std::vector<Shared<Definition>> hidden_;
  std::unique_ptr<char[]> long_name_;
  // With short pointers, the members above would be too little padding.
  [[maybe_unused]] [[no_unique_address]] std::array<std::byte, sizeof(void*) < 8 ? 32 : 0>
      more_padding_{};
};

// Every word of the input is looked up here, and most are not found. So the table is
// open-addressed, with the hashes in an array of their own that stays in the cache.
//
// A name that is undefined keeps its place for now, since it is often defined again at once. When
// the table is full it is rebuilt without those that are not in use, at a size to suit the rest.
// Their symbols go to other names, so only Intern takes a symbol from its name. None ever moves.
class SymbolTable {
 public:
  explicit SymbolTable(bool filters_words) : hashes_(kLeastSize), symbols_(kLeastSize) {
    if (!filters_words) sizes_by_ends_.fill(UINT64_MAX);
  }

  Symbol& Intern(std::string_view name);
  Symbol& Intern(Text name);
  // Null unless the name has a definition.
  Symbol* FindDefined(Text name) {
    Symbol* const symbol = Find(name, Hash(name));
    return symbol != nullptr && symbol->is_defined() ? symbol : nullptr;
  }
  // The same for a word of the input. Its two ends and its size rule out most, without hashing.
  [[gnu::always_inline]] Symbol* FindMacro(Text word) {
    PWB_CHECK(!word.empty());
    const bool possible = (sizes_by_ends_[EndsOf(word)] & SizeBit(word)) != 0;
    return possible ? FindDefined(word) : nullptr;
  }

  std::vector<const Symbol*> AllDefined() const;
  // Starts tracing all the macros that there are, or stops tracing every name.
  void TraceAll(bool traced);

 private:
  // The builtins and some two hundred macros fit before the table is first rebuilt.
  static constexpr size_t kLeastSize = 512;
  static constexpr uint32_t kFreeSlot = 0;

  static constexpr size_t kEndsCount = 1024;

  // Mixes the first byte and the last. Any two pairs of small letters differ.
  static size_t EndsOf(std::string_view name) {
    return (static_cast<uint8_t>(name.front()) << 5 ^ static_cast<uint8_t>(name.back())) %
           kEndsCount;
  }
  static uint64_t SizeBit(std::string_view name) { return uint64_t{1} << name.size() % 64; }

  // A block at a time, so that most names take no loop. It is never kFreeSlot.
  static uint32_t Hash(Text name) {
    const auto mix = [](uint64_t hash, WordPair words) {
      constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
      constexpr uint64_t kRootOfThree = 0xBB67AE8584CAA73B;
      return FoldedProduct(hash ^ words.low, kGoldenRatio) +
             FoldedProduct(words.high, kRootOfThree);
    };
    uint64_t hash = uint64_t{name.size()} << 56;
    for (; name.size() > Block::kSize; name = name.From(Block::kSize))
      hash = mix(hash, {LoadWord(name.data()), LoadWord(name.data() + 8)});
    return static_cast<uint32_t>(mix(hash, LoadShortText(name))) | 1U << 31;
  }

  static bool IsSameName(Text a, Text b) {
    if (a.size() != b.size() || a.size() > 2 * Block::kSize) return a == b;
    const auto equal = [&](size_t at) { return Block(a.data() + at).Equal(Block(b.data() + at)); };
    const uint32_t equal_bytes = equal(0) | equal(Block::kSize) << Block::kSize;
    return static_cast<size_t>(std::countr_one(equal_bytes)) >= a.size();
  }

  [[gnu::always_inline]] Symbol* Find(Text name, uint32_t hash) {
    const size_t mask = hashes_.size() - 1;
    for (size_t slot = hash & mask;; slot = (slot + 1) & mask) {
      if (hashes_[slot] == kFreeSlot) return nullptr;
      if (hashes_[slot] == hash && IsSameName(symbols_[slot]->name(), name)) return symbols_[slot];
    }
  }
  Symbol& NewSymbol();
  void Place(uint32_t hash, Symbol& symbol);
  void Rebuild();

  // By slot. There is a power of two of them, and at most half are taken.
  std::vector<uint32_t> hashes_;
  std::vector<Symbol*> symbols_;
  std::deque<Symbol> pool_;
  std::vector<Symbol*> spare_;  // Those in the pool that have no slot.
  // By EndsOf, the SizeBit of every name that there has been.
  std::array<uint64_t, kEndsCount> sizes_by_ends_{};
  Buffer padded_name_;
};

}  // namespace pwb::m4
