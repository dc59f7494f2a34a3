// Variables and the places where they live: the whole makefile, a target, or a function call.
#pragma once

#include <cstdint>
#include <deque>
#include <forward_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/interner.h"
#include "applets/make/base/location.h"
#include "core/base/check.h"

namespace pwb::make {

class Expression;

// In rising precedence: an assignment changes a variable only if its origin is no lower.
enum class Origin : uint8_t {
  kDefault,
  kEnvironment,
  kFile,
  kEnvironmentOverride,
  kCommandLine,
  kOverride,
  kAutomatic
};
std::string_view OriginName(Origin origin);

enum class Flavor : uint8_t { kUndefined, kSimple, kRecursive };
enum class Export : uint8_t { kUnspecified, kYes, kNo };

struct Variable {
  std::string value{};
  // `value` as parsed, if that is kept. It is shared, since $(eval) may replace it
  // while it runs.
  std::shared_ptr<const Expression> parsed{};
  // This and Symbol::global lend their padding to what follows: there may be a million symbols.
  [[no_unique_address]] LineLocation location{};
  Flavor flavor = Flavor::kUndefined;
  Origin origin = Origin::kDefault;
  Export exported = Export::kUnspecified;
  uint8_t parsings = 0;  // Of this value.
  bool is_private = false;
  bool appends = false;    // A target's `+=`: the value follows whatever the target inherits.
  bool expanding = false;  // To catch a reference to itself,
  bool called = false;     // which is allowed within $(call).

  bool defined() const { return flavor != Flavor::kUndefined; }
  void Set(std::string text, Flavor new_flavor, Origin new_origin);
};

// A variable's name. Parsed text points straight at it, so that a reference needs no search.
struct Symbol {
  enum class Kind : uint8_t { kPlain, kAutomatic, kListOfVariables, kMakeflags };

  std::string_view name;
  Variable* local = nullptr;  // The innermost binding by $(call), $(foreach) or $(let).
  [[no_unique_address]] Variable global{};
  Kind kind = Kind::kPlain;
  bool set_for_targets = false;  // Otherwise no VariableSet need be searched.
  bool may_be_exported = false;  // Whether it is among Variables::exportable().
  bool has_stand_in = false;     // A rehearsal sees another global value.
};

// The variables of one target. There are seldom more than a few.
class VariableSet {
 public:
  struct Entry {
    Symbol* symbol;
    Variable variable{};
  };

  Variable* Find(const Symbol& symbol) const;
  Variable& FindOrAdd(Symbol& symbol);
  void TakeMissingFrom(const VariableSet& other);
  const std::forward_list<Entry>& entries() const { return entries_; }

 private:
  // In the order of their making. Whoever may read the set may mark a variable as being expanded.
  mutable std::forward_list<Entry> entries_;
};

// A link in the chain of sets that a target sees: its own, those of patterns that match it, and
// then the same for the target that needs it.
struct Scope {
  const VariableSet* variables;
  const Scope* outer;
};

// `$@` and its kin. `$!` is System V's.
inline constexpr std::string_view kAutomaticNames = "@%*<?^+|!";

class Variables;

// The target whose recipe or prerequisites are being expanded.
class TargetContext {
 public:
  // The links from `scope` up to `inherited` are the target's own, so it sees their private ones.
  TargetContext(const Scope* scope, const Scope* inherited)
      : scope_(scope), inherited_(inherited) {}
  TargetContext(const TargetContext&) = delete;
  TargetContext& operator=(const TargetContext&) = delete;
  virtual ~TargetContext() = default;

  // `$@` and its kin, by their character. Null while the makefile is being read.
  virtual Variable* Automatic(char /*name*/) { return nullptr; }

  // For a rehearsal: a global variable that has a stand-in among `variables` then reads as that.
  void UseStandIns(Variables& variables) { stand_ins_ = &variables; }
  Variable& Global(Symbol& symbol) const;

  const Scope* scope() const { return scope_; }
  const Scope* inherited() const { return inherited_; }

 private:
  const Scope* scope_;
  const Scope* inherited_;
  Variables* stand_ins_ = nullptr;
};

// Steps outward through the definitions of one name that a target, or the makefile, can see.
class Definitions {
 public:
  Definitions(Symbol& symbol, const TargetContext* target)
      : symbol_(symbol),
        target_(target),
        scope_(target != nullptr && symbol.set_for_targets ? target->scope() : nullptr) {}

  Variable* Next();  // Null after the last.

 private:
  Symbol& symbol_;
  const TargetContext* target_;
  const Scope* scope_;
  bool inherited_ = false;
  bool finished_ = false;
};

// Gives a name a local value for as long as it lives.
class Binding {
 public:
  Binding(Symbol& symbol, std::string value);
  Binding(const Binding&) = delete;
  Binding& operator=(const Binding&) = delete;
  ~Binding() {
    PWB_CHECK(symbol_.local == &variable_);  // Bindings end in the reverse order of their making.
    symbol_.local = shadowed_;
  }

  std::string& value() { return variable_.value; }

 private:
  Symbol& symbol_;
  Variable* shadowed_;
  Variable variable_;
};

class Variables {
 public:
  Variables();

  Symbol& Intern(std::string_view name) { return symbols_.Intern(name); }
  Symbol* Find(std::string_view name) const { return symbols_.Find(name); }
  Symbol& Numbered(size_t number);  // For `$1` and its kin.
  std::deque<Symbol>& all() { return symbols_.all(); }

  // Sets a global variable, unless it has a value of higher precedence.
  Symbol& Define(std::string_view name, std::string value, Origin origin,
                 Flavor flavor = Flavor::kSimple);
  void SetExport(Symbol& symbol, Export exported);
  void NoteExportable(Symbol& symbol);
  // Includes all that are exported anywhere, unless `export_all` is set.
  const std::vector<Symbol*>& exportable() const { return exportable_; }

  // A rehearsal must not depend on which other jobs happen to have run. So what their recipes
  // assign by $(eval) is hidden from it, and the value from before stands in.
  void BeforeAssignment(Symbol& symbol) {
    if (hides_assignments || symbol.has_stand_in) [[unlikely]]
      UpdateStandIn(symbol);
  }
  void SetStandIn(Symbol& symbol, Variable stand_in);
  Variable& StandInFor(const Symbol& symbol) { return *stand_ins_.at(&symbol); }

  bool export_all = false;
  bool hides_assignments = false;

 private:
  void UpdateStandIn(Symbol& symbol);

  Interner<Symbol> symbols_;
  absl::flat_hash_map<const Symbol*, std::unique_ptr<Variable>> stand_ins_;
  std::vector<Symbol*> numbered_;
  std::vector<Symbol*> exportable_;
};

}  // namespace pwb::make
