#include "applets/make/lang/assignment.h"

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "core/base/check.h"

namespace pwb::make {
namespace {

struct OperatorSpelling {
  std::string_view text;
  Operator op;
};
constexpr OperatorSpelling kOperators[] = {
    {"=", Operator::kRecursive},    {":=", Operator::kSimple}, {"::=", Operator::kSimple},
    {":::=", Operator::kImmediate}, {"+=", Operator::kAppend}, {"?=", Operator::kConditional},
    {"!=", Operator::kShell},
};

std::optional<Operator> TakeOperator(std::string_view& text) {
  for (const OperatorSpelling& spelling : kOperators) {
    if (ConsumePrefix(text, spelling.text)) return spelling.op;
  }
  return std::nullopt;
}

// The size of the name that starts `text`: up to white space, a colon or an operator.
size_t SizeOfName(std::string_view text) {
  size_t size = 0;
  while (size < text.size()) {
    const char c = text[size];
    if (IsSpace(c) || c == '=' || c == ':' || c == '#') break;
    if ((c == '+' || c == '?' || c == '!') && text.substr(size + 1).starts_with('=')) break;
    size = c == '$' ? SkipReference(text, size) : size + 1;
  }
  return size;
}

// Under -e, a variable from the environment rises in precedence when it is challenged.
bool MayChange(const Expander& expander, Variable& variable, Origin origin) {
  if (variable.origin == Origin::kEnvironment && expander.environment_overrides())
    variable.origin = Origin::kEnvironmentOverride;
  return !variable.defined() || variable.origin <= origin;
}

void Store(Expander& expander, Variable& variable, std::string value, Flavor flavor,
           Origin origin) {
  if (!MayChange(expander, variable, origin)) return;
  variable.Set(std::move(value), flavor, origin);
  variable.location = expander.location();
  variable.appends = false;
}

// `base` is the value that is added to: `variable` itself, unless a narrower one hides that.
void StoreAppended(Expander& expander, Variable& variable, const Variable& base,
                   const Assignment& assignment) {
  const Flavor flavor = base.flavor;
  const std::string addition =
      flavor == Flavor::kSimple ? expander.Expand(assignment.value) : std::string(assignment.value);
  if (addition.empty() || !MayChange(expander, variable, assignment.modifiers.origin)) return;
  if (&base != &variable) variable.value = base.value;
  std::string value = std::move(variable.value);
  if (!value.empty()) value += ' ';
  value += addition;
  variable.Set(std::move(value), flavor, assignment.modifiers.origin);
  variable.location = expander.location();
}

void StoreNew(Expander& expander, Variable& variable, const Assignment& assignment) {
  const bool immediate = assignment.op == Operator::kSimple ||
                         assignment.op == Operator::kImmediate || assignment.op == Operator::kShell;
  std::string value = immediate ? expander.Expand(assignment.value) : std::string(assignment.value);
  if (assignment.op == Operator::kImmediate) value = DoubleDollars(value);
  if (assignment.op == Operator::kShell)
    value = FoldNewlines(expander.host().RunShell(value), TrailingNewlines::kDropLast);
  if (value.capacity() > value.size() + value.size() / 4) value.shrink_to_fit();
  const Flavor flavor = assignment.op == Operator::kSimple ? Flavor::kSimple : Flavor::kRecursive;
  Store(expander, variable, std::move(value), flavor, assignment.modifiers.origin);
}

void ApplyModifiers(Variables& variables, Symbol& symbol, Variable& variable, Modifiers modifiers) {
  variable.is_private |= modifiers.is_private;
  if (modifiers.exported != Export::kUnspecified) variable.exported = modifiers.exported;
  if (modifiers.exported == Export::kYes || modifiers.origin == Origin::kCommandLine)
    variables.NoteExportable(symbol);
}

}  // namespace

std::optional<Assignment> ParseAssignment(std::string_view text) {
  text = TrimLeft(text);
  const std::string_view name = text.substr(0, SizeOfName(text));
  std::string_view rest = TrimLeft(text.substr(name.size()));
  const std::optional<Operator> op = TakeOperator(rest);
  if (!op) return std::nullopt;
  return Assignment{name, *op, TrimLeft(rest)};
}

Symbol& ExpandVariableName(Expander& expander, std::string_view name) {
  const std::string expanded = expander.Expand(name);
  const std::string_view trimmed = Trim(expanded);
  if (expanded.empty())
    throw ErrorAt(ErrorKind::kSyntax, expander.location(), "empty variable name");
  return expander.variables().Intern(trimmed.empty() ? expanded : trimmed);
}

void AssignGlobal(Expander& expander, Symbol& symbol, const Assignment& assignment) {
  expander.variables().BeforeAssignment(symbol);
  const Variable* const existing = expander.Find(symbol);
  if (existing != nullptr && assignment.op == Operator::kAppend) {
    StoreAppended(expander, symbol.global, *existing, assignment);
  } else if (existing == nullptr || assignment.op != Operator::kConditional) {
    StoreNew(expander, symbol.global, assignment);
  }
  ApplyModifiers(expander.variables(), symbol, symbol.global, assignment.modifiers);
  if (symbol.kind == Symbol::Kind::kMakeflags) expander.host().OnMakeflagsAssigned();
}

void AssignInSet(Expander& expander, VariableSet& set, Symbol& symbol,
                 const Assignment& assignment) {
  PWB_CHECK(expander.target() != nullptr && expander.target()->scope()->variables == &set);
  // As in GNU make, `export` goes to the variable that `?=` finds, even if that is the global one.
  Variable* const existing =
      assignment.op == Operator::kConditional ? expander.Find(symbol) : nullptr;
  if (existing != nullptr)
    return ApplyModifiers(expander.variables(), symbol, *existing,
                          {.exported = assignment.modifiers.exported});
  Variable& variable = set.FindOrAdd(symbol);
  if (assignment.op == Operator::kAppend && variable.defined()) {
    StoreAppended(expander, variable, variable, assignment);
  } else {
    StoreNew(expander, variable, assignment);
    variable.appends = assignment.op == Operator::kAppend;
  }
  ApplyModifiers(expander.variables(), symbol, variable, assignment.modifiers);
}

// A target's assignment, unlike a global one, is no challenge to a variable from the environment.
bool IsSetByUser(const Symbol& symbol, Origin origin) {
  const Variable& global = symbol.global;
  return global.defined() && global.origin > origin && global.origin != Origin::kOverride;
}

void YieldToUser(VariableSet& set, const Symbol& symbol) {
  Variable* const variable = set.Find(symbol);
  if (variable == nullptr || !IsSetByUser(symbol, variable->origin)) return;
  variable->Set(symbol.global.value, symbol.global.flavor, symbol.global.origin);
  variable->appends = false;
}

void Undefine(Expander& expander, Symbol& symbol, Origin origin) {
  Variable& variable = symbol.global;
  if (!MayChange(expander, variable, origin)) return;
  expander.variables().BeforeAssignment(symbol);
  variable.Set("", Flavor::kUndefined, Origin::kDefault);
  variable.exported = Export::kUnspecified;
  variable.is_private = false;
}

}  // namespace pwb::make
