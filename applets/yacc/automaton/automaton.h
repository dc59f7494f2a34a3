// The LR automaton of a grammar. State 0 is the start, and no transition leads to it.
#pragma once

#include <span>
#include <vector>

#include "applets/yacc/automaton/bit_set.h"
#include "applets/yacc/syntax/grammar.h"

namespace pwb::yacc {

using StateId = int;

struct Transition {
  SymbolId symbol;
  StateId target;
};

struct Reduction {
  RuleId rule;
  BitSet lookaheads{};  // Only in a state that has lookaheads.
};

// What precedence makes of a choice between shifting a token and reducing by a rule.
enum class Verdict { kUndecided, kShift, kReduce, kError };

struct Resolution {
  RuleId rule;
  SymbolId token;
  Verdict verdict;
};

struct State {
  // Where `on` leads, or kNone.
  StateId ShiftTarget(SymbolId on) const;
  // The place in `gotos` of the one on a nonterminal, which must exist.
  int GotoIndex(SymbolId on) const;
  StateId GotoTarget(SymbolId on) const { return gotos[GotoIndex(on)].target; }
  // The place of an item in `kernel`, or kNone.
  int KernelIndex(ItemId item) const;
  // Whether the LR(0) items alone leave a choice.
  bool IsInadequate() const { return reductions.size() + (shifts.empty() ? 0 : 1) > 1; }

  SymbolId symbol = kEndToken;  // Of every transition to here.
  // Each of these is in ascending order.
  std::vector<ItemId> kernel;
  std::vector<Transition> shifts;
  std::vector<Transition> gotos;
  std::vector<Reduction> reductions;

  bool has_lookaheads = false;  // If not, it has at most one reduction, and then no shifts.
  std::vector<Resolution> resolutions;
};

using Automaton = std::vector<State>;

// For each state, those with a transition to it.
std::vector<std::vector<StateId>> Predecessors(const Automaton& automaton);

// Keeps only the states of `order`, and numbers them as they stand there. No transition may lead
// from one of them to any other.
void Renumber(Automaton& automaton, std::span<const StateId> order);

// The other states keep their order.
void RemoveUnreachableStates(Automaton& automaton);

// Refuses an automaton that would take minutes or gigabytes to finish.
class SizeBudget {
 public:
  void AddState();
  // Items, transitions and edges, or words of token sets: things of about eight bytes.
  void AddEntries(size_t count);

 private:
  size_t states_ = 0;
  size_t entries_ = 0;
};

}  // namespace pwb::yacc
