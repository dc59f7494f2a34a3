#include "applets/m4/builtins/builtin.h"

#include <array>

#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

constexpr std::array kFamilies = {ArithmeticBuiltins, ControlBuiltins, DebuggingBuiltins,
                                  DefinitionBuiltins, FileBuiltins,    FormatBuiltins,
                                  PatternBuiltins,    StringBuiltins};

void Unknown(const Call& call) { call.WarnOfUnknownBuiltin(call.name); }

}  // namespace

constexpr Builtin kUnknownBuiltin = {"placeholder", Unknown, 0, Builtin::kAny};

const Builtin* FindBuiltin(std::string_view name) {
  for (const auto family : kFamilies) {
    for (const Builtin& builtin : family()) {
      if (builtin.name == name) return &builtin;
    }
  }
  return nullptr;
}

void DefineBuiltins(State& state, std::string_view prefix) {
  const bool gnu = state.settings.dialect == Dialect::kGnu;
  for (const auto family : kFamilies) {
    for (const Builtin& builtin : family()) {
      if (gnu || (builtin.traits & Builtin::kGnuOnly) == 0)
        state.symbols.Intern(Concat(prefix, builtin.name)).Define("", &builtin);
    }
  }
  if (gnu) state.symbols.Intern("__gnu__").Define("");
  state.symbols.Intern(gnu ? "__unix__" : "unix").Define("");
}

LeadingInteger ReadLeadingInteger(std::string_view text) {
  while (!text.empty() && IsSpace(text[0])) text.remove_prefix(1);
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  LeadingInteger number;
  size_t digits = 0;
  for (; digits < text.size() && IsDigit(text[digits]); ++digits) {
    const int digit = text[digits] - '0';
    number.overflowed |= __builtin_mul_overflow(number.value, 10, &number.value);
    number.overflowed |=
        __builtin_add_overflow(number.value, negative ? -digit : digit, &number.value);
  }
  if (number.overflowed) number.value = negative ? INT64_MIN : INT64_MAX;
  number.is_whole = digits > 0 && digits == text.size();
  return number;
}

void Call::AddQuotedName(std::string_view text) const {
  out.text().Append(Concat(state.syntax.quotes().open, text, state.syntax.quotes().close));
}

void Call::WarnOfBuiltin(std::string_view problem) const {
  Warn(Concat(problem, " builtin `", name, '\''));
}

void Call::WarnOfTooFewArguments() const {
  if (!state.settings.quiet) WarnOfBuiltin("Warning: too few arguments to");
}

void Call::WarnOfExcessArguments() const {
  if (!state.settings.quiet)
    Warn(Concat("Warning: excess arguments to builtin `", name, "' ignored"));
}

void Call::WarnOfInvalidName() const {
  Warn(Concat("Warning: ", name, ": invalid macro name ignored"));
}

void Call::WarnOfUndefined(std::string_view macro) const {
  Warn(Concat("undefined macro `", macro, '\''));
}

void Call::WarnOfUnknownBuiltin(std::string_view macro) const {
  Warn(Concat("builtin `", macro, "' requested by frozen file is not supported"));
}

std::optional<int32_t> Call::NumberAt(size_t number) const {
  const std::string_view text = arguments[number];
  const LeadingInteger integer = ReadLeadingInteger(text);
  if (text.empty()) {
    WarnOfBuiltin("empty string treated as 0 in");
  } else if (!integer.is_whole) {
    WarnOfBuiltin("non-numeric argument to");
    return std::nullopt;
  } else if (IsSpace(text[0])) {
    WarnOfBuiltin("leading whitespace ignored in");
  } else if (integer.overflowed) {
    WarnOfBuiltin("numeric overflow detected in");
  }
  return static_cast<int32_t>(integer.value);
}

void Call::RefuseInSandbox(std::string_view action) const {
  if (state.settings.sandbox)
    throw Error(Concat(name, ": ", action, " is not allowed with --sandbox"));
}

}  // namespace pwb::m4
