#include "applets/make/lang/expander.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "applets/make/base/lexical.h"
#include "applets/make/base/pattern.h"
#include "applets/make/base/words.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

// make gives these a meaning, so a makefile may test them without setting them.
constexpr std::string_view kOptionalVariables =
    "MAKECMDGOALS MAKE_RESTARTS MAKE_TERMOUT MAKE_TERMERR MAKEOVERRIDES .DEFAULT GNUMAKEFLAGS "
    "-*-command-variables-*- -*-eval-flags-*- VPATH GPATH";

// A tree is several times the size of its text, and a makefile may generate variables by the
// hundred thousand that are each used a few times: Buildroot's trees took 40 MB. So only those of
// this much text are kept, the latest; but a variable that has had to be parsed this often keeps
// its own.
constexpr size_t kTextOfRecentTrees = size_t{64} << 10;
constexpr int kParsingsOfBusyVariable = 16;

std::string NamesOfVariables(Variables& variables) {
  std::string names;
  WordWriter writer(names);
  for (const Symbol& symbol : variables.all()) {
    if (symbol.global.defined()) writer.Add(symbol.name);
  }
  return names;
}

}  // namespace

const Function* FindFunction(std::string_view name) {
  for (const auto table : {ControlFunctions(), TextFunctions(), FileFunctions()}) {
    const auto found = std::ranges::find(table, name, &Function::name);
    if (found != table.end()) return &*found;
  }
  return nullptr;
}

std::string FoldNewlines(std::string_view output, TrailingNewlines trailing) {
  std::string value = ReplaceAll(output.substr(0, output.find('\0')), "\r\n", "\n");
  while (value.ends_with('\n')) {
    value.pop_back();
    if (trailing == TrailingNewlines::kDropLast) break;
  }
  std::ranges::replace(value, '\n', ' ');
  return value;
}

std::string Expander::Expand(std::string_view text) {
  if (!Contains(text, '$')) return std::string(text);
  std::string out;
  AppendExpansion(text, out);
  return out;
}

[[gnu::noinline]] void Expander::AppendExpansion(std::string_view text, std::string& out) {
  while (!text.empty()) Evaluate(TakeSequence(text, variables_, Uses::kFew), out);
}

void Expander::Evaluate(const Expression& expression, std::string& out) {
  Evaluate(expression.nodes(), out);
  if (!expression.unparsed().empty()) AppendExpansion(expression.unparsed(), out);
}

std::string Expander::Evaluate(const Sequence& sequence) {
  std::string out;
  Evaluate(sequence, out);
  return out;
}

void Expander::Evaluate(std::span<const Node> sequence, std::string& out) {
  if (StackIsLow())
    Fail(ErrorKind::kLimit,
         "expansion nested too deeply (does a function call itself without end?)");
  for (const Node& node : sequence) {
    switch (node.kind) {
      case Node::Kind::kText: out += node.text; break;
      case Node::Kind::kVariable: AppendReference(*node.symbol, out); break;
      case Node::Kind::kSubstitution: AppendSubstitution(*node.symbol, node.text, out); break;
      case Node::Kind::kComputed: AppendComputed(node.arguments[0], out); break;
      case Node::Kind::kUnknown: AppendSpelled(node.text, out); break;
      case Node::Kind::kCall: AppendCall(node, out); break;
      case Node::Kind::kUnterminated:
      case Node::Kind::kTooDeep: FailOnMistake(node);
    }
    CheckTextSize(out.size());
  }
}

std::string Expander::ValueOf(std::string_view name) {
  std::string value;
  Symbol* const symbol = variables_.Find(name);
  if (symbol != nullptr && Find(*symbol) != nullptr) AppendReference(*symbol, value);
  return value;
}

// The values that come before any assignment: local, automatic and computed ones.
Variable* Expander::FindUnscoped(Symbol& symbol) {
  if (symbol.local != nullptr || symbol.kind == Symbol::Kind::kPlain) return symbol.local;
  if (symbol.kind == Symbol::Kind::kListOfVariables)
    symbol.global.Set(NamesOfVariables(variables_), Flavor::kSimple, Origin::kDefault);
  const bool automatic = symbol.kind == Symbol::Kind::kAutomatic && target_ != nullptr;
  return automatic ? target_->Automatic(symbol.name[0]) : nullptr;
}

