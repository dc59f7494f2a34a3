#include "applets/m4/data/symbols.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace pwb::m4 {

void Symbol::Rename(Text name) {
  static_assert(sizeof(Symbol) >= kShortName + Text::kPadding);
  PWB_CHECK(!is_in_use());
  long_name_.reset();
  if (name.size() > kShortName) long_name_ = std::make_unique<char[]>(name.size() + Text::kPadding);
  char* const copy = long_name_ != nullptr ? long_name_.get() : short_name_.data();
  name_ = Text(copy, name.copy(copy, name.size()));
}

void Symbol::Define(std::string_view text, const Builtin* builtin) {
  if (text.empty() && builtin == nullptr) {
    // Such macros serve as flags and as members of sets, so they come in numbers. They share this.
    static const auto kEmpty = Shared<Definition>::Make({});
    top_ = kEmpty;
    return;
  }
  // A definition that a call in progress shares must stay as it is.
  if (!top_ || top_.has_other_owners()) top_ = Shared<Definition>::Make({});
  top_->Assign(text, builtin);
}

bool Symbol::TryExtend(const Rope& rope) {
  return top_ && !top_.has_other_owners() && top_->TryExtend(rope);
}

void Symbol::Push(std::string_view text, const Builtin* builtin) {
  if (top_) hidden_.push_back(std::move(top_));
  Define(text, builtin);
}

void Symbol::Push(Shared<Definition> definition) {
  if (top_) hidden_.push_back(std::move(top_));
  top_ = std::move(definition);
}

void Symbol::Pop() {
  if (hidden_.empty()) return Undefine();
  top_ = std::move(hidden_.back());
  hidden_.pop_back();
}

void Symbol::Undefine() {
  top_ = {};
  hidden_.clear();
}

Symbol& SymbolTable::Intern(std::string_view name) {
  padded_name_.Clear();
  padded_name_.Append(name);
  return Intern(padded_name_.text());
}

Symbol& SymbolTable::Intern(Text name) {
  const uint32_t hash = Hash(name);
  if (Symbol* const symbol = Find(name, hash)) return *symbol;
  if (2 * (pool_.size() - spare_.size()) >= hashes_.size()) Rebuild();
  if (!name.empty()) sizes_by_ends_[EndsOf(name)] |= SizeBit(name);
  Symbol& symbol = NewSymbol();
  symbol.Rename(name);
  Place(hash, symbol);
  return symbol;
}

Symbol& SymbolTable::NewSymbol() {
  if (spare_.empty()) return pool_.emplace_back();
  Symbol& symbol = *spare_.back();
  spare_.pop_back();
  return symbol;
}

void SymbolTable::Place(uint32_t hash, Symbol& symbol) {
  const size_t mask = hashes_.size() - 1;
  size_t slot = hash & mask;
  while (hashes_[slot] != kFreeSlot) slot = (slot + 1) & mask;
  hashes_[slot] = hash;
  symbols_[slot] = &symbol;
}

// At most a third of the new table is taken, so a sixth must be filled before this is done again.
void SymbolTable::Rebuild() {
  for (Symbol*& symbol : symbols_) {
    if (symbol != nullptr && !symbol->is_in_use()) spare_.push_back(std::exchange(symbol, nullptr));
  }
  const size_t size = std::max(kLeastSize, std::bit_ceil(3 * (pool_.size() - spare_.size())));
  const auto hashes = std::exchange(hashes_, std::vector<uint32_t>(size));
  const auto symbols = std::exchange(symbols_, std::vector<Symbol*>(size));
  for (size_t slot = 0; slot < symbols.size(); ++slot) {
    if (symbols[slot] != nullptr) Place(hashes[slot], *symbols[slot]);
  }
}

std::vector<const Symbol*> SymbolTable::AllDefined() const {
  std::vector<const Symbol*> defined;
  for (const Symbol& symbol : pool_) {
    if (symbol.is_defined()) defined.push_back(&symbol);
  }
  return defined;
}

void SymbolTable::TraceAll(bool traced) {
  for (Symbol& symbol : pool_) {
    if (symbol.is_defined() || !traced) symbol.set_traced(traced);
  }
}

}  // namespace pwb::m4
