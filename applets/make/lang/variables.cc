#include "applets/make/lang/variables.h"

#include <array>
#include <utility>

#include "core/base/concat.h"

namespace pwb::make {

std::string_view OriginName(Origin origin) {
  constexpr std::array<std::string_view, 7> kNames = {
      "default",      "environment", "file",     "environment override",
      "command line", "override",    "automatic"};
  return kNames[static_cast<size_t>(origin)];
}

void Variable::Set(std::string text, Flavor new_flavor, Origin new_origin) {
  value = std::move(text);
  parsed.reset();
  parsings = 0;
  flavor = new_flavor;
  origin = new_origin;
}

Variable* VariableSet::Find(const Symbol& symbol) const {
  for (Entry& entry : entries_) {
    if (entry.symbol == &symbol) return &entry.variable;
  }
  return nullptr;
}

Variable& VariableSet::FindOrAdd(Symbol& symbol) {
  auto last = entries_.before_begin();
  for (Entry& entry : entries_) {
    if (entry.symbol == &symbol) return entry.variable;
    ++last;
  }
  symbol.set_for_targets = true;
  return entries_.insert_after(last, Entry{&symbol})->variable;
}

void VariableSet::TakeMissingFrom(const VariableSet& other) {
  for (const Entry& entry : other.entries_) {
    if (Find(*entry.symbol) == nullptr) FindOrAdd(*entry.symbol) = entry.variable;
  }
}

Variable& TargetContext::Global(Symbol& symbol) const {
  const bool differs = symbol.has_stand_in && stand_ins_ != nullptr;
  return differs ? stand_ins_->StandInFor(symbol) : symbol.global;
}

Variable* Definitions::Next() {
  while (scope_ != nullptr) {
    inherited_ |= scope_ == target_->inherited();
    Variable* const found = scope_->variables->Find(symbol_);
    scope_ = scope_->outer;
    if (found != nullptr && found->defined() && !(found->is_private && inherited_)) return found;
  }
  if (finished_) return nullptr;
  finished_ = true;
  Variable& global = target_ != nullptr ? target_->Global(symbol_) : symbol_.global;
  const bool visible = global.defined() && !(global.is_private && target_ != nullptr);
  return visible ? &global : nullptr;
}

Binding::Binding(Symbol& symbol, std::string value)
    : symbol_(symbol),
      shadowed_(symbol.local),
      variable_{
          .value = std::move(value), .flavor = Flavor::kSimple, .origin = Origin::kAutomatic} {
  symbol.local = &variable_;
}

Variables::Variables() {
  for (const char name : kAutomaticNames) Intern({&name, 1}).kind = Symbol::Kind::kAutomatic;
  constexpr std::string_view kWithFolderAndFileForms = "@%*<?^+";
  for (const char name : kWithFolderAndFileForms) {
    Define(Concat(name, 'D'), Concat("$(patsubst %/,%,$(dir $", name, "))"), Origin::kAutomatic,
           Flavor::kRecursive);
    Define(Concat(name, 'F'), Concat("$(notdir $", name, ')'), Origin::kAutomatic,
           Flavor::kRecursive);
  }
  Define(".VARIABLES", "", Origin::kDefault).kind = Symbol::Kind::kListOfVariables;
  Intern("MAKEFLAGS").kind = Symbol::Kind::kMakeflags;
}

Symbol& Variables::Numbered(size_t number) {
  while (numbered_.size() <= number) numbered_.push_back(&Intern(Concat(numbered_.size())));
  return *numbered_[number];
}

Symbol& Variables::Define(std::string_view name, std::string value, Origin origin, Flavor flavor) {
  Symbol& symbol = Intern(name);
  if (!symbol.global.defined() || symbol.global.origin <= origin)
    symbol.global.Set(std::move(value), flavor, origin);
  return symbol;
}

void Variables::SetStandIn(Symbol& symbol, Variable stand_in) {
  stand_in.expanding = stand_in.called = false;  // A variable may be assigning to itself.
  stand_ins_[&symbol] = std::make_unique<Variable>(std::move(stand_in));
  symbol.has_stand_in = true;
}

void Variables::UpdateStandIn(Symbol& symbol) {
  if (!hides_assignments) {
    symbol.has_stand_in = false;
  } else if (!symbol.has_stand_in) {
    SetStandIn(symbol, symbol.global);
  }
}

void Variables::SetExport(Symbol& symbol, Export exported) {
  symbol.global.exported = exported;
  NoteExportable(symbol);
}

void Variables::NoteExportable(Symbol& symbol) {
  if (symbol.may_be_exported) return;
  symbol.may_be_exported = true;
  exportable_.push_back(&symbol);
}

}  // namespace pwb::make
