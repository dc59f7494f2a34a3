#include <algorithm>
#include <tuple>

#include "applets/yacc/output/bindings.h"
#include "core/base/sort.h"

namespace pwb::yacc {
namespace {

void PrintHandler(const Grammar& grammar, const Symbol& symbol, HandlerKind kind,
                  const CodePrinter& printer, CodeWriter& out) {
  const CodeScope scope{"(*yyvaluep)", "*yylocationp", symbol.member};
  const auto surround = [&](Section section) {
    if (kind != kPrinter) return;
    for (const Code& code : grammar.sections[section]) printer.Print(code, scope, out);
  };
  out.Print("    {\n");
  surround(kBeforePrinter);
  printer.Print(grammar.handlers[symbol.handlers[kind]], scope, out);
  surround(kAfterPrinter);
  out.Print("    }\n    break;\n");
}

// Symbols with the same code and member share a case.
void PrintHandlers(const Design& design, HandlerKind kind, const CodePrinter& printer,
                   CodeWriter& out) {
  const std::vector<Symbol>& symbols = design.grammar.symbols;
  std::vector<std::tuple<int, std::string_view, SymbolId>> order;
  for (SymbolId id = 0; id < std::ssize(symbols); ++id) {
    const int handler = symbols[id].handlers[kind];
    if (handler != kNone) order.emplace_back(handler, symbols[id].member, id);
  }
  SortCompactly(order);
  for (size_t i = 0; i < order.size(); ++i) {
    const auto [handler, member, id] = order[i];
    out.Print("  case ", SymbolKindName(design, id), ":\n");
    const bool shares_next = i + 1 < order.size() && std::get<0>(order[i + 1]) == handler &&
                             std::get<1>(order[i + 1]) == member;
    if (!shares_next) PrintHandler(design.grammar, symbols[id], kind, printer, out);
  }
}

void PrintEarlyPrologue(const Design& design, const CodePrinter& printer, CodeWriter& out) {
  std::vector<TokenConstant> tokens;
  if (HasEarlyTokenMacros(design.settings)) tokens = TokenConstants(design);
  size_t done = 0;  // The offset of the block before.
  for (const Code& block : design.grammar.sections[kEarlyPrologue]) {
    for (const TokenConstant& token : tokens) {
      if (token.symbol <= kInvalidToken) continue;
      const size_t declared_at = design.grammar.symbols[token.symbol].location.offset;
      if (declared_at >= done && declared_at < block.location.offset)
        out.Print("#define ", token.name, ' ', token.code, '\n');
    }
    printer.Print(block, LookaheadScope(design.settings), out);
    done = block.location.offset;
  }
}

}  // namespace

void BindUserCode(const Design& design, const CodePrinter& printer, TemplateExpander& expander) {
  const Grammar& grammar = design.grammar;
  const auto bind = [&](std::string_view name, const std::vector<Code>& pieces) {
    expander.SetInsertion(name, [&](CodeWriter& out) {
      for (const Code& code : pieces) printer.Print(code, LookaheadScope(design.settings), out);
    });
  };
  bind("code_top", grammar.sections[kCodeTop]);
  expander.SetInsertion("early_prologue",
                        [&](CodeWriter& out) { PrintEarlyPrologue(design, printer, out); });
  bind("code_requires", grammar.sections[kCodeRequires]);
  bind("union_members", grammar.sections[kUnionMembers]);
  bind("code_provides", grammar.sections[kCodeProvides]);
  bind("late_prologue", grammar.sections[kLatePrologue]);
  bind("code", grammar.sections[kCodePlain]);
  bind("epilogue", grammar.sections[kEpilogue]);
  bind("initial_actions", grammar.initial_actions);

  expander.SetInsertion("members_for_tags", [&](CodeWriter& out) {
    for (const auto& [type, name] : grammar.union_of_tags) out.Print("  ", type, ' ', name, ";\n");
  });
  expander.SetInsertion("destructors",
                        [&](CodeWriter& out) { PrintHandlers(design, kDestructor, printer, out); });
  expander.SetInsertion("printers",
                        [&](CodeWriter& out) { PrintHandlers(design, kPrinter, printer, out); });
}

}  // namespace pwb::yacc
