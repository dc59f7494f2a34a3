// Making, fetching and removing definitions.
#include "applets/m4/builtins/catalog.h"
#include "applets/m4/builtins/families.h"
#include "core/base/concat.h"
#include "core/bytes/text.h"

namespace pwb::m4 {
namespace {

// Null, after a warning, if the first argument is no name.
Symbol* SymbolToDefine(const Call& call) {
  if (call.arguments.BuiltinAt(1) != nullptr) {
    call.WarnOfInvalidName();
    return nullptr;
  }
  const Text name = call.arguments[1];
  if (!call.state.settings.suspect_sequence.empty())
    call.state.CheckDefinition(name, call.arguments[2], call.location);
  return &call.state.symbols.Intern(name);
}

// For a macro that is defined as its own `defn` and more. See data/shared_text.h.
bool TryExtend(const Call& call, Symbol& symbol) {
  const Rope rope = call.arguments.RopeAt(2);
  if (rope.is_flat()) return false;
  const size_t limit = call.state.settings.limits.text_bytes;
  if (rope.size() > limit) ThrowTooMuchText(limit);
  if (!symbol.TryExtend(rope)) return false;
  call.state.changes += rope.bytes.empty() ? 0 : 1;
  return true;
}

void Define(const Call& call) {
  Symbol* const symbol = SymbolToDefine(call);
  if (symbol == nullptr || TryExtend(call, *symbol)) return;
  const std::string_view text = call.arguments[2];
  const Builtin* const builtin = call.arguments.BuiltinAt(2);
  const Shared<Definition>& old = symbol->definition();
  // Saying the same again is no change, so a loop that does only that is still seen to be endless.
  if (old && old->builtin() == builtin && old->text() == text) return;
  symbol->Define(text, builtin);
  ++call.state.changes;
}

void Pushdef(const Call& call) {
  if (Symbol* const symbol = SymbolToDefine(call))
    symbol->Push(call.arguments[2], call.arguments.BuiltinAt(2));
}

void ForEachDefined(const Call& call, void (Symbol::*action)()) {
  for (size_t number = 1; number <= call.arguments.count(); ++number) {
    if (Symbol* const symbol = call.state.symbols.FindDefined(call.arguments[number]))
      (symbol->*action)();
  }
}

void Popdef(const Call& call) { ForEachDefined(call, &Symbol::Pop); }
void Undefine(const Call& call) { ForEachDefined(call, &Symbol::Undefine); }

void Defn(const Call& call) {
  for (size_t number = 1; number <= call.arguments.count(); ++number) {
    const Symbol* const symbol = call.state.symbols.FindDefined(call.arguments[number]);
    if (symbol == nullptr) continue;
    Definition& definition = *symbol->definition();
    if (definition.builtin() == nullptr) {
      definition.Quote(call.out);
    } else if (definition.builtin() == &kUnknownBuiltin) {
      call.WarnOfUnknownBuiltin(symbol->name());
    } else if (call.arguments.count() > 1) {
      call.Warn(Concat("Warning: cannot concatenate builtin `", symbol->name(), '\''));
    } else {
      call.out.SetBuiltin(*definition.builtin());
    }
  }
}

}  // namespace

std::span<const Builtin> DefinitionBuiltins() {
  static constexpr Builtin kTable[] = {
      {"define", Define, 1, 2, Builtin::kTakesBuiltins},
      {"defn", Defn, 1, Builtin::kAny},
      {"popdef", Popdef, 1, Builtin::kAny, Builtin::kChanges},
      {"pushdef", Pushdef, 1, 2, Builtin::kChanges | Builtin::kTakesBuiltins},
      {"undefine", Undefine, 1, Builtin::kAny, Builtin::kChanges},
  };
  return kTable;
}

}  // namespace pwb::m4
