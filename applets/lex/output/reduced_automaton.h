// Takes the keywords out of an automaton, to be looked up rather than spelt out.
//
// Most states of a large scanner lie within keywords that a rule for names also matches. As code
// they are slow to compile, and slow to run, since each letter is a branch that the processor
// guesses wrong. So the scanner passes a whole name first, and then finds in a hash table which
// state its letters would have led to.
//
// The reduced automaton is a copy in which a start leads, on the first letter of a name, straight
// to a *loop*: a copy of the name state, at whose end the look-up is made. States that can then no
// longer be reached are never copied.
//
// - Start conditions that agree on their keywords share one loop and one list.
// - A loop is entered only from a start, so all the bytes of the token so far are the name.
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
