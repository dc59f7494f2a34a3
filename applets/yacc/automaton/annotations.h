// The first half of IELR(1), after Denny and Malloy (2010): traces each conflict of the LALR(1)
// automaton backwards, to the kernel items whose lookaheads can change how it is settled.
//
// An *annotation* describes one conflict, on one token, as seen from one state. For each reduction
// in the conflict it says that the reduction always takes part, or which of this state's kernel
// items make it take part by having the token as a lookahead. The annotation is first made in the
// state of the conflict, and then rewritten for each predecessor in terms of that one's kernel.
//
// - The tracing stops where the outcome is the same whatever the lookaheads are.
// - It also stops at an annotation that the state already has, which ends the loops.
// - Conflicts that precedence settles count too: merging states can change how they are settled.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "applets/yacc/automaton/automaton.h"
#include "applets/yacc/automaton/lookahead_flow.h"

namespace pwb::yacc {

// One of the reductions in a conflict, as seen from some earlier state.
struct Contribution {
  RuleId rule;
  bool always = false;              // It takes part however that state was reached,
  std::vector<int> kernel_items{};  // or else if one of these has the token as a lookahead.
};

struct Annotation {
  // What the parser will do in the conflict, as a number that serves only for comparison, if the
  // kernel has these lookaheads. None if it will have no action at all.
  std::optional<int> Outcome(const Grammar& grammar, std::span<const BitSet> lookaheads) const;

  SymbolId token;
  bool can_shift;
  std::vector<Contribution> contributions;  // By ascending rule.
};

// For each state. `follows` are those of the automaton's lookaheads, before any resolution.
std::vector<std::vector<Annotation>> AnnotateStates(const Grammar& grammar,
                                                    const Automaton& automaton,
                                                    const LookaheadFlow& flow,
                                                    const std::vector<BitSet>& follows);

}  // namespace pwb::yacc
