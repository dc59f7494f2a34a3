#include "applets/lex/output/scanner.h"

#include "applets/lex/output/actions.h"
#include "applets/lex/output/direct_code.h"
#include "applets/lex/output/tables.h"
#include "applets/lex/output/template_settings.h"
#include "core/base/concat.h"
#include "core/codegen/template.h"

namespace pwb::lex {

EmbeddedFiles TemplateFiles();

namespace {

void SetCode(std::string_view name, const Specification& specification,
             std::span<const Excerpt> pieces, TemplateExpander& expander) {
  expander.SetInsertion(
      name, [&specification, pieces](CodeWriter& out) { PrintCode(specification, pieces, out); });
}

// With what the scanner and its header both need.
TemplateExpander MakeExpander(const Specification& specification) {
  TemplateExpander expander(TemplateFiles());
  SetSettings(specification.settings, expander);
  SetCode("top_code", specification, specification.top_code, expander);
  expander.SetInsertion("conditions",
                        [&](CodeWriter& out) { PrintConditions(specification, out); });
  return expander;
}

// Whether some start condition has no <<EOF>> rule. Otherwise yylex returns nothing of its own, and
// so may have a result of any type.
bool EndsByDefault(const Specification& specification) {
  size_t with_rule = 0;
  for (const Action& action : specification.actions) with_rule += action.end_of_file_in.size();
  return with_rule < specification.conditions.size();
}

void SetRules(const Specification& specification, TemplateExpander& expander) {
  expander.SetFlag("reject", specification.uses_reject);
  expander.SetFlag("yymore", specification.uses_yymore);
  expander.SetFlag("own_input", specification.own_functions.input);
  expander.SetFlag("own_unput", specification.own_functions.unput);
  expander.SetFlag("own_output", specification.own_functions.output);
  expander.SetFlag("ends_by_default", EndsByDefault(specification));
  expander.SetFlag("shares_stream",
                   specification.settings.interactive.value_or(specification.uses_yyin));
  expander.SetValue("newline", specification.newline == '\n'
                                   ? "'\\n'"
                                   : Concat("((char) ", int{specification.newline}, ')'));
  expander.SetValue("rule_count", Concat(specification.default_rule()));
  expander.SetValue("condition_count", Concat(specification.conditions.size()));
  SetCode("declarations_code", specification, specification.declarations_code, expander);
  SetCode("entry_code", specification, specification.entry_code, expander);
  SetCode("closing_code", specification, specification.closing_code, expander);
  expander.SetInsertion("actions", [&](CodeWriter& out) { PrintActions(specification, out); });
}

void PrintAllTables(const Specification& specification, const Automaton& automaton,
                    CodeWriter& out) {
  PrintTables(automaton.dfa, "yy_token", out);
  if (specification.uses_reject) PrintChoices(automaton.dfa, "yy_token", out);
  if (automaton.heads && automaton.contexts) {
    PrintTables(*automaton.heads, "yy_head", out);
    PrintTables(*automaton.contexts, "yy_context", out);
  }
  if (specification.settings.yylineno && !specification.settings.traditional) {
    const std::vector<int> spans(automaton.spans_lines.begin(), automaton.spans_lines.end());
    out.PrintArray("yy_rule_spans_lines", spans);
  }
  if (specification.settings.debug) {
    std::vector<int> lines = {0};
    for (const Rule& rule : specification.rules) lines.push_back(rule.place.line());
    out.PrintArray("yy_rule_line", lines);
  }
}

void SetAutomaton(const Specification& specification, const Automaton& automaton,
                  TemplateExpander& expander) {
  expander.SetFlag("anchors", automaton.has_anchors);
  expander.SetFlag("splits", !automaton.splits.empty());
  expander.SetFlag("searched_splits", automaton.heads.has_value());
  expander.SetValue("class_count", Concat(automaton.dfa.classes.count));
  expander.SetInsertion("splits", [&](CodeWriter& out) { PrintSplits(automaton, out); });
  expander.SetInsertion("tables",
                        [&](CodeWriter& out) { PrintAllTables(specification, automaton, out); });
}

void SetDirectCode(const DirectCode& code, TemplateExpander& expander) {
  expander.SetFlag("direct", !code.text.empty());
  expander.SetFlag("skips", code.skips);
  expander.SetFlag("vectors", code.vector_loops > 0);
  expander.SetFlag("sets", !code.set_bits.empty());
  expander.SetInsertion("sets", [&](CodeWriter& out) { out.PrintArray("yy_sets", code.set_bits); });
  expander.SetFlag("jump_tables", code.jump_tables > 0);
  expander.SetInsertion("states", [&](CodeWriter& out) { out.Print(code.text); });
}

void SetKeywords(std::span<const KeywordTable> tables, TemplateExpander& expander) {
  expander.SetFlag("keywords", !tables.empty());
  expander.SetInsertion("keywords", [tables](CodeWriter& out) {
    for (const KeywordTable& table : tables) PrintKeywordTable(table, out);
  });
}

}  // namespace

CodeWriter WriteScanner(const Specification& specification, const Automaton& automaton,
                        std::string_view file_name) {
  const FastPath path = PlanFastPath(specification, automaton);
  const DirectCode code =
      path.plans.empty() ? DirectCode() : WriteDirectCode(path, FindTokenUses(specification));
  TemplateExpander expander = MakeExpander(specification);
  expander.SetValue("p", "yy");  // Macros rename them.
  SetRules(specification, expander);
  SetAutomaton(specification, automaton, expander);
  SetDirectCode(code, expander);
  SetKeywords(path.keyword_tables, expander);
  CodeWriter out(file_name, specification.settings.line_directives);
  expander.Expand("scanner.c", out);
  return out;
}

CodeWriter WriteHeader(const Specification& specification, std::string_view file_name) {
  TemplateExpander expander = MakeExpander(specification);
  expander.SetValue("p", specification.settings.prefix);
  CodeWriter out(file_name, specification.settings.line_directives);
  expander.Expand("header.h", out);
  return out;
}

}  // namespace pwb::lex
