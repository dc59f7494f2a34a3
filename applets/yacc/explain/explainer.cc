#include "applets/yacc/explain/explainer.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::yacc {
namespace {

constexpr size_t kMostTokensNamed = 8;
constexpr size_t kLongestInput = 60;

std::string SpellSymbols(const Grammar& grammar, std::span<const SymbolId> symbols) {
  std::string text;
  for (const SymbolId symbol : symbols) Append(text, ' ', grammar.NameOf(symbol));
  return text;
}

}  // namespace

std::string ConflictHeading(const Design& design, const Conflict& conflict) {
  const std::span<const SymbolId> tokens = conflict.tokens;
  const size_t named = std::min(tokens.size(), kMostTokensNamed);
  return Concat(conflict.is_shift_reduce() ? "shift" : "reduce", "/reduce conflict on",
                SpellSymbols(design.grammar, tokens.first(named)),
                named < tokens.size() ? Concat(" and ", tokens.size() - named, " more") : "",
                " in state ", conflict.state);
}

Explainer::Explainer(const Design& design, bool with_examples)
    : design_(design), grammar_(design.grammar) {
  if (with_examples && !design.conflicts.empty()) finder_.emplace(grammar_, design.automaton);
}

Explainer::Choice Explainer::ChoiceOf(const Conflict& conflict, RuleId rule) const {
  PWB_CHECK(!conflict.tokens.empty());
  const SymbolId token = conflict.tokens[0];
  if (rule != kNone) {
    const Rule& reduced = grammar_.rules[rule];
    return {{conflict.state, reduced.first_item + reduced.length(), token}};
  }
  const StateId after = design_.automaton[conflict.state].ShiftTarget(token);
  PWB_CHECK(after != kNone);
  return {{conflict.state, design_.automaton[after].kernel[0] - 1}};
}

// Finds the shortest derivation for `leader`, and one for `other` that has the same stack.
bool Explainer::FindOnOneStack(Choice& leader, Choice& other) {
  std::optional<Derivation> led = finder_->Find(leader.goal);
  if (!led) return false;
  DerivationGoal goal = other.goal;
  goal.stack = led->stack;
  std::optional<Derivation> followed = finder_->Find(goal);
  leader.derivation = std::move(led);
  if (!followed) return false;
  other.derivation = std::move(followed);
  return true;
}

std::string Explainer::Explain(const Conflict& conflict) {
  Choice winner = ChoiceOf(conflict, conflict.winner);
  Choice loser = ChoiceOf(conflict, conflict.loser);
  const SymbolId token = conflict.tokens[0];
  const bool shared = finder_ && (FindOnOneStack(loser, winner) || FindOnOneStack(winner, loser));
  std::string text = shared ? Concat("  input:", DescribeInput(*loser.derivation, token)) : "";
  for (const Choice* choice : {&winner, &loser}) {
    text += DescribeChoice(*choice);
    if (!choice->derivation) continue;
    if (!shared) Append(text, "    input:", DescribeInput(*choice->derivation, token));
    Append(text, "    reads:", DescribeReading(*choice->derivation));
  }
  if (!shared && winner.derivation && loser.derivation &&
      design_.settings.method == Method::kLalr) {
    text += "  these inputs differ, but lead to one state; try %define lr.type ielr\n";
  }
  return text;
}

std::string Explainer::DescribeChoice(const Choice& choice) const {
  const Item& item = grammar_.items[choice.goal.item];
  return Concat(item.next == kNone ? "  reduce by rule " : "  shift in rule ", item.rule, " (line ",
                design_.LineOf(item.rule), "): ", FormatItem(grammar_, choice.goal.item), '\n');
}

std::string Explainer::DescribeInput(const Derivation& derivation, SymbolId token) const {
  std::vector<SymbolId> symbols;
  for (const StateId state : std::span(derivation.stack).subspan(1)) {
    symbols.push_back(design_.automaton[state].symbol);
  }
  const std::vector<SymbolId> tokens = finder_->shortest().Tail(symbols, kLongestInput);
  return Concat(tokens.size() == kLongestInput ? " ..." : "", SpellSymbols(grammar_, tokens), " . ",
                grammar_.NameOf(token), '\n');
}

// Each rule in brackets, but for the accepting rule and those that only rename a symbol.
std::string Explainer::DescribeReading(const Derivation& derivation) const {
  std::string opening;
  std::vector<std::string> closings;
  for (size_t level = derivation.items.size(); level-- > 0;) {
    const ItemId item = derivation.items[level];
    const Rule& rule = grammar_.RuleOf(item);
    const bool is_wrapper = rule.length() == 1 || grammar_.items[item].rule == kAcceptRule;
    if (level > 0 && is_wrapper) continue;
    const std::span<const SymbolId> rhs = rule.rhs;
    const size_t dot = grammar_.DotOf(item);
    Append(opening, " [", grammar_.NameOf(rule.lhs), ':', SpellSymbols(grammar_, rhs.first(dot)));
    closings.push_back(Concat(SpellSymbols(grammar_, rhs.subspan(level > 0 ? dot + 1 : dot)), ']'));
  }
  std::ranges::reverse(closings);
  return Concat(opening, " .", Join(closings, ""), '\n');
}

}  // namespace pwb::yacc
