#include <algorithm>

#include "applets/yacc/explain/report.h"
#include "core/base/concat.h"
#include "core/text/escape.h"

namespace pwb::yacc {
namespace {

// The state's kernel, and the rules that it reduces by.
std::string NodeLabel(const Design& design, StateId id) {
  const Grammar& grammar = design.grammar;
  const State& state = design.automaton[id];
  std::string label = Concat("State ", id, '\n');
  for (const ItemId item : state.kernel) {
    Append(label, grammar.items[item].rule, ' ', FormatItem(grammar, item), '\n');
  }
  for (const Reduction& reduction : state.reductions) {
    label += reduction.rule == kAcceptRule ? "accept" : Concat("reduce by rule ", reduction.rule);
    std::string_view separator = " on ";
    for (const SymbolId token : reduction.lookaheads.Members()) {
      Append(label, separator, grammar.NameOf(token));
      separator = " ";
    }
    label += '\n';
  }
  return label;
}

}  // namespace

// Gotos are dashed, and states with conflicts are red.
std::string FormatGraph(const Design& design) {
  const Grammar& grammar = design.grammar;
  std::string text =
      Concat("digraph ", QuoteForDot(design.source.name()),
             " {\n  node [shape=box, fontname=courier]\n  edge [fontname=courier]\n");
  for (StateId id = 0; id < design.state_count(); ++id) {
    const bool has_conflict =
        std::ranges::binary_search(design.conflicts, id, {}, &Conflict::state);
    Append(text, "  ", id, " [label=", QuoteForDot(NodeLabel(design, id)),
           has_conflict ? ", color=red]\n" : "]\n");
    for (const auto* transitions : {&design.automaton[id].shifts, &design.automaton[id].gotos}) {
      for (const auto& [symbol, target] : *transitions) {
        Append(text, "  ", id, " -> ", target, " [label=", QuoteForDot(grammar.NameOf(symbol)),
               grammar.IsToken(symbol) ? "]\n" : ", style=dashed]\n");
      }
    }
  }
  return text + "}\n";
}

}  // namespace pwb::yacc
