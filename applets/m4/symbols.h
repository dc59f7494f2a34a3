// Names and their definitions.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <deque>
#include <forward_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/arguments.h"
#include "applets/m4/buffer.h"
#include "applets/m4/expansion.h"
#include "applets/m4/settings.h"

namespace pwb::m4 {

// A builtin, or a text with parameters.
class Definition {
 public:
  Definition() = default;
  // Refers to a padded text that outlives it, rather than to a copy.
  explicit Definition(std::string_view lasting_text) : text_(lasting_text) {}

  void Assign(std::string_view text, const Builtin* builtin);

  const Builtin* builtin() const { return builtin_; }
  std::string_view text() const { return text_; }  // Padded.

  // Writes the text with its parameters replaced. The name is padded.
  void Substitute(std::string_view name, const Arguments& arguments, Dialect dialect,
                  Expansion& out) const;

 private:
  struct Parameter {
    enum class Kind : uint8_t { kArgument, kName, kCount, kList, kQuotedList };

    size_t begin;
    size_t end;
    Kind kind;
    uint32_t number;  // Of an argument.
  };

  void FindParameters(Dialect dialect) const;

  const Builtin* builtin_ = nullptr;
  std::string_view text_;
  // Found at the first call: many definitions are only ever fetched with `defn`.
  mutable std::vector<Parameter> parameters_;
  mutable bool parameters_found_ = false;
  Buffer storage_;
};

// A name, with a stack of definitions. A call shares the one that it began with, which thus
// outlives whatever the call's arguments do to the name.
class Symbol {
 public:
  // A name up to this size is copied into the symbol, which saves a lookup one cache miss.
  static constexpr size_t kShortName = 16;

  // A longer name is padded, and outlives the symbol.
  explicit Symbol(std::string_view name);
  Symbol(const Symbol&) = delete;
  Symbol& operator=(const Symbol&) = delete;

  std::string_view name() const { return name_; }  // Padded.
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
  std::string_view name_;
  std::shared_ptr<Definition> top_;
  bool is_traced_ = false;
  std::vector<std::shared_ptr<Definition>> hidden_;
};

// Every word of the input is looked up here, and most are not found. Symbols are never removed, so
// a plain open-addressed table does, and pointers to them stay valid.
class SymbolTable {
 public:
  SymbolTable() : slots_(kFirstSize) {}

  Symbol& Intern(std::string_view name);
  // Null unless the name, which is padded, has a definition.
  Symbol* FindDefined(std::string_view name) {
    Symbol* const symbol = Find(name, Hash(name));
    return symbol != nullptr && symbol->is_defined() ? symbol : nullptr;
  }
  // The same for a word of the input. Its initial and its size rule out most, without hashing.
  [[gnu::always_inline]] Symbol* FindMacro(std::string_view word) {
    const bool possible = (sizes_by_initial_[static_cast<uint8_t>(word[0])] & SizeBit(word)) != 0;
    return possible ? FindDefined(word) : nullptr;
  }

  std::deque<Symbol>& all() { return symbols_; }
  std::vector<const Symbol*> AllDefined() const;

 private:
  static constexpr size_t kFirstSize = 512;

  // Small, so that the table stays in the cache.
  struct Slot {
    uint32_t hash = 0;
    uint32_t number = 0;  // Of a symbol, from 1; 0 in a free slot.
  };

  static uint64_t SizeBit(std::string_view name) { return uint64_t{1} << name.size() % 64; }

  static uint32_t Hash(std::string_view name) {
    const auto mix = [](uint64_t hash, const char* bytes, uint64_t mask) {
      uint64_t word = 0;
      std::memcpy(&word, bytes, sizeof word);
      const __uint128_t product = __uint128_t{hash ^ (word & mask)} * 0x9E3779B97F4A7C15;
      return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
    };
    uint64_t hash = name.size() << 56;
    for (; name.size() >= 8; name.remove_prefix(8)) hash = mix(hash, name.data(), UINT64_MAX);
    return static_cast<uint32_t>(mix(hash, name.data(), (uint64_t{1} << 8 * name.size()) - 1));
  }

  [[gnu::always_inline]] Symbol* Find(std::string_view name, uint32_t hash) {
    for (size_t index = hash;; ++index) {
      const Slot slot = slots_[index & (slots_.size() - 1)];
      if (slot.number == 0) return nullptr;
      if (slot.hash != hash) continue;
      Symbol& symbol = symbols_[slot.number - 1];
      __builtin_prefetch(symbol.definition().get());
      if (PaddedAreEqual(symbol.name(), name)) return &symbol;
    }
  }
  void Place(Slot slot);
  void Grow();
  std::string_view StoreName(std::string_view name);

  std::vector<Slot> slots_;  // A power of two of them, at most half in use.
  std::deque<Symbol> symbols_;
  std::array<uint64_t, 256> sizes_by_initial_{};
  std::forward_list<Buffer> names_;  // The long ones. None grows, so that views of them last.
};

}  // namespace pwb::m4
