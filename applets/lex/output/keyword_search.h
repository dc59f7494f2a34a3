// Lists the names that an automaton treats differently from all other names.
//
// Keywords are found in the automaton rather than in the rules, so it does not matter how they were
// written. An ordinary name ends up in the *name state*, which loops on every letter. The search
// follows each string of those letters from a start, depth first, until it falls into that state.
// Any state on the way that acts otherwise, in its rule or on a byte that is no letter, marks a
// keyword.
//
// - Such strings may be endless, as with a rule for `r[0-9]+`. The search then gives up that first
//   letter, whose names stay with the code, and goes on with the others.
// - Where case is ignored, each keyword is listed once, in lower case.
// - A string as long as the key is listed without a state, and is left to the tables.
//
// So a name that starts with one of `first_columns`, and is not listed, acts as the name state.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/lex/automaton/automaton.h"

namespace pwb::lex {

// Names are looked up by this many of their first bytes.
inline constexpr size_t kKeywordKeySize = 15;
// The bit that tells the cases of an ASCII letter apart.
inline constexpr uint8_t kCaseBit = 0x20;

struct Keyword {
  std::string text;
  StateId state = regex::Dfa::kDead;  // Also if `text` fills the key, and so may be cut short.
  RuleNumber final_rule = kNoRule;    // The state's, unless a byte that is no letter leads on.
};

struct Vocabulary {
  StateId start;
  StateId name;                         // The state in which all other names end.
  std::vector<size_t> first_columns{};  // The classes of first bytes whose keywords are all here.
  bool ignores_case_bit = false;
  std::vector<Keyword> keywords{};
};

// The state in which a long run of `letter` from `start` stays, if that is a token.
std::optional<StateId> NameState(const Automaton& automaton, StateId start, uint8_t letter);

// Each state that it visits takes one from `steps_left`.
Vocabulary FindKeywords(const Automaton& automaton, StateId start, StateId name,
                        size_t& steps_left);

}  // namespace pwb::lex
