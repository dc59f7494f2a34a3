#include "applets/lex/syntax/routines.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "applets/lex/syntax/user_code.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

std::vector<Excerpt> CodeAtFileScope(const Specification& specification) {
  std::vector<Excerpt> pieces = specification.top_code;
  for (const auto* more : {&specification.declarations_code, &specification.closing_code})
    pieces.insert(pieces.end(), more->begin(), more->end());
  return pieces;
}

// A grammar's header has only tokens, but any other of the program's own may declare anything.
bool IncludesOwnHeader(const Excerpt& code) {
  if (!Contains(code.text, "include")) return false;
  CodeTokens tokens(code);
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    if (token != "include") continue;
    const std::string_view name = tokens.Next();
    if (name.starts_with('"') && !name.ends_with(".tab.h\"")) return true;
  }
  return false;
}

// Not one of a member or in a namespace, as in `log.output(c)`.
std::optional<SourceLocation> FindCall(const Excerpt& code, std::string_view name) {
  if (!Contains(code.text, name)) return std::nullopt;
  CodeTokens tokens(code);
  std::string_view previous;
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    const bool is_qualified = previous == "." || previous == ">" || previous == ":";
    if (token == name && !is_qualified && CodeTokens(tokens).Next() == "(")
      return tokens.PlaceOf(token);
    previous = token;
  }
  return std::nullopt;
}

void WarnOfMissingOutput(std::span<const Excerpt> outside, Specification& specification) {
  const auto calls = [](const Action& action) { return FindCall(action.code, "output"); };
  const auto caller = std::ranges::find_if(
      specification.actions, [&](const Action& action) { return calls(action).has_value(); });
  if (caller == specification.actions.end()) return;
  if (AnyMentions(outside, "output") || AnyMentions(specification.entry_code, "output") ||
      std::ranges::any_of(outside, IncludesOwnHeader))
    return;
  specification.warnings.push_back(
      {calls(*caller).value_or(caller->code.start),
       "output is not defined; only a scanner made with --traditional has it"});
}

// A source that names YY_INPUT or FLEX_SCANNER knows how today's scanners read.
void WarnOfIdleRoutines(std::span<const Excerpt> outside, Specification& specification) {
  const auto replaces = [&](std::string_view name) {
    return DeclaresFunction(outside, name) || AnyMentions(outside, "define", name);
  };
  if (!AnyMentions(outside, "unput") || !replaces("input") || !replaces("unput")) return;
  if (AnyMentions(outside, "YY_INPUT") || AnyMentions(outside, "FLEX_SCANNER")) return;
  specification.warnings.push_back(
      {specification.rules_start,
       "these rules will not read through the source's own input and unput; that takes "
       "--traditional"});
}

}  // namespace

void ExamineRoutines(Specification& specification) {
  const std::vector<Excerpt> outside = CodeAtFileScope(specification);
  if (specification.settings.traditional) {
    specification.own_functions = {.input = DeclaresFunction(outside, "input"),
                                   .unput = DeclaresFunction(outside, "unput"),
                                   .output = DeclaresFunction(outside, "output")};
  } else if (!specification.settings.is_class) {
    WarnOfMissingOutput(outside, specification);
    WarnOfIdleRoutines(outside, specification);
  }
}

}  // namespace pwb::lex
