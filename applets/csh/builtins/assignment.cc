// The builtins that set and unset variables.
#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/pattern.h"
#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/expression.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/state/special_variables.h"
#include "applets/csh/state/unsupported.h"
#include "core/base/check.h"

namespace pwb::csh {
namespace {

// `name` or `name[index]`, and what is left of its word.
struct Target {
  Variables::Pin variable;
  std::optional<size_t> index;  // From 0, and in range.
  Field rest;
};

Target ParseTarget(Shell& shell, const Field& word, std::string_view builtin) {
  const size_t size = NameSize(word.text);
  Variables::Pin variable = WritableVariable(shell.state, word.text.substr(0, size), builtin);
  if (size == word.text.size() || word.text[size] != '[')
    return {std::move(variable), std::nullopt, word.From(size)};
  const size_t close = word.text.find(']', size);
  const std::optional<int64_t> number =
      close == std::string_view::npos ? std::nullopt
                                      : ParseInteger(word.text.substr(size + 1, close - size - 1));
  if (!number) Fail(builtin, ": Subscript error.");
  if (!variable->is_set()) Fail(variable->name(), ": Undefined variable.");
  if (*number < 1 || *number > std::ssize(variable->words()))
    Fail(builtin, ": Subscript out of range.");
  return {std::move(variable), *number - 1, word.From(close + 1)};
}

const Field& TakeField(Fields& words) {
  PWB_CHECK(!words.empty());
  const Field& first = words[0];
  words = words.subspan(1);
  return first;
}

void ListVariables(Shell& shell, bool read_only) {
  for (const Variable* variable : shell.state.variables.SortedShellVariables()) {
    if (variable->read_only == read_only)
      shell.io.Write(FormatDefinition(variable->name(), variable->words()));
  }
}

struct SetFlags {
  bool read_only = false;
  bool keep_first = false;
  bool keep_last = false;
};

SetFlags TakeSetFlags(Fields& words) {
  SetFlags flags;
  for (; !words.empty(); TakeField(words)) {
    if (words[0].text == "-r") {
      flags.read_only = true;
    } else if (words[0].text == "-f") {
      flags.keep_first = true;
    } else if (words[0].text == "-l") {
      flags.keep_last = true;
    } else {
      break;
    }
  }
  return flags;
}

Fields WithoutDuplicates(Shell& shell, Fields words, bool keep_last) {
  FieldList& unique = shell.expansion.workspace.NewList();
  StringSet seen;
  for (size_t i = 0; i < words.size(); ++i) {
    const Field& word = words[keep_last ? words.size() - 1 - i : i];
    if (seen.emplace(word.text).second) unique.push_back(word);
  }
  if (keep_last) std::ranges::reverse(unique);
  return unique;
}

// Takes what follows the name: nothing, `=word`, `= word`, or a list in parentheses after either.
Fields TakeValue(const Call& call, Fields& words, Field& rest) {
  const bool has_own_sign = rest.text.empty() && !words.empty() && words[0].text == "=";
  if (has_own_sign) {
    TakeField(words);
  } else if (rest.text.empty()) {
    return {&rest, 1};
  } else if (rest.text[0] == '=') {
    rest = rest.From(1);
  } else {
    call.Reject("Variable name must contain alphanumeric characters.");
  }
  if (!rest.text.empty() || words.empty()) return {&rest, 1};
  if (words[0].op != Op::kOpen) return {has_own_sign ? &TakeField(words) : &rest, 1};
  const auto close = std::ranges::find(words, Op::kClose, &Field::op);
  if (close == words.end()) call.Reject("Missing ')'.");
  const Fields list(words.begin() + 1, close);
  words = Fields(close + 1, words.end());
  return list;
}

void RefuseIfUnsupported(Shell& shell, const Variable& variable) {
  const std::string_view feature = UnsupportedPartOf(variable);
  if (!feature.empty())
    Report(shell, Error(Concat(variable.name(), ": ", feature, " is not supported.")));
}

void Set(const Call& call) {
  Shell& shell = call.shell;
  Fields words = call.arguments();
  const SetFlags flags = TakeSetFlags(words);
  if (words.empty()) return ListVariables(shell, flags.read_only);
  while (!words.empty()) {
    Target target = ParseTarget(shell, TakeField(words), "set");
    const size_t words_before = words.size();
    const bool is_bare = target.rest.text.empty();
    Fields value = Expand(shell.expansion, TakeValue(call, words, target.rest), "set");
    if (flags.keep_first || flags.keep_last)
      value = WithoutDuplicates(shell, value, flags.keep_last);
    const bool only_protects = flags.read_only && is_bare && words.size() == words_before;
    if (target.index) {
      target.variable->Edit().AssignAt(*target.index, JoinFields(value));
    } else if (!only_protects || !target.variable->is_set()) {
      target.variable->Assign(value);
    }
    target.variable->read_only = flags.read_only;
    NoteChange(shell.state, *target.variable);
    if (target.variable->watched) RefuseIfUnsupported(shell, *target.variable);
  }
}

// A value that holds a backquoted command stands for its output.
int64_t CurrentNumber(Shell& shell, const Target& target) {
  const Variable& variable = *target.variable;
  std::string_view text = target.index ? variable.words()[*target.index] : variable.first();
  if (text.size() > 1 && text.starts_with('`') && text.ends_with('`'))
    text = Trim(shell.expansion.workspace.Keep(
        shell.runner.CaptureOutput(text.substr(1, text.size() - 2))));
  return ToNumber(shell.expansion, text, "@");
}

// `first` is the part of the expression that was joined to the `=`.
int64_t TakeAssignedExpression(Shell& shell, Field first, Fields& words) {
  if (!first.text.empty()) {
    if (!first.quoted) first.op = ClassifyWord(first.text);
    FieldList& joined = shell.expansion.workspace.NewList();
    joined.push_back(first);
    joined.insert(joined.end(), words.begin(), words.end());
    words = joined;
  }
  if (words.empty()) FailSyntax("@: Assignment missing expression.");
  return TakeExpression(shell.expansion, words, "@");
}

int64_t TakeNewNumber(Shell& shell, const Target& target, Fields& words) {
  if (target.rest.text.empty() && words.empty()) FailSyntax("@: Assignment missing expression.");
  const Field operation = target.rest.text.empty() ? TakeField(words) : target.rest;
  const std::string_view sign = operation.text;
  if (IsStepSign(sign))
    return Calculate(Op::kAdd, CurrentNumber(shell, target), sign[0] == '+' ? 1 : -1);
  if (sign.starts_with('=')) return TakeAssignedExpression(shell, operation.From(1), words);
  if (!StartsWithCompoundSign(sign)) FailSyntax("@: Unknown operator.");
  const int64_t right = TakeAssignedExpression(shell, operation.From(2), words);
  return Calculate(FindOperator(sign.substr(0, 1)), CurrentNumber(shell, target), right);
}

void AssignNumber(Shell& shell, const Field& name, Fields& words) {
  RequireSubstituted(shell.expansion, name);
  const Target target = ParseTarget(shell, name, "@");
  const int64_t value = TakeNewNumber(shell, target, words);
  if (target.index) {
    target.variable->Edit().AssignAt(*target.index, Piece(value).text());
  } else {
    target.variable->AssignNumber(value);
  }
  NoteChange(shell.state, *target.variable);
}

void At(const Call& call) {
  Fields words = call.arguments();
  if (call.name().size() > 1) {
    AssignNumber(call.shell, call.words[0].From(1), words);
  } else if (words.empty()) {
    ListVariables(call.shell, false);
  }
  while (!words.empty()) {
    const Field& name = TakeField(words);
    AssignNumber(call.shell, name, words);
  }
}

// Those that `pattern` names, among all that `list` gives. Each is freed with its pin, if it then
// has no value.
template <typename List>
std::vector<Variables::Pin> VariablesMatching(State& state, std::string_view pattern,
                                              const List& list) {
  std::vector<Variables::Pin> found;
  if (!IsPattern(pattern)) {
    found.emplace_back(state.variables, pattern);
    return found;
  }
  for (Variable* variable : list()) {
    if (Matches(pattern, variable->name(), state.utf8))
      found.emplace_back(state.variables, *variable);
  }
  return found;
}

void Unset(const Call& call) {
  Shell& shell = call.shell;
  const auto all = [&shell] { return shell.state.variables.SortedShellVariables(); };
  for (const Field& pattern : call.arguments()) {
    for (const Variables::Pin& variable : VariablesMatching(shell.state, pattern.text, all)) {
      if (variable->read_only) call.Reject(Concat('$', variable->name(), " is read-only."));
      variable->Unset();
      NoteChange(shell.state, *variable);
    }
  }
}

void Shift(const Call& call) {
  const std::string_view name = call.arguments().empty() ? "argv" : call.words[1].text;
  const Variables::Pin variable = WritableVariable(call.shell.state, name, call.name());
  if (!variable->is_set()) Fail(name, ": Undefined variable.");
  if (variable->size() == 0) call.Reject("No more words.");
  variable->Edit().Keep(1, variable->size() - 1);
  NoteChange(call.shell.state, *variable);
}

void Printenv(const Call& call) {
  Shell& shell = call.shell;
  if (call.arguments().empty()) {
    for (const Variable* variable : shell.state.variables.environment())
      shell.io.Write(Concat(variable->name(), '=', *variable->exported(), '\n'));
  } else if (const auto value = shell.state.variables.Exported(call.words[1].text)) {
    shell.io.Write(Concat(*value, '\n'));
  } else {
    shell.state.SetStatus(1);
  }
}

void Setenv(const Call& call) {
  if (call.arguments().empty()) return Printenv(call);
  const std::string_view name = call.words[1].text;
  // Names like `a.b` are of use to other programs, though `$` cannot reach them.
  std::string checked(name);
  if (!checked.empty()) std::replace(checked.begin() + 1, checked.end(), '.', '_');
  CheckVariableName(checked, call.name());
  SetEnvironment(call.shell.state, name,
                 call.words.size() > 2 ? ExpandJoined(call.shell.expansion, call.words[2]) : "");
}

void Unsetenv(const Call& call) {
  Shell& shell = call.shell;
  const auto all = [&shell] { return shell.state.variables.environment(); };
  for (const Field& pattern : call.arguments()) {
    for (const Variables::Pin& variable : VariablesMatching(shell.state, pattern.text, all))
      UnsetEnvironment(shell.state, *variable);
  }
}

constexpr Builtin kVariableBuiltins[] = {
    {"set", Set},
    {"@", At, 0, Builtin::kAny, Builtin::kLazy},
    {"unset", Unset, 1},
    {"shift", Shift, 0, 1},
    {"setenv", Setenv, 0, 2},
    {"unsetenv", Unsetenv, 1},
    {"printenv", Printenv, 0, 1, Builtin::kOnlyPrints},
};

}  // namespace

std::span<const Builtin> VariableBuiltins() { return kVariableBuiltins; }

}  // namespace pwb::csh
