#include "applets/m4/run/call.h"

#include "applets/m4/syntax/integer.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::m4 {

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
