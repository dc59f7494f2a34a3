#include <algorithm>
#include <climits>

#include "applets/yacc/output/bindings.h"
#include "core/base/concat.h"

namespace pwb::yacc {
namespace {

// For one that outlives the expander, and is too large to copy.
void BindTable(TemplateExpander& expander, std::string_view name, const std::vector<int>& values) {
  expander.SetInsertion(name, [name, &values](CodeWriter& out) { out.PrintArray(name, values); });
}

// Codes are looked up in an array, but for any that lie far above the others.
void BindTranslation(const Grammar& grammar, TemplateExpander& expander) {
  // These keep the array in proportion to the grammar, whatever numbers its tokens were given.
  constexpr int kLeastReach = 4096;
  constexpr int kReachPerToken = 4;
  const int reach = kLeastReach + kReachPerToken * grammar.token_count;
  std::vector<int> symbols;
  std::string far_cases;
  int highest = 0;
  for (SymbolId id = 0; id < grammar.token_count; ++id) {
    const int code = grammar.symbols[id].code;
    highest = std::max(highest, code);
    if (code > reach) {
      Append(far_cases, "    case ", code, ": return ", id, ";\n");
    } else {
      if (code >= std::ssize(symbols)) symbols.resize(code + 1, kInvalidToken);
      symbols[code] = id;
    }
  }
  expander.SetValue("highest_code", Concat(highest));
  expander.SetValue("near_codes", Concat(symbols.size()));
  expander.SetFlag("far_codes", !far_cases.empty());
  expander.SetInsertion("far_cases", [far_cases](CodeWriter& out) { out.Print(far_cases); });
  BindArray(expander, "yytranslate", std::move(symbols));
}

void BindRuleArrays(const Design& design, const ParserTables& tables, TemplateExpander& expander) {
  std::vector<int> lengths;
  std::vector<int> symbols;
  std::vector<int> goto_bases;
  std::vector<int> lines;
  for (RuleId id = 0; id < design.grammar.rule_count(); ++id) {
    const Rule& rule = design.grammar.rules[id];
    lengths.push_back(rule.length());
    symbols.push_back(rule.lhs);
    goto_bases.push_back(tables.goto_bases[rule.lhs]);
    lines.push_back(design.LineOf(id));
  }
  BindArray(expander, "yyrule_length", std::move(lengths));
  BindArray(expander, "yyrule_symbol", std::move(symbols));
  BindArray(expander, "yyrule_gotos", std::move(goto_bases));
  BindArray(expander, "yyrule_line", std::move(lines));
}

void BindStateArrays(const Design& design, const ParserTables& tables, TemplateExpander& expander) {
  std::vector<int> symbols;
  int after_nullable = 0;
  for (const State& state : design.automaton) {
    symbols.push_back(state.symbol);
    if (design.grammar.symbols[state.symbol].is_nullable) ++after_nullable;
  }
  // Without a shift the stack grows only by these states, and if one recurs it grows for ever.
  expander.SetValue("trial_depth", Concat(after_nullable + 1));
  BindArray(expander, "yystos", std::move(symbols));
  BindTable(expander, "yyrow", tables.actions.base);
  BindTable(expander, "yydefault", tables.default_actions);
  BindTable(expander, "yycheck", tables.actions.check);
  BindTable(expander, "yyaction", tables.actions.value);
  BindTable(expander, "yychoices", tables.choices);
  BindTable(expander, "yygoto", tables.gotos);
  expander.SetFlag("short_cuts", design.settings.takes_fast_paths);
  expander.SetFlag("short_gotos", tables.short_gotos != tables.gotos);
  expander.SetInsertion("short_yygoto",
                        [&](CodeWriter& out) { out.PrintArray("yygoto", tables.short_gotos); });
}

}  // namespace

void BindArray(TemplateExpander& expander, std::string_view name, std::vector<int> values) {
  expander.SetInsertion(
      name, [name, values = std::move(values)](CodeWriter& out) { out.PrintArray(name, values); });
}

void BindTables(const Design& design, const ParserTables& tables, TemplateExpander& expander) {
  const Grammar& grammar = design.grammar;
  expander.SetValue("token_count", Concat(grammar.token_count));
  expander.SetValue("nonterminal_count", Concat(grammar.symbol_count() - grammar.token_count));
  expander.SetValue("rule_count", Concat(grammar.rule_count()));
  expander.SetValue("state_count", Concat(design.state_count()));
  expander.SetValue("state_type", design.state_count() <= SHRT_MAX ? "short" : "int");
  expander.SetValue("empty_row", Concat(tables.empty_row));
  BindTranslation(grammar, expander);
  BindRuleArrays(design, tables, expander);
  BindStateArrays(design, tables, expander);
}

}  // namespace pwb::yacc
