#include <algorithm>
#include <tuple>

#include "applets/yacc/output/bindings.h"
#include "core/lang/location.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::yacc {
namespace {

// What `$$` and `@$` stand for in some piece of code.
struct ResultNames {
  std::string_view value;
  std::string_view location;
  std::string_view member{};  // Where the reference has none of its own.
};

// Keeps code in its column, so that the compiler's messages and its view of indentation are right.
std::string IndentOf(SourceLocation location) {
  constexpr size_t kWidest = 100;  // Many actions on one long line must not take quadratic space.
  const size_t width = std::min(location.offset, kWidest);
  const std::string_view before =
      std::string_view(location.source->text()).substr(location.offset - width, width);
  std::string indent;
  for (const char c : before.substr(before.rfind('\n') + 1)) {
    if (!IsContinuationByte(c)) indent += c == '\t' ? c : ' ';
  }
  return indent;
}

void PrintReference(const Reference& reference, const ResultNames& result, CodeWriter& out) {
  const std::string_view member = reference.member.empty() ? result.member : reference.member;
  if (reference.stack_index) {
    out.Print(reference.is_location ? "(yylsp[" : "(yyvsp[", *reference.stack_index, ']');
  } else {
    out.Print('(', reference.is_location ? result.location : result.value);
  }
  if (!reference.is_location && !member.empty()) out.Print('.', member);
  out.Print(')');
}

void PrintCode(const Source& origin, const Code& code, const ResultNames& result, CodeWriter& out) {
  out.BeginUserCode(origin, code.location.offset);
  if (!code.text.starts_with('\n')) out.Print(IndentOf(code.location));
  size_t done = 0;
  for (const Reference& reference : code.references) {
    out.Print(code.text.substr(done, reference.offset - done));
    PrintReference(reference, result, out);
    done = reference.offset + reference.size;
  }
  out.Print(code.text.substr(done));
  // A last backslash would swallow the line that follows.
  if (TrimRight(code.text).ends_with('\\')) out.Print("\n\n");
  out.EndUserCode();
}

void PrintCaseLabel(const Grammar& grammar, RuleId rule, CodeWriter& out) {
  out.Print("  case ", rule, ":  /* ", CommentText(FormatRule(grammar, grammar.rules[rule])),
            " */\n");
}

void PrintRuleStart(const Rule& rule, const ParserTables& tables, CodeWriter& out) {
  const int gotos = tables.goto_bases[rule.lhs];
  if (IsChainRule(rule)) {
    out.Print("    YYCHAIN_RULE(", gotos, ");\n");
  } else if (rule.rhs.empty()) {
    out.Print("    YYEMPTY_RULE(", gotos, ");\n");
  } else {
    out.Print("    YYRULE(", rule.length(), ", ", gotos, ");\n");
  }
}

void PrintRulesWithActions(const Grammar& grammar, const Source& origin, const ParserTables& tables,
                           CodeWriter& out) {
  for (RuleId id = kAcceptRule + 1; id < grammar.rule_count(); ++id) {
    const Rule& rule = grammar.rules[id];
    if (!rule.action) continue;
    PrintCaseLabel(grammar, id, out);
    PrintRuleStart(rule, tables, out);
    PrintCode(origin, *rule.action, {"yyval", "yyloc"}, out);
    out.Print("    break;\n");
  }
}

// Those of one nonterminal and length share their code.
void PrintRulesWithoutActions(const Grammar& grammar, const ParserTables& tables, CodeWriter& out) {
  using Shape = std::pair<SymbolId, int>;  // The nonterminal and the length.
  std::vector<std::pair<Shape, RuleId>> order;
  for (RuleId id = kAcceptRule + 1; id < grammar.rule_count(); ++id) {
    const Rule& rule = grammar.rules[id];
    if (!rule.action) order.emplace_back(Shape(rule.lhs, rule.length()), id);
  }
  std::ranges::sort(order);
  for (size_t i = 0; i < order.size(); ++i) {
    const auto [shape, id] = order[i];
    PrintCaseLabel(grammar, id, out);
    if (i + 1 < order.size() && order[i + 1].first == shape) continue;
    PrintRuleStart(grammar.rules[id], tables, out);
    out.Print("    break;\n");
  }
}

void PrintHandlers(const Design& design, const Source& origin, HandlerKind kind, CodeWriter& out) {
  const std::vector<Symbol>& symbols = design.grammar.symbols;
  std::vector<std::tuple<int, std::string_view, SymbolId>> order;
  for (SymbolId id = 0; id < std::ssize(symbols); ++id) {
    const int handler = symbols[id].handlers[kind];
    if (handler != kNone) order.emplace_back(handler, symbols[id].member, id);
  }
  std::ranges::sort(order);
  for (size_t i = 0; i < order.size(); ++i) {
    const auto [handler, member, id] = order[i];
    out.Print("  case ", SymbolKindName(design, id), ":\n");
    const bool shares_next = i + 1 < order.size() && std::get<0>(order[i + 1]) == handler &&
                             std::get<1>(order[i + 1]) == member;
    if (shares_next) continue;
    PrintCode(origin, design.grammar.handlers[handler], {"(*yyvaluep)", "*yylocationp", member},
              out);
    out.Print("    break;\n");
  }
}

}  // namespace

void BindUserCode(const Design& design, const Source& origin, const ParserTables& tables,
                  TemplateExpander& expander) {
  const Grammar& grammar = design.grammar;
  const auto bind = [&](std::string_view name, const std::vector<Code>& pieces) {
    expander.SetInsertion(name, [&](CodeWriter& out) {
      for (const Code& code : pieces) PrintCode(origin, code, {"yylval", "yylloc"}, out);
    });
  };
  constexpr std::string_view kSectionNames[kSections] = {
      "code_top",      "early_prologue", "code_requires", "union_members",
      "code_provides", "late_prologue",  "code",          "epilogue"};
  for (size_t i = 0; i < kSections; ++i) bind(kSectionNames[i], grammar.sections[i]);
  bind("initial_actions", grammar.initial_actions);

  expander.SetInsertion("members_for_tags", [&](CodeWriter& out) {
    for (const auto& [type, name] : grammar.union_of_tags) out.Print("  ", type, ' ', name, ";\n");
  });
  expander.SetInsertion("rules", [&](CodeWriter& out) {
    PrintRulesWithActions(grammar, origin, tables, out);
    PrintRulesWithoutActions(grammar, tables, out);
  });
  expander.SetInsertion("destructors",
                        [&](CodeWriter& out) { PrintHandlers(design, origin, kDestructor, out); });
  expander.SetInsertion("printers",
                        [&](CodeWriter& out) { PrintHandlers(design, origin, kPrinter, out); });
}

}  // namespace pwb::yacc
