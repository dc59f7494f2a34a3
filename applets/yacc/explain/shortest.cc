#include "applets/yacc/explain/shortest.h"

#include <algorithm>

namespace pwb::yacc {

ShortestStrings::ShortestStrings(const Grammar& grammar, const Automaton& automaton)
    : grammar_(grammar),
      lengths_(grammar.symbols.size(), 1),
      best_rules_(grammar.symbols.size(), kNone),
      distances_(automaton.size(), kNone) {
  MeasureSymbols();
  MeasureStates(automaton);
}

// Knuth's extension of Dijkstra's method: a rule competes once all its symbols are measured.
void ShortestStrings::MeasureSymbols() {
  std::vector<std::vector<RuleId>> waiting_rules(grammar_.symbols.size());
  std::vector<int> missing(grammar_.rules.size());
  CheapestFirst ready;
  const auto offer = [&](RuleId rule) {
    int64_t length = 0;
    for (const SymbolId symbol : grammar_.rules[rule].rhs) length += lengths_[symbol];
    ready.emplace(std::min(length, kEndlessLength), rule);
  };
  constexpr int64_t kErrorTokenLength = 4;  // An example without it is easier to try out.
  lengths_[kErrorToken] = kErrorTokenLength;
  for (RuleId rule = 0; rule < grammar_.rule_count(); ++rule) {
    for (const SymbolId symbol : grammar_.rules[rule].rhs) {
      if (grammar_.IsToken(symbol)) continue;
      waiting_rules[symbol].push_back(rule);
      ++missing[rule];
    }
    if (missing[rule] == 0) offer(rule);
  }
  while (!ready.empty()) {
    const auto [length, rule] = ready.top();
    ready.pop();
    const SymbolId lhs = grammar_.rules[rule].lhs;
    if (best_rules_[lhs] != kNone) continue;
    best_rules_[lhs] = rule;
    lengths_[lhs] = length;
    for (const RuleId user : waiting_rules[lhs]) {
      if (--missing[user] == 0) offer(user);
    }
  }
}

void ShortestStrings::MeasureStates(const Automaton& automaton) {
  // All transitions to a state cost the same, so the first that is found is on a shortest way.
  CheapestFirst frontier;
  distances_[0] = 0;
  frontier.emplace(0, 0);
  while (!frontier.empty()) {
    const auto [distance, id] = frontier.top();
    frontier.pop();
    for (const auto* transitions : {&automaton[id].shifts, &automaton[id].gotos}) {
      for (const auto [symbol, target] : *transitions) {
        if (distances_[target] != kNone) continue;
        distances_[target] = distance + lengths_[symbol];
        frontier.emplace(distances_[target], target);
      }
    }
  }
}

std::vector<SymbolId> ShortestStrings::Tail(std::span<const SymbolId> symbols, size_t most) const {
  std::vector<SymbolId> tokens;
  std::vector<SymbolId> pending(symbols.begin(), symbols.end());
  while (!pending.empty() && tokens.size() < most) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    if (grammar_.IsToken(symbol)) {
      tokens.push_back(symbol);
    } else if (lengths_[symbol] > 0) {
      const std::vector<SymbolId>& parts = grammar_.rules[best_rules_[symbol]].rhs;
      pending.insert(pending.end(), parts.begin(), parts.end());
    }
  }
  std::ranges::reverse(tokens);
  return tokens;
}

}  // namespace pwb::yacc
