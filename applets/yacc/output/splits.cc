// What a GLR parser needs to know of its rules while the parse is split.
#include <algorithm>

#include "applets/yacc/output/bindings.h"
#include "core/base/hash_map.h"

namespace pwb::yacc {
namespace {

// Sets an array with an entry for each rule, and a flag that says whether any is not 0.
template <typename Entry>
void BindRuleProperty(const Grammar& grammar, std::string_view flag, std::string_view array,
                      Entry entry_for, TemplateExpander& expander) {
  std::vector<int> entries;
  for (const Rule& rule : grammar.rules) entries.push_back(entry_for(rule));
  expander.SetFlag(flag, std::ranges::max(entries) > 0);
  BindArray(expander, array, std::move(entries));
}

// How many entries of the stack the predicates refer to; at least 1.
int PredicateReach(const Grammar& grammar) {
  int reach = 1;
  for (const Rule& rule : grammar.rules) {
    if (!rule.is_predicate) continue;
    for (const Reference& reference : rule.action->references)
      reach = std::max(reach, 1 - reference.stack_index.value_or(0));
  }
  return reach;
}

void PrintPredicateTests(const Design& design, const CodePrinter& printer, CodeWriter& out) {
  CodeScope scope = RuleScope(design.settings);
  scope.is_in_split = true;
  for (RuleId id = 0; id < design.grammar.rule_count(); ++id) {
    const Rule& rule = design.grammar.rules[id];
    if (!rule.is_predicate) continue;
    out.Print("    case ", id, ":\n      yysplit->yyverdict = !!(\n");
    printer.Print(*rule.action, scope, out);
    out.Print("      );\n      break;\n");
  }
}

// A function takes two whole values, but two variants as their type.
void PrintMergeCalls(const Design& design, const CodePrinter& printer, CodeWriter& out) {
  for (RuleId id = 0; id < design.grammar.rule_count(); ++id) {
    const Rule& rule = design.grammar.rules[id];
    if (rule.merger.empty()) continue;
    const std::string_view member = design.grammar.symbols[rule.lhs].member;
    const std::string_view passed = design.settings.HasVariants() ? member : "";
    out.Print("  case ", id, ":\n");
    if (design.settings.HasVariants() && member.empty()) {
      out.Print("    (void) yyearlier, (void) yyvaluep;\n");
    } else {
      out.Print("    ", printer.MemberOf("(*yyvaluep)", member), " = ", rule.merger, '(',
                printer.MemberOf("(*yyearlier)", passed), ", ",
                printer.MemberOf("(*yyvaluep)", passed), ");\n");
    }
    out.Print("    break;\n");
  }
}

}  // namespace

void BindSplits(const Design& design, const CodePrinter& printer, TemplateExpander& expander) {
  const Grammar& grammar = design.grammar;
  StringMap<int> mergers = {{"", 0}};
  const auto number_of_merger = [&mergers](const Rule& rule) {
    return mergers.try_emplace(std::string(rule.merger), static_cast<int>(mergers.size()))
        .first->second;
  };
  BindRuleProperty(grammar, "merges", "yyrule_merger", number_of_merger, expander);
  BindRuleProperty(grammar, "preferences", "yyrule_preference", std::mem_fn(&Rule::preference),
                   expander);
  BindRuleProperty(grammar, "predicates", "yyrule_is_predicate", std::mem_fn(&Rule::is_predicate),
                   expander);
  expander.SetValue("longest_rule",
                    Concat(std::ranges::max_element(grammar.rules, {}, &Rule::length)->length()));
  expander.SetValue("predicate_reach", Concat(PredicateReach(grammar)));
  expander.SetInsertion("predicate_tests",
                        [&](CodeWriter& out) { PrintPredicateTests(design, printer, out); });
  expander.SetInsertion("merge_calls",
                        [&](CodeWriter& out) { PrintMergeCalls(design, printer, out); });
}

}  // namespace pwb::yacc