Variable* Expander::Find(Symbol& symbol) {
  Variable* const unscoped = FindUnscoped(symbol);
  return unscoped != nullptr ? unscoped : Definitions(symbol, target_).Next();
}

Variable* Expander::Find(std::string_view name) {
  Symbol* const symbol = variables_.Find(name);
  return symbol != nullptr ? Find(*symbol) : nullptr;
}

void Expander::AppendReference(Symbol& symbol, std::string& out) {
  if (const Variable* const unscoped = FindUnscoped(symbol)) {
    out += unscoped->value;
    return;
  }
  Definitions definitions(symbol, target_);
  if (Variable* const variable = definitions.Next()) {
    AppendValue(symbol, *variable, definitions, out);
  } else if (settings_.warn_undefined) {
    WarnUndefined(symbol.name);
  }
}

void Expander::AppendCalled(Symbol& symbol, std::string& out) {
  Variable* const variable = Find(symbol);
  if (variable == nullptr) return AppendReference(symbol, out);
  const ScopedValue call(variable->called, true);
  AppendReference(symbol, out);
}

void Expander::AppendValue(Symbol& symbol, Variable& variable, Definitions definitions,
                           std::string& out) {
  if (variable.flavor == Flavor::kSimple && !variable.appends) {
    out += variable.value;
    return;
  }
  const ScopedValue blame(definition_,
                          variable.location.is_known() ? &variable.location : definition_);
  if (variable.expanding && !variable.called) {
    if (rehearsal_ != nullptr) return;  // As in `V = $(eval V := $(shell ...))$(V)`.
    if (!exporting_to_shell_)
      Fail(ErrorKind::kRuntime,
           Concat("Recursive variable '", symbol.name, "' references itself (eventually)"));
    const char* const given = std::getenv(symbol.name.data());
    out += given != nullptr ? given : "";
    return;
  }
  const ScopedValue expanding(variable.expanding, true);
  if (Variable* const inherited = variable.appends ? definitions.Next() : nullptr) {
    CheckStack("inherited variables");
    const size_t start = out.size();
    AppendValue(symbol, *inherited, definitions, out);
    if (out.size() > start) out += ' ';
  }
  AppendOwnValue(symbol, variable, out);
}

void Expander::AppendOwnValue(Symbol& symbol, Variable& variable, std::string& out) {
  if (variable.parsed == nullptr) {
    if (variable.flavor == Flavor::kSimple || !Contains(variable.value, '$')) {
      out += variable.value;
      return;
    }
    Parse(symbol, variable);
  }
  const std::shared_ptr<const Expression> running = variable.parsed;
  Evaluate(*running, out);
}

// Only a global variable is sure to outlive its place in the queue.
[[gnu::noinline]] void Expander::Parse(Symbol& symbol, Variable& variable) {
  while (text_of_recent_trees_ > kTextOfRecentTrees) {
    const RecentTree oldest = recent_trees_.front();
    recent_trees_.pop_front();
    text_of_recent_trees_ -= oldest.text_size;
    oldest.variable->parsed.reset();
    has_dropped_trees_ = true;
  }
  const bool stays = &variable != &symbol.global || variable.parsings == kParsingsOfBusyVariable;
  const Uses uses = has_dropped_trees_ && !stays ? Uses::kFew : Uses::kMany;
  variable.parsed = std::make_shared<Expression>(variable.value, variables_, uses);
  if (stays) return;
  ++variable.parsings;
  recent_trees_.push_back({&variable, variable.value.size()});
  text_of_recent_trees_ += variable.value.size();
}

// `rule` is `from=to`. Without a `%` it applies to the ends of words.
[[gnu::noinline]] void Expander::AppendSubstitution(Symbol& symbol, std::string_view rule,
                                                    std::string& out) {
  const size_t equals = rule.find('=');
  PWB_CHECK(equals != kNowhere);
  const std::string_view to = rule.substr(equals + 1);
  const Pattern from = Pattern::Parse(rule.substr(0, equals));
  std::string value;
  AppendReference(symbol, value);
  if (from.has_stem) return SubstituteWords(out, from, Pattern::Parse(to), value);
  SubstituteWords(out, Pattern::Around("", from.prefix), Pattern::Around("", to), value);
}

[[gnu::noinline]] void Expander::AppendComputed(const Sequence& name, std::string& out) {
  AppendSpelled(Evaluate(name), out);
}

