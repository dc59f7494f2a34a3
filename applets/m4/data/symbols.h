// Names and their definitions.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <forward_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/base/settings.h"
#include "applets/m4/data/arguments.h"
#include "applets/m4/data/expansion.h"
#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/bytes/word.h"
#include "core/lang/cursor.h"

namespace pwb::m4 {

// A builtin, or a text with parameters.
class Definition {
 public:
  Definition() = default;
  // Refers to a text that outlives it, rather than to a copy.
  explicit Definition(Text lasting_text) : text_(lasting_text) {}

  void Assign(std::string_view text, const Builtin* builtin);

  const Builtin* builtin() const { return builtin_; }
  Text text() const { return text_; }

  // Writes the text with its parameters replaced.
  void Substitute(Text name, const Arguments& arguments, Dialect dialect, Expansion& out) const;

 private:
  struct Parameter {
    enum class Kind : uint8_t { kArgument, kName, kCount, kList, kQuotedList };

    size_t begin;
    size_t end;
    Kind kind;
    uint32_t number;  // Of an argument.
  };

  static std::optional<Parameter> TakeParameter(Cursor& body, Dialect dialect);
  void FindParameters(Dialect dialect) const;

  const Builtin* builtin_ = nullptr;
  Text text_;
  // Found at the first call: many definitions are only ever fetched with `defn`.
  mutable std::vector<Parameter> parameters_;
  mutable bool parameters_found_ = false;
  Buffer storage_;
};

// A name, with a stack of definitions. A call shares the one that it began with, which thus
// outlives whatever the call's arguments do to the name.
class Symbol {
 public:
  // A name up to this size is copied into the symbol, which saves a lookup one cache miss. It is
  // as much as SameText compares in one step.
  static constexpr size_t kShortName = Block::kSize;

  // A longer name outlives the symbol.
  explicit Symbol(Text name);
  Symbol(const Symbol&) = delete;
  Symbol& operator=(const Symbol&) = delete;

  Text name() const { return name_; }
  bool is_defined() const { return top_ != nullptr; }
  const std::shared_ptr<Definition>& definition() const { return top_; }
  // Those beneath it, oldest first.
  const std::vector<std::shared_ptr<Definition>>& hidden() const { return hidden_; }

  // With a builtin the text is unused.
  void Define(std::string_view text, const Builtin* builtin = nullptr);
  void Push(std::string_view text, const Builtin* builtin = nullptr);
  void Push(std::shared_ptr<Definition> definition);
  void Pop();
  void Undefine();

  bool is_traced() const { return is_traced_; }
  void set_traced(bool traced) { is_traced_ = traced; }

 private:
  std::array<char, kShortName> short_name_{};  // The members that follow are its padding.
  Text name_;
  std::shared_ptr<Definition> top_;
  bool is_traced_ = false;
  std::vector<std::shared_ptr<Definition>> hidden_;
};

// Every word of the input is looked up here, and most are not found. Symbols are never removed, so
// a plain open-addressed table does, and pointers to them stay valid.
class SymbolTable {
 public:
  explicit SymbolTable(bool filters_words) : slots_(kFirstSize) {
    if (!filters_words) sizes_by_initial_.fill(UINT64_MAX);
  }

  Symbol& Intern(std::string_view name);
  // Null unless the name has a definition.
  Symbol* FindDefined(Text name) {
    Symbol* const symbol = Find(name, Hash(name));
    return symbol != nullptr && symbol->is_defined() ? symbol : nullptr;
  }
  // The same for a word of the input. Its initial and its size rule out most, without hashing.
  [[gnu::always_inline]] Symbol* FindMacro(Text word) {
    PWB_CHECK(!word.empty());
    const bool possible = (sizes_by_initial_[static_cast<uint8_t>(word[0])] & SizeBit(word)) != 0;
    return possible ? FindDefined(word) : nullptr;
  }

  std::deque<Symbol>& all() { return symbols_; }
  std::vector<const Symbol*> AllDefined() const;

 private:
  // The builtins and some two hundred macros fit before the table first grows.
  static constexpr size_t kFirstSize = 512;

  // Small, so that the table stays in the cache.
  struct Slot {
    uint32_t hash = 0;
    uint32_t number = 0;  // Of a symbol, from 1; 0 in a free slot.
  };

  static uint64_t SizeBit(std::string_view name) { return uint64_t{1} << name.size() % 64; }

  // A word at a time. The last word reaches into the padding, which is masked off.
  static uint32_t Hash(Text name) {
    const auto mix = [](uint64_t hash, uint64_t word) {
      constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
      const __uint128_t product = __uint128_t{hash ^ word} * kGoldenRatio;
      return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
    };
    uint64_t hash = name.size() << 56;  // In the one byte that the last word never has.
    for (; name.size() >= 8; name = name.From(8)) hash = mix(hash, LoadWord(name.data()));
    const uint64_t own_bytes = (uint64_t{1} << 8 * name.size()) - 1;
    return static_cast<uint32_t>(mix(hash, LoadWord(name.data()) & own_bytes));
  }

  [[gnu::always_inline]] Symbol* Find(Text name, uint32_t hash) {
    for (size_t index = hash;; ++index) {
      const Slot slot = slots_[index & (slots_.size() - 1)];
      if (slot.number == 0) return nullptr;
      if (slot.hash != hash) continue;
      Symbol& symbol = symbols_[slot.number - 1];
      __builtin_prefetch(symbol.definition().get());
      if (SameText(symbol.name(), name)) return &symbol;
    }
  }
  Symbol& Add(Text name, uint32_t hash);
  void Place(Slot slot);
  void Grow();
  Text StoreName(std::string_view name);

  std::vector<Slot> slots_;  // A power of two of them, at most half in use.
  std::deque<Symbol> symbols_;
  // For each first byte, the SizeBit of every name that starts with it.
  std::array<uint64_t, 256> sizes_by_initial_{};
  std::forward_list<Buffer> names_;  // The long ones. None grows, so that views of them last.
};

}  // namespace pwb::m4
