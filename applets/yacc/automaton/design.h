#pragma once

#include <vector>

#include "applets/yacc/automaton/actions.h"
#include "applets/yacc/automaton/automaton.h"
#include "applets/yacc/automaton/conflicts.h"
#include "applets/yacc/base/settings.h"
#include "applets/yacc/syntax/grammar.h"
#include "core/lang/source.h"

namespace pwb::yacc {

// All that is known of a parser before anything is written.
struct Design {
  int state_count() const { return static_cast<int>(automaton.size()); }
  StateActions ActionsIn(StateId state) const {
    return ActionsOf(automaton[state], settings.EffectiveDefaultReductions());
  }
  // Whether the parser can ever follow several branches.
  bool Splits() const { return settings.IsGlr() && !conflicts.empty(); }
  std::vector<Choices> ChoicesIn(StateId state) const {
    return Splits() ? ChoicesOf(grammar, automaton[state]) : std::vector<Choices>();
  }
  int LineOf(RuleId rule) const { return grammar.rules[rule].location.line(); }

  const Source& source;
  const Settings& settings;
  const Grammar& grammar;
  Automaton automaton;
  std::vector<Conflict> conflicts;
};

// Builds the kind of automaton that `settings` ask for, and settles what precedence can.
Design DesignParser(const Source& source, const Settings& settings, const Grammar& grammar);

}  // namespace pwb::yacc