[[gnu::noinline]] void Expander::AppendSpelled(std::string_view reference, std::string& out) {
  const size_t colon = FindSubstitution(reference);
  Symbol* const symbol = variables_.Find(reference.substr(0, colon));
  if (symbol == nullptr) {
    if (settings_.warn_undefined) WarnUndefined(reference.substr(0, colon));
  } else if (colon == kNowhere) {
    AppendReference(*symbol, out);
  } else {
    AppendSubstitution(*symbol, reference.substr(colon + 1), out);
  }
}

void Expander::AppendCall(const Node& call, std::string& out) {
  CheckArgumentCount(*call.function, call.arguments.size());
  if (call.function->lazy != nullptr) return call.function->lazy(*this, call.arguments, out);
  AppendEagerCall(call, out);
}

[[gnu::noinline]] void Expander::AppendEagerCall(const Node& call, std::string& out) {
  const size_t count = call.arguments.size();
  PWB_CHECK(count <= Function::kMostValues);
  std::array<std::string, Function::kMostValues> storage;
  std::array<std::string_view, Function::kMostValues> values;
  const bool borrows = borrows_values_ && !call.function->changes_variables;
  for (size_t i = 0; i < count; ++i)
    values[i] = View(call.arguments[i], borrows && i + 1 == count, storage[i]);
  call.function->eager(*this, {values.data(), count}, out);
}

// Expands without copying where it can. A variable's value may be borrowed only if nothing more
// will be expanded before the view is used.
std::string_view Expander::View(const Sequence& sequence, bool may_borrow, std::string& storage) {
  if (sequence.size() == 1) {
    const Node& node = sequence[0];
    if (node.kind == Node::Kind::kText) return node.text;
    const Variable* const variable =
        may_borrow && node.kind == Node::Kind::kVariable ? Find(*node.symbol) : nullptr;
    if (variable != nullptr && variable->flavor == Flavor::kSimple && !variable->appends)
      return variable->value;
  }
  Evaluate(sequence, storage);
  return storage;
}

void Expander::Apply(const Function& function, std::span<const std::string> arguments,
                     std::string& out) {
  CheckArgumentCount(function, arguments.size());
  arguments = arguments.first(std::min(arguments.size(), function.most));
  if (arguments.empty()) return;
  if (function.eager != nullptr)
    return function.eager(*this, std::vector<std::string_view>(arguments.begin(), arguments.end()),
                          out);
  std::vector<Sequence> parsed;
  for (const std::string_view argument : arguments) {
    const bool trimmed = parsed.size() < function.trimmed;
    parsed.push_back(ParseSequence(trimmed ? Trim(argument) : argument, variables_));
  }
  function.lazy(*this, parsed, out);
}

void Expander::CheckArgumentCount(const Function& function, size_t count) const {
  if (count < function.least) [[unlikely]]
    Fail(ErrorKind::kSyntax, Concat("insufficient number of arguments (", count, ") to function '",
                                    function.name, '\''));
}

void Expander::WarnUndefined(std::string_view name) {
  if (rehearsal_ == nullptr && std::ranges::count(SplitWords(kOptionalVariables), name) == 0)
    console_.Warn(location_, Concat("warning: undefined variable '", name, '\''));
}

void Expander::Fail(ErrorKind kind, std::string message) const {
  throw ErrorAt(kind, Blamed(), std::move(message));
}

void Expander::FailOnTextSize() const {
  Fail(ErrorKind::kLimit, Concat("expansion has grown to ", settings_.most_text_megabytes,
                                 " MB (does it never end?)"));
}

// Of all the errors of an expansion, only that of a missing bracket has an offset: the piece at
// fault is the reference, from its start. The parser, which has the line, makes a caret of that.
void Expander::FailOnMistake(const Node& node) const {
  if (node.kind == Node::Kind::kTooDeep)
    Fail(ErrorKind::kLimit, Concat("references nested more than ", kDeepestReference, " deep"));
  std::string message = "unterminated variable reference";
  if (node.function != nullptr)
    message = Concat("unterminated call to function '", node.function->name, "': missing '",
                     node.text, '\'');
  throw ErrorAt(ErrorKind::kSyntax, Blamed(), std::move(message)).AtOffset(0);
}

}  // namespace pwb::make
