#include "applets/yacc/output/tables.h"

#include <algorithm>
#include <map>
#include <string_view>
#include <utility>

#include "core/base/check.h"

namespace pwb::yacc {
namespace {

int EncodeAction(const Grammar& grammar, const Action& action) {
  switch (action.kind) {
    case Action::Kind::kReduce: return action.number;
    case Action::Kind::kError: return grammar.rule_count();
    case Action::Kind::kShift:
      PWB_CHECK(action.number !=
                0);  // Nothing leads to the start, so no shift looks like an error.
      return grammar.rule_count() + action.number;
  }
  Unreachable();
}

size_t HashOf(const SparseRow& row) {
  return std::hash<std::string_view>()(
      {reinterpret_cast<const char*>(row.data()), row.size() * sizeof(SparseEntry)});
}

// Gives each conflict its action, and keeps one copy of each list of choices.
class ConflictEncoder {
 public:
  ConflictEncoder(const Grammar& grammar, std::vector<int>& choices)
      : grammar_(grammar), choices_(choices) {}

  void AddTo(SparseRow& row, const Choices& conflict) {
    auto entry = std::ranges::lower_bound(row, conflict.token, {}, &SparseEntry::column);
    if (entry == row.end() || entry->column != conflict.token)
      entry = row.insert(entry, {conflict.token, 0});
    entry->value = Encode(conflict.actions);
  }

 private:
  int Encode(const std::vector<Action>& actions) {
    std::vector<int> list;
    list.reserve(actions.size() + 1);
    for (const Action& action : actions) list.push_back(EncodeAction(grammar_, action));
    std::rotate(list.begin(), list.begin() + 1, list.end());
    list.push_back(EncodeAction(grammar_, Action()));
    const auto [entry, is_new] = places_.try_emplace(list, static_cast<int>(choices_.size()));
    if (is_new) choices_.insert(choices_.end(), list.begin(), list.end());
    return -entry->second;
  }

  const Grammar& grammar_;
  std::vector<int>& choices_;
  std::map<std::vector<int>, int> places_;
};

// Many states have equal rows, which are dropped here before they take up memory. One that a clash
// of hashes lets through, PackRows still finds.
void PackActions(const Design& design, ParserTables& tables) {
  std::vector<SparseRow> rows(1);
  std::vector<int> row_with_hash(2 * design.automaton.size());
  std::vector<int> row_numbers;
  SparseRow row;
  ConflictEncoder conflicts(design.grammar, tables.choices);
  for (StateId id = 0; id < design.state_count(); ++id) {
    const StateActions actions = design.ActionsIn(id);
    tables.default_actions.push_back(EncodeAction(design.grammar, actions.otherwise));
    row.resize(actions.on_tokens.size());
    std::ranges::transform(actions.on_tokens, row.begin(), [&](const TokenAction& entry) {
      return SparseEntry{entry.token, EncodeAction(design.grammar, entry.action)};
    });
    for (const Choices& conflict : design.ChoicesIn(id)) conflicts.AddTo(row, conflict);
    int& number = row_with_hash[HashOf(row) % row_with_hash.size()];
    if (!design.settings.takes_fast_paths || rows[number] != row) {
      number = static_cast<int>(rows.size());
      rows.push_back(row);
    }
    row_numbers.push_back(number);
  }
  tables.actions = PackRows(rows, design.grammar.token_count);
  const std::vector<int> bases = std::exchange(tables.actions.base, {});
  tables.empty_row = bases[0];
  for (const int number : row_numbers) tables.actions.base.push_back(bases[number]);
}

// Only gotos that exist are ever looked up, so they need no check and no padding.
void PackGotos(const Design& design, ParserTables& tables) {
  const Grammar& grammar = design.grammar;
  std::vector<SparseRow> rows(grammar.symbols.size());
  for (StateId id = 0; id < design.state_count(); ++id) {
    for (const auto& [symbol, target] : design.automaton[id].gotos)
      rows[symbol].push_back({id, target});
  }
  PackedRows packed = PackRows(rows, design.state_count());
  while (packed.value.back() == 0) packed.value.pop_back();
  tables.goto_bases = std::move(packed.base);
  tables.gotos = std::move(packed.value);
}

// The nonterminal that a state at once renames its symbol to, or kNone.
SymbolId RenamedTo(const Design& design, const ParserTables& tables, StateId state) {
  const Grammar& grammar = design.grammar;
  const int action = tables.default_actions[state];
  if (tables.actions.base[state] != tables.empty_row || action >= grammar.rule_count())
    return kNone;
  return IsChainRule(design, grammar.rules[action]) ? grammar.rules[action].lhs : kNone;
}

void ShortenGotos(const Design& design, ParserTables& tables) {
  std::vector<bool> seen(tables.gotos.size());
  std::vector<int> chain;
  for (StateId id = 0; id < design.state_count(); ++id) {
    for (const Transition& jump : design.automaton[id].gotos) {
      // Stopping at a goto that has been seen keeps the cost linear, and ends a cycle of rules.
      int place = tables.goto_bases[jump.symbol] + id;
      for (chain.clear(); !seen[place];) {
        seen[place] = true;
        const SymbolId renamed = RenamedTo(design, tables, tables.gotos[place]);
        if (renamed == kNone) break;
        chain.push_back(place);
        place = tables.goto_bases[renamed] + id;
      }
      for (const int link : chain) tables.short_gotos[link] = tables.short_gotos[place];
    }
  }
}

}  // namespace

bool IsChainRule(const Design& design, const Rule& rule) {
  if (rule.length() != 1 || rule.action) return false;
  const std::vector<Symbol>& symbols = design.grammar.symbols;
  return !design.settings.HasVariants() || symbols[rule.lhs].tag == symbols[rule.rhs[0]].tag;
}

ParserTables BuildTables(const Design& design) {
  ParserTables tables;
  PackActions(design, tables);
  PackGotos(design, tables);
  tables.short_gotos = tables.gotos;
  // A split must see every rule, since any may be one of two readings.
  if (design.settings.takes_fast_paths && !design.Splits()) ShortenGotos(design, tables);
  return tables;
}

}  // namespace pwb::yacc
