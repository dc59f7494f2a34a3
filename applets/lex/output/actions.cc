#include "applets/lex/output/actions.h"

#include <algorithm>

#include "applets/lex/syntax/user_code.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::lex {
namespace {

// Compilers take letters in UTF-8, but not in KOI-8 or Latin-1.
bool HasForeignName(const Condition& condition) { return !IsUtf8(condition.name); }

void PrintWithConditionNumbers(std::span<const Condition> conditions, const Excerpt& code,
                               CodeWriter& out) {
  const char* copied = code.text.data();
  CodeTokens tokens(code);
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    if (IsUtf8(token)) continue;
    const auto named = std::ranges::find(conditions, token, &Condition::name);
    if (named == conditions.end()) continue;
    out.Print(std::string_view(copied, token.data()), named - conditions.begin());
    copied = token.data() + token.size();
  }
  out.Print(std::string_view(copied, code.text.data() + code.text.size()));
}

void PrintAction(const Specification& specification, const Action& action, CodeWriter& out) {
  for (const RuleNumber rule : action.rules) out.Print("    case ", rule, ":\n");
  for (const ConditionNumber condition : action.end_of_file_in) {
    out.Print("    case YY_STATE_EOF(", condition, "):\n");
  }
  if (action.end_of_file_in.empty()) {
    out.Print("      { YY_RULE_SETUP\n");
  } else if (action.rules.empty()) {
    out.Print("      {\n");
  } else {
    out.Print("      { if (yy_act <= YY_NUM_RULES) { YY_RULE_SETUP }\n");
  }
  PrintCode(specification, {&action.code, 1}, out);
  out.Print("      YY_BREAK }\n");
}

}  // namespace

void PrintCode(const Specification& specification, std::span<const Excerpt> pieces,
               CodeWriter& out) {
  for (const Excerpt& code : pieces) {
    out.BeginUserCode(*code.start.source, code.start.offset);
    if (!IsAscii(code.text) && std::ranges::any_of(specification.conditions, HasForeignName)) {
      PrintWithConditionNumbers(specification.conditions, code, out);
    } else {
      out.Print(code.text);
    }
  }
  if (!pieces.empty()) out.EndUserCode();
}

void PrintConditions(const Specification& specification, CodeWriter& out) {
  for (size_t number = 0; number < specification.conditions.size(); ++number) {
    const Condition& condition = specification.conditions[number];
    if (HasForeignName(condition) || Contains(condition.name, '-')) continue;
    out.Print("#define ", condition.name, ' ', number, '\n');
  }
}

void PrintActions(const Specification& specification, CodeWriter& out) {
  for (const Action& action : specification.actions) {
    // An <<EOF>> rule that came too late for all its conditions has no case.
    if (!action.rules.empty() || !action.end_of_file_in.empty()) {
      PrintAction(specification, action, out);
    }
    PrintCode(specification, action.code_after, out);
  }
}

void PrintSplits(const Automaton& automaton, CodeWriter& out) {
  for (const auto& [rule, kind, value] : automaton.splits) {
    out.Print("    case ", rule, ": ");
    switch (kind) {
      case Split::Kind::kFixedContext: out.Print("yy_cp -= ", value); break;
      case Split::Kind::kFixedHead: out.Print("yy_cp = yy_bp + ", value); break;
      case Split::Kind::kSearch: out.Print("YY_FIND_HEAD(", value, ')'); break;
    }
    out.Print("; break;\n");
  }
}

std::vector<TokenUse> FindTokenUses(const Specification& specification) {
  std::vector<TokenUse> uses(specification.default_rule() + 1, TokenUse::kTaken);
  for (const Action& action : specification.actions) {
    // With yymore, any token may have to end a longer one.
    const bool drops = !specification.uses_yymore && DoesNothing(action.code);
    for (const RuleNumber rule : action.rules) {
      if (drops) uses[rule] = TokenUse::kDropped;
      if (specification.rule(rule).pattern.context) uses[rule] = TokenUse::kSplit;
    }
  }
  return uses;
}

}  // namespace pwb::lex
