// Choosing, calling indirectly, and steering the input.
#include "applets/m4/builtins/catalog.h"
#include "applets/m4/builtins/families.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/stack.h"

namespace pwb::m4 {
namespace {

void Ifdef(const Call& call) {
  const bool is_defined = call.state.symbols.FindDefined(call.arguments[1]) != nullptr;
  call.out.Add(call.arguments.RopeAt(is_defined ? 2 : 3));
}

// With one argument it is a comment.
void Ifelse(const Call& call) {
  const Arguments& arguments = call.arguments;
  const size_t count = arguments.count();
  if (count == 1) return;
  if (count == 2) return call.WarnOfTooFewArguments();
  if (count % 3 == 2) call.WarnOfExcessArguments();
  size_t first = 1;
  for (; first + 2 <= count; first += 3) {
    if (arguments.RopeAt(first) == arguments.RopeAt(first + 1))
      return call.out.Add(arguments.RopeAt(first + 2));
  }
  call.out.Add(arguments.RopeAt(first));
}

void Shift(const Call& call) { call.out.AddQuotedList(call.arguments, 2); }

// The call that the first argument names, with the others. None if that is no name.
std::optional<Call> InnerCall(const Call& call) {
  CheckStack("indirect call");
  if (call.arguments.BuiltinAt(1) != nullptr) {
    call.WarnOfInvalidName();
    return std::nullopt;
  }
  return Call{call.state, call.arguments[1], call.location, call.arguments.WithoutFirst(),
              call.out};
}

void Indir(const Call& call) {
  const std::optional<Call> inner = InnerCall(call);
  if (!inner) return;
  const Symbol* const symbol = call.state.symbols.FindDefined(inner->name);
  if (symbol == nullptr) return call.WarnOfUndefined(inner->name);
  inner->Invoke(*symbol->definition());
}

void CallBuiltin(const Call& call) {
  const std::optional<Call> inner = InnerCall(call);
  if (!inner) return;
  const Builtin* const builtin = FindBuiltin(inner->name);
  if (builtin == nullptr) return call.Warn(Concat("undefined builtin `", inner->name, '\''));
  inner->Invoke(*builtin);
}

void Changequote(const Call& call) {
  const Arguments& arguments = call.arguments;
  call.state.syntax.SetQuotes(arguments.count() > 0 ? arguments[1] : Syntax::kOpenQuote,
                              arguments.count() > 1 ? arguments[2] : Syntax::kCloseQuote);
}

void Changecom(const Call& call) {
  call.state.syntax.SetComments(call.arguments[1], call.arguments[2]);
}

void Dnl(const Call& call) {
  if (!call.state.input.SkipLine()) call.Warn("Warning: end of file treated as newline");
}

void Wrap(const Call& call) {
  const size_t limit = call.state.settings.limits.nested_inputs;
  if (call.state.wrapped.size() >= limit)
    throw Error(ErrorKind::kLimit,
                Concat("more than ", limit, " texts are wrapped: endless recursion?"));
  const bool joins = call.state.settings.dialect == Dialect::kGnu;
  call.state.wrapped.push_back(
      {joins ? call.arguments.Join(' ') : std::string(call.arguments[1]), call.location});
}

void Exit(const Call& call) {
  int status = call.arguments.count() == 0 ? 0 : call.NumberAt(1).value_or(1);
  if (status < 0 || status > UINT8_MAX) {
    call.Warn(Concat("exit status out of range: `", status, '\''));
    status = 1;
  }
  throw ExitRequest{status != 0 ? status : call.state.reporter.status()};
}

}  // namespace

std::span<const Builtin> ControlBuiltins() {
  static constexpr Builtin kTable[] = {
      {"builtin", CallBuiltin, 1, Builtin::kAny, Builtin::kGnuOnly | Builtin::kTakesBuiltins},
      {"changecom", Changecom, 0, 2, Builtin::kChanges},
      {"changequote", Changequote, 0, 2, Builtin::kChanges},
      {"dnl", Dnl, 0, 0},
      {"ifdef", Ifdef, 2, 3},
      {"ifelse", Ifelse, 1, Builtin::kAny},
      {"indir", Indir, 1, Builtin::kAny, Builtin::kGnuOnly | Builtin::kTakesBuiltins},
      {"m4exit", Exit, 0, 1},
      {"m4wrap", Wrap, 1, Builtin::kAny},
      {"shift", Shift, 1, Builtin::kAny},
  };
  return kTable;
}

}  // namespace pwb::m4
