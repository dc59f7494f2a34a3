// Decides how the states of an automaton are written as code.
//
// In its simple form a state is a label, a loop over the bytes that keep it there, and a test for
// each other state that it leads to. The widest way out needs no test. Three things refine that:
//
// - A large automaton gets code only for the states that a scanner is likeliest to be in.
// - A state that is much like a looping one tests only the differences, and *defers* to that one.
// - A test is widened to a set that is tested elsewhere, where that changes nothing.
//
// For every byte but NUL, a plan leads where the automaton does.
//
// The code is a fast path. It gives a token up to the tables, which match it again from its start,
// when it stops at a NUL (as it does at the end of the buffer) or would enter a state that has no
// code. So it never tests bounds or reads input.
#pragma once

#include <vector>

#include "applets/lex/automaton/automaton.h"
#include "core/bytes/byte_set.h"

namespace pwb::lex {

// A set of up to this many bytes is tested by comparisons, and a larger one by a table.
inline constexpr size_t kMostComparedBytes = 2;

struct Branch {
  ByteSet bytes;
  StateId target;  // The dead state: the token ends.
};

struct StatePlan {
  StateId state;
  RuleNumber rule = kNoRule;
  ByteSet loop{};                  // On these it stays where it is.
  bool is_last = false;            // No byte leads on from it, not even a NUL.
  bool saves_match = false;        // It accepts, but a state after it does not.
  std::vector<Branch> branches{};  // Tried in order; a branch may repeat bytes of earlier ones.
  StateId otherwise = regex::Dfa::kDead;
  bool defers = false;  // `otherwise` is to look at this same byte, rather than the next.
  bool as_switch = false;
  bool is_entered = false;  // Some state goes to it on a byte,
  bool is_joined = false;   // or it is a start, or some state defers to it.
};

// Plans at most `most_states`, those that the scanner is likeliest to be in, in order of number.
std::vector<StatePlan> PlanCode(const Automaton& automaton, size_t most_states);

}  // namespace pwb::lex
