#include <algorithm>

#include "applets/yacc/explain/report.h"
#include "core/base/concat.h"

namespace pwb::yacc {
namespace {

// Literals are shown bare.
std::string_view BareName(const Grammar& grammar, SymbolId symbol) {
  const std::string_view name = grammar.symbols[symbol].name;
  return name.starts_with('\'') || name.starts_with('"') ? name.substr(1, name.size() - 2) : name;
}

// "a : b_c", and after a finished item the number of its rule.
std::string TraditionalItem(const Grammar& grammar, ItemId item) {
  const Rule& rule = grammar.RuleOf(item);
  const int dot = grammar.DotOf(item);
  std::string text = Concat('\t', BareName(grammar, rule.lhs), " : ");
  for (int i = 0; i < rule.length(); ++i) {
    if (i == dot) {
      text += '_';
    } else if (i > 0) {
      text += ' ';
    }
    text += BareName(grammar, rule.rhs[i]);
  }
  if (dot == rule.length()) Append(text, "_    (", grammar.items[item].rule, ')');
  return text + '\n';
}

bool IsFinal(const State& state) {
  return !state.reductions.empty() && state.reductions[0].rule == kAcceptRule;
}

std::string TraditionalAction(const Design& design, const Action& action) {
  if (action.kind == Action::Kind::kError) return "error\n";
  if (action.kind == Action::Kind::kReduce) return Concat("reduce ", action.number, '\n');
  return IsFinal(design.automaton[action.number]) ? "accept\n"
                                                  : Concat("shift ", action.number, '\n');
}

std::string TraditionalConflict(const Design& design, const Conflict& conflict, SymbolId token) {
  const std::string winner = conflict.is_shift_reduce()
                                 ? Concat("shift/reduce conflict (shift ",
                                          design.automaton[conflict.state].ShiftTarget(token))
                                 : Concat("reduce/reduce conflict (reduce ", conflict.winner);
  return Concat(conflict.state, ": ", winner, ", reduce ", conflict.loser, ") on ",
                BareName(design.grammar, token), '\n');
}

std::string TraditionalState(const Design& design, StateId id) {
  const Grammar& grammar = design.grammar;
  const State& state = design.automaton[id];
  std::string text = Concat("state ", id, '\n');
  for (const ItemId item : state.kernel) text += TraditionalItem(grammar, item);
  for (const Reduction& reduction : state.reductions) {
    const Rule& rule = grammar.rules[reduction.rule];
    if (rule.rhs.empty()) text += TraditionalItem(grammar, rule.first_item);
  }
  text += '\n';
  const StateActions actions = design.ActionsIn(id);
  for (const auto& [token, action] : actions.on_tokens) {
    Append(text, '\t', BareName(grammar, token), "  ", TraditionalAction(design, action));
  }
  Append(text, "\t.  ", TraditionalAction(design, actions.otherwise), '\n');
  for (const auto& [symbol, target] : state.gotos) {
    Append(text, '\t', BareName(grammar, symbol), "  goto ", target, '\n');
  }
  return state.gotos.empty() ? text : text + '\n';
}

}  // namespace

std::string FormatTraditionalReport(const Design& design) {
  std::string text;
  auto conflict = design.conflicts.begin();
  for (StateId id = 0; id < design.state_count(); ++id) {
    for (; conflict != design.conflicts.end() && conflict->state == id; ++conflict) {
      for (const SymbolId token : conflict->tokens)
        text += TraditionalConflict(design, *conflict, token);
    }
    // The manuals accept on seeing the end marker, and have no state after it.
    if (!IsFinal(design.automaton[id])) text += TraditionalState(design, id);
  }
  return text;
}

}  // namespace pwb::yacc
