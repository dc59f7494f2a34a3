#include "applets/yacc/automaton/build.h"

#include "applets/yacc/automaton/conflicts.h"
#include "applets/yacc/automaton/lookaheads.h"
#include "applets/yacc/automaton/lr0.h"
#include "applets/yacc/automaton/splitting.h"

namespace pwb::yacc {

Automaton BuildAutomaton(const Grammar& grammar, const Settings& settings) {
  Automaton automaton = BuildLr0(grammar);
  if (settings.method == Method::kCanonical) automaton = SplitCanonically(grammar, automaton);
  if (settings.method == Method::kIelr)
    automaton = SplitWhereInadequate(grammar, std::move(automaton));
  ComputeLookaheads(grammar, automaton,
                    settings.EffectiveDefaultReductions() == DefaultReductions::kAccepting);
  for (State& state : automaton) ResolveConflicts(grammar, state);
  if (!settings.keep_unreachable_states) RemoveUnreachableStates(automaton);
  return automaton;
}

}  // namespace pwb::yacc
