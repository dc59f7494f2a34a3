// Puts conflicts into words.
//
// A counterexample is a derivation for each of a conflict's two actions (see derivation.h). If one
// stack suits both, there is one input with two readings. If none is found, each action gets an
// input of its own: the usual cause is that LALR(1) merged two states that LR(1) keeps apart.
#pragma once

#include <optional>
#include <string>

#include "applets/yacc/automaton/design.h"
#include "applets/yacc/explain/derivation.h"

namespace pwb::yacc {

// "shift/reduce conflict on ELSE in state 7"
std::string ConflictHeading(const Design& design, const Conflict& conflict);

class Explainer {
 public:
  Explainer(const Design& design, bool with_examples);

  // Indented lines: the two rules, and with examples a shortest input and how each rule reads it.
  std::string Explain(const Conflict& conflict);

 private:
  struct Choice {
    DerivationGoal goal;
    std::optional<Derivation> derivation{};
  };

  Choice ChoiceOf(const Conflict& conflict, RuleId rule) const;
  bool FindOnOneStack(Choice& leader, Choice& other);
  std::string DescribeChoice(const Choice& choice) const;
  std::string DescribeInput(const Derivation& derivation, SymbolId token) const;
  std::string DescribeReading(const Derivation& derivation) const;

  const Design& design_;
  const Grammar& grammar_;
  std::optional<DerivationFinder> finder_;
};

}  // namespace pwb::yacc
