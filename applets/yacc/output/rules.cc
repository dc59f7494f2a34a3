// The cases of the parser's switch, one for each rule.
//
// With variants a reduction ends by destroying the rule's values and moving its result to the
// stack. The plain way finds each type from its symbol, as the parser runs. The fast one is an
// *ending*: code that names the types, and that all the rules with those types jump to.
#include <algorithm>
#include <map>
#include <memory>
#include <tuple>

#include "applets/yacc/output/bindings.h"
#include "core/base/sort.h"

namespace pwb::yacc {
namespace {

class RulePrinter {
 public:
  RulePrinter(const Design& design, const ParserTables& tables, const VariantTypes& types,
              const CodePrinter& printer)
      : design_(design),
        grammar_(design.grammar),
        tables_(tables),
        types_(types),
        printer_(printer) {
    for (const Rule& rule : grammar_.rules) endings_of_rules_.push_back(FindEnding(rule));
  }

  void PrintCases(CodeWriter& out) const {
    for (RuleId id = kAcceptRule + 1; id < grammar_.rule_count(); ++id) {
      if (!grammar_.rules[id].action) continue;
      PrintLabel(id, out);
      PrintBody(id, out);
    }
    PrintCasesWithoutActions(out);
  }

  void PrintEndings(CodeWriter& out) const {
    for (const auto& [shape, number] : endings_) {
      const int length = static_cast<int>(shape.size()) - 1;
      out.Print("yyending", number, ":\n  YYNOTE_RESULT();\n");
      for (int i = length; i > 0; --i) {
        if (shape[i] == kNone) continue;
        out.Print("  yyvsp[", i - length, "].destroy<yytypes::", VariantTypes::NameOf(shape[i]),
                  ">();\n");
      }
      if (shape[0] == kNone) {
        out.Print("  YYEND_RULE(", length, ");\n");
      } else {
        out.Print("  YYEND_RULE_WITH(", length, ", ", VariantTypes::NameOf(shape[0]), ");\n");
      }
    }
  }

 private:
  int FindEnding(const Rule& rule) {
    if (!design_.settings.HasVariants() || &rule == &grammar_.rules[kAcceptRule]) return kNone;
    std::vector<int> shape = {types_.Of(rule.lhs)};
    for (const SymbolId symbol : rule.rhs) shape.push_back(types_.Of(symbol));
    return endings_.try_emplace(shape, static_cast<int>(endings_.size())).first->second;
  }

  // Those of one nonterminal, length and ending share their code.
  void PrintCasesWithoutActions(CodeWriter& out) const {
    std::vector<std::pair<std::tuple<SymbolId, int, int>, RuleId>> order;
    for (RuleId id = kAcceptRule + 1; id < grammar_.rule_count(); ++id) {
      const Rule& rule = grammar_.rules[id];
      if (!rule.action) order.push_back({{rule.lhs, rule.length(), endings_of_rules_[id]}, id});
    }
    SortCompactly(order);
    for (size_t i = 0; i < order.size(); ++i) {
      const auto [likeness, id] = order[i];
      PrintLabel(id, out);
      if (i + 1 == order.size() || order[i + 1].first != likeness) PrintBody(id, out);
    }
  }

  void PrintLabel(RuleId id, CodeWriter& out) const {
    out.Print("  case ", id, ":  /* ", CommentText(FormatRule(grammar_, grammar_.rules[id])),
              " */\n");
  }

  void PrintBody(RuleId id, CodeWriter& out) const {
    const Rule& rule = grammar_.rules[id];
    const int gotos = tables_.goto_bases[rule.lhs];
    if (IsChainRule(design_, rule)) out.Print("    YYCHAIN(", gotos, ");\n");
    out.Print("    YYRULE(", rule.length(), ", ", gotos, ");\n");
    if (const int type = types_.Of(rule.lhs); type != kNone) {
      out.Print("    YYRESULT(", SymbolKindName(design_, rule.lhs), ", ",
                VariantTypes::NameOf(type), ");\n");
    }
    PrintAction(rule, out);
    if (const int ending = endings_of_rules_[id]; ending != kNone)
      out.Print("    YYEND_AT(yyending", ending, ");\n");
    out.Print("    break;\n");
  }

  void PrintAction(const Rule& rule, CodeWriter& out) const {
    const CodeScope scope = RuleScope(design_.settings);
    if (rule.is_predicate) {
      out.Print("    if (YYIS_UNTESTED() && !(\n");
      printer_.Print(*rule.action, scope, out);
      out.Print("    )) YYERROR;\n");
    } else if (rule.action) {
      printer_.Print(*rule.action, scope, out);
    } else if (const int type = types_.Of(rule.lhs); type != kNone) {
      if (rule.rhs.empty() || types_.Of(rule.rhs[0]) != type) return;
      out.Print("    YYPASS_ON(", 1 - rule.length(), ", ", VariantTypes::NameOf(type), ");\n");
    }
  }

  const Design& design_;
  const Grammar& grammar_;
  const ParserTables& tables_;
  const VariantTypes& types_;
  const CodePrinter& printer_;
  std::map<std::vector<int>, int> endings_;  // By the type of the result, and then of each symbol.
  std::vector<int> endings_of_rules_;
};

}  // namespace

void BindRules(const Design& design, const ParserTables& tables, const VariantTypes& types,
               const CodePrinter& printer, TemplateExpander& expander) {
  const auto rules = std::make_shared<const RulePrinter>(design, tables, types, printer);
  expander.SetInsertion("rules", [rules](CodeWriter& out) { rules->PrintCases(out); });
  expander.SetInsertion("rule_endings", [rules](CodeWriter& out) { rules->PrintEndings(out); });
}

}  // namespace pwb::yacc
