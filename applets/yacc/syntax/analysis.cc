// A nonterminal is *productive* if it derives some string of tokens, and *nullable* if it derives
// the empty one. Both are found by one spreading of marks, which starts from the tokens for the
// first and from nothing for the second. Each rule counts its symbols that are not yet marked, and
// marks its left side when the count reaches 0, so no rule is looked at twice.
//
// Reachability is found after productivity, since a rule that can never be finished leads nowhere.
#include "applets/yacc/syntax/analysis.h"

#include <algorithm>

#include "core/base/concat.h"

namespace pwb::yacc {
namespace {

// Adds to `marked` every nonterminal that derives a string of marked symbols, in linear time.
std::vector<bool> SpreadOverRules(const Grammar& grammar, std::vector<bool> marked) {
  std::vector<std::vector<RuleId>> waiting_rules(grammar.symbols.size());
  std::vector<int> missing(grammar.rules.size());
  std::vector<RuleId> complete;
  for (RuleId rule = 0; rule < grammar.rule_count(); ++rule) {
    for (const SymbolId symbol : grammar.rules[rule].rhs) {
      if (marked[symbol]) continue;
      waiting_rules[symbol].push_back(rule);
      ++missing[rule];
    }
    if (missing[rule] == 0) complete.push_back(rule);
  }
  while (!complete.empty()) {
    const SymbolId lhs = grammar.rules[complete.back()].lhs;
    complete.pop_back();
    if (marked[lhs]) continue;
    marked[lhs] = true;
    for (const RuleId rule : waiting_rules[lhs]) {
      if (--missing[rule] == 0) complete.push_back(rule);
    }
  }
  return marked;
}

std::vector<bool> ProductiveSymbols(const Grammar& grammar) {
  std::vector<bool> tokens;
  for (const Symbol& symbol : grammar.symbols) tokens.push_back(symbol.is_token());
  return SpreadOverRules(grammar, std::move(tokens));
}

bool AllMarked(const std::vector<SymbolId>& symbols, const std::vector<bool>& marked) {
  return std::ranges::all_of(symbols, [&](SymbolId symbol) { return marked[symbol]; });
}

// Those that the start symbol leads to, by rules whose symbols are all productive.
std::vector<bool> ReachableSymbols(const Grammar& grammar, const std::vector<bool>& productive) {
  std::vector<std::vector<SymbolId>> parts(grammar.symbols.size());
  for (const Rule& rule : grammar.rules) {
    if (!AllMarked(rule.rhs, productive)) continue;
    parts[rule.lhs].insert(parts[rule.lhs].end(), rule.rhs.begin(), rule.rhs.end());
  }
  std::vector<bool> reached(grammar.symbols.size());
  std::vector<SymbolId> pending = {grammar.rules[kAcceptRule].lhs};
  while (!pending.empty()) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    if (!reached[symbol]) pending.insert(pending.end(), parts[symbol].begin(), parts[symbol].end());
    reached[symbol] = true;
  }
  return reached;
}

}  // namespace

void RemoveUselessRules(Grammar& grammar, Reporter& reporter) {
  const std::vector<bool> productive = ProductiveSymbols(grammar);
  if (const Rule& accept = grammar.rules[kAcceptRule]; !productive[accept.lhs]) {
    return reporter.Fail(accept.location, Concat("the start symbol ", grammar.NameOf(accept.rhs[0]),
                                                 " derives no sentence"));
  }
  const std::vector<bool> reachable = ReachableSymbols(grammar, productive);
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    const Symbol& symbol = grammar.symbols[id];
    const bool has_rules = symbol.kind == Symbol::Kind::kNonterminal && symbol.is_defined;
    if (reachable[id] || !has_rules || symbol.identifier.empty()) continue;
    reporter.Warn(Warning::kOther, symbol.location,
                  Concat("nonterminal useless in grammar: ", symbol.name,
                         productive[id] ? " is never reached" : " derives no sentence"));
  }
  std::erase_if(grammar.rules, [&](const Rule& rule) {
    if (reachable[rule.lhs] && AllMarked(rule.rhs, productive)) return false;
    grammar.useless_rules.push_back(FormatRule(grammar, rule));
    if (reachable[rule.lhs]) {
      reporter.Warn(Warning::kOther, rule.location,
                    Concat("rule useless in grammar: ", grammar.useless_rules.back()));
    }
    return true;
  });
}

void IndexRules(Grammar& grammar) {
  const std::vector<bool> nullable =
      SpreadOverRules(grammar, std::vector<bool>(grammar.symbols.size()));
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    grammar.symbols[id].is_nullable = nullable[id];
  }
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    Rule& rule = grammar.rules[id];
    grammar.symbols[rule.lhs].rules.push_back(id);
    rule.first_item = static_cast<ItemId>(grammar.items.size());
    int nullable_from = rule.length();
    while (nullable_from > 0 && nullable[rule.rhs[nullable_from - 1]]) --nullable_from;
    for (int dot = 0; dot < rule.length(); ++dot) {
      grammar.items.push_back({id, rule.rhs[dot], dot + 1 >= nullable_from});
    }
    grammar.items.push_back({id, kNone, true});
  }
}

}  // namespace pwb::yacc
