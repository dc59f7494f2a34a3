#include "applets/yacc/syntax/numbering.h"

#include <algorithm>
#include <climits>
#include <span>
#include <tuple>

#include "core/base/concat.h"
#include "core/base/sort.h"

namespace pwb::yacc {
namespace {

constexpr int kUsualErrorCode = 256;

void AssignRawCodes(std::span<Symbol> tokens, Reporter& reporter) {
  int code = 0;
  for (Symbol& token : tokens) {
    if (token.code > 0 || token.character != 0) {
      reporter.Fail(token.location,
                    Concat("with api.token.raw, ", token.name, " cannot have a number of its own"));
    }
    token.code = code++;
  }
}

void CheckCodesAreDistinct(std::span<const Symbol> tokens, Reporter& reporter) {
  std::vector<std::pair<int, int>> owners;
  for (const Symbol& token : tokens) {
    if (token.code != kNone) owners.emplace_back(token.code, &token - tokens.data());
  }
  SortCompactly(owners);
  for (size_t i = 1; i < owners.size(); ++i) {
    if (owners[i].first != owners[i - 1].first) continue;
    const Symbol& second = tokens[owners[i].second];
    reporter.Fail(second.location, Concat(second.name, " and ", tokens[owners[i - 1].second].name,
                                          " have the same number, ", second.code));
  }
}

}  // namespace

void NumberSymbols(Grammar& grammar) {
  std::vector<bool> has_rules(grammar.symbols.size());
  for (const Rule& rule : grammar.rules) has_rules[rule.lhs] = true;
  std::vector<std::tuple<bool, size_t, SymbolId>> order;
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    const Symbol& symbol = grammar.symbols[id];
    if (!symbol.is_token() && !has_rules[id]) continue;
    const bool is_built_in = id <= kInvalidToken;
    order.emplace_back(!symbol.is_token(), is_built_in ? 0 : symbol.location.offset, id);
    if (symbol.is_token()) ++grammar.token_count;
  }
  SortCompactly(order);

  std::vector<SymbolId> new_ids(grammar.symbols.size(), kNone);
  std::vector<Symbol> symbols;
  symbols.reserve(order.size());
  for (const auto& [is_nonterminal, offset, id] : order) {
    new_ids[id] = static_cast<SymbolId>(symbols.size());
    symbols.push_back(std::move(grammar.symbols[id]));
  }
  grammar.symbols = std::move(symbols);
  for (Rule& rule : grammar.rules) {
    rule.lhs = new_ids[rule.lhs];
    for (SymbolId& symbol : rule.rhs) symbol = new_ids[symbol];
    if (rule.precedence_token != kNone) rule.precedence_token = new_ids[rule.precedence_token];
  }
}

void AssignTokenCodes(Grammar& grammar, const Settings& settings, Reporter& reporter) {
  const std::span<Symbol> tokens = std::span(grammar.symbols).first(grammar.token_count);
  if (settings.raw_tokens) return AssignRawCodes(tokens, reporter);
  std::vector<int> taken;
  for (Symbol& token : tokens) {
    if (token.code == kNone && token.character != 0) token.code = token.character;
    taken.push_back(token.code);
  }
  SortCompactly(taken);
  CheckCodesAreDistinct(tokens, reporter);
  if (tokens[kErrorToken].code == kNone && !std::ranges::binary_search(taken, kUsualErrorCode)) {
    tokens[kErrorToken].code = kUsualErrorCode;
  }
  // Today's codes go on above the highest that was given, if there is room. The manuals' count
  // from 257, and do not spend one on the invalid token.
  const bool goes_above = !settings.traditional && taken.back() <= INT_MAX - grammar.token_count;
  int code = std::max(kUsualErrorCode, goes_above ? taken.back() : 0);
  const auto assign_free_code = [&](Symbol& token) {
    while (token.code == kNone) {
      ++code;
      if (!std::ranges::binary_search(taken, code)) token.code = code;
    }
  };
  if (settings.traditional)
    std::ranges::for_each(tokens.subspan(kInvalidToken + 1), assign_free_code);
  std::ranges::for_each(tokens, assign_free_code);
}

}  // namespace pwb::yacc
