#include "applets/lex/output/scanner.h"

#include <algorithm>

#include "applets/lex/output/actions.h"
#include "applets/lex/output/direct_code.h"
#include "applets/lex/output/tables.h"
#include "core/base/concat.h"
#include "core/codegen/template.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::lex {

EmbeddedFiles TemplateFiles();

namespace {

// What follows "yy" in the names that a prefix changes.
constexpr std::string_view kFunctionNames =
    "_create_buffer _delete_buffer _flush_buffer _init_buffer _load_buffer_state _scan_buffer "
    "_scan_bytes _scan_string _switch_to_buffer alloc free get_debug get_extra get_in get_leng "
    "get_lineno get_out get_text lex lex_destroy pop_buffer_state push_buffer_state realloc "
    "restart set_debug set_extra set_in set_lineno set_out wrap";
constexpr std::string_view kReentrantNames =
    "get_column get_lloc get_lval lex_init lex_init_extra set_column set_lloc set_lval";
constexpr std::string_view kVariableNames = "_flex_debug in leng lineno out text";

void PrintRenames(const Settings& settings, CodeWriter& out) {
  for (const std::string_view names :
       {kFunctionNames, settings.reentrant ? kReentrantNames : kVariableNames}) {
    for (const std::string_view name : SplitWords(names)) {
      out.Print("#ifndef yy", name, "\n#define yy", name, ' ', settings.prefix, name, "\n#endif\n");
    }
  }
}

void PrintMacros(const Settings& settings, CodeWriter& out) {
  for (const std::string_view macro : settings.macros) {
    Cursor cursor(macro);
    const std::string_view name = cursor.TakeUntil('=');
    const bool has_text = cursor.Accept('=');
    out.Print("#define ", name, ' ', has_text ? cursor.rest() : "1", '\n');
  }
}

// A reentrant scanner passes `yyscanner` to every function, which finds its state through it.
void SetCallingConvention(bool reentrant, TemplateExpander& expander) {
  const auto set = [&](std::string_view name, const char* if_reentrant, const char* otherwise) {
    expander.SetValue(name, reentrant ? if_reentrant : otherwise);
  };
  set("param", "yyscan_t yyscanner", "void");
  set("and_param", ", yyscan_t yyscanner", "");
  set("arg", "yyscanner", "");
  set("and_arg", ", yyscanner", "");
  set("guts", "\n  struct yyguts_t *yyg = (struct yyguts_t *) yyscanner;", "");
  set("no_guts", "\n  (void) yyscanner;", "");
  set("g", "yyg->", "");
  set("static", "  ", "static ");
}

std::string LexParameters(const Settings& settings) {
  std::vector<std::string_view> parameters;
  if (settings.bison_bridge) parameters.emplace_back("YYSTYPE *yylval_param");
  if (settings.bison_locations) parameters.emplace_back("YYLTYPE *yylloc_param");
  if (settings.reentrant) parameters.emplace_back("yyscan_t yyscanner");
  return parameters.empty() ? "void" : Join(parameters, ", ");
}

void SetSettings(const Settings& settings, TemplateExpander& expander) {
  const std::pair<std::string_view, bool> flags[] = {
      {"always_interactive", settings.always_interactive},
      {"array", settings.array || settings.traditional},
      {"bridge", settings.bison_bridge},
      {"debug", settings.debug},
      {"default_rule", settings.default_rule},
      {"io_macros", settings.traditional},
      {"lex_compat", settings.lex_compat},
      {"lineno", settings.yylineno},
      {"locations", settings.bison_locations},
      {"main", settings.main},
      {"never_interactive", settings.never_interactive},
      {"prefixed", settings.prefix != "yy"},
      {"reentrant", settings.reentrant},
      {"stack", settings.stack},
      {"stdinit", settings.stdinit},
      {"unistd", settings.unistd},
      {"yywrap", settings.yywrap},
  };
  for (const auto& [name, value] : flags) expander.SetFlag(name, value);
  for (const std::string_view name : OptionalFunctions()) {
    expander.SetFlag(name, !settings.Omits(name));
  }
  expander.SetValue("extra_type", settings.extra_type);
  expander.SetValue("lex_params", LexParameters(settings));
  expander.SetValue("prefix", settings.prefix);
  SetCallingConvention(settings.reentrant, expander);
}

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
  expander.SetInsertion("macros",
                        [&](CodeWriter& out) { PrintMacros(specification.settings, out); });
  expander.SetInsertion("conditions",
                        [&](CodeWriter& out) { PrintConditions(specification, out); });
  return expander;
}

void SetRules(const Specification& specification, TemplateExpander& expander) {
  expander.SetFlag("reject", specification.uses_reject);
  expander.SetFlag("yymore", specification.uses_yymore);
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
  expander.SetFlag("backs_up", code.backs_up);
  expander.SetFlag("skips", code.skips);
  expander.SetFlag("stops", code.stops);
  expander.SetFlag("vectors", code.vector_loops > 0);
  expander.SetFlag("sets", !code.set_bits.empty());
  expander.SetInsertion("sets", [&](CodeWriter& out) { out.PrintArray("yy_sets", code.set_bits); });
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
      path.plans.empty() ? DirectCode() : WriteDirectCode(path, FindDiscardingRules(specification));
  TemplateExpander expander = MakeExpander(specification);
  expander.SetValue("p", "yy");  // Macros rename them.
  expander.SetInsertion("renames",
                        [&](CodeWriter& out) { PrintRenames(specification.settings, out); });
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
