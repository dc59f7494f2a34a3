// Takes the keywords out of an automaton, to be looked up rather than spelt out.
//
// Most states of a large scanner lie within keywords that a rule for names also matches. As code
// they are slow to compile, and slow to run, since each letter is a branch that the processor
// guesses wrong. So the scanner passes a whole name first, and then finds in a hash table which
// state its letters would have led to.
#pragma once

#include <vector>

#include "applets/lex/output/keyword_search.h"

namespace pwb::lex {

struct KeywordList {
  StateId loop;           // The state of the reduced automaton that passes the name.
  Vocabulary vocabulary;  // Its states are those of the full one.
};

struct ReducedAutomaton {
  Automaton automaton;  // Its states are numbered anew. It has no splits.
  std::vector<KeywordList> lists;
};

ReducedAutomaton TakeOutKeywords(const Automaton& full);

}  // namespace pwb::lex
