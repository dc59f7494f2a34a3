#include "applets/yacc/automaton/design.h"

#include "applets/yacc/automaton/lookaheads.h"
#include "applets/yacc/automaton/lr0.h"
#include "applets/yacc/automaton/splitting.h"

namespace pwb::yacc {
namespace {

Automaton BuildAutomaton(const Grammar& grammar, const Settings& settings) {
  Automaton automaton = BuildLr0(grammar, settings.takes_fast_paths);
  if (settings.method == Method::kCanonical) automaton = SplitCanonically(grammar, automaton);
  if (settings.method == Method::kIelr)
    automaton = SplitWhereInadequate(grammar, std::move(automaton));
  // A state with no default reduction needs lookaheads even where it has no choice.
  const bool everywhere = settings.EffectiveDefaultReductions() == DefaultReductions::kAccepting;
  ComputeLookaheads(grammar, automaton, everywhere);
  bool settled_any = false;
  for (State& state : automaton) {
    ResolveConflicts(grammar, state);
    settled_any = settled_any || !state.resolutions.empty();
  }
  if (settled_any && !settings.keep_unreachable_states) RemoveUnreachableStates(automaton);
  if (settings.traditional) NumberTraditionally(grammar, automaton);
  return automaton;
}

}  // namespace

Design DesignParser(const Source& source, const Settings& settings, const Grammar& grammar) {
  try {
    Design design{source, settings, grammar, BuildAutomaton(grammar, settings), {}};
    design.conflicts = FindConflicts(grammar, design.automaton);
    return design;
  } catch (const Error& too_large) {
    throw too_large.At({source.name()});
  }
}

}  // namespace pwb::yacc
