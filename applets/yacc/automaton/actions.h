// What the parser does in each state, once every conflict is settled.
//
// A token goes to the first action that claims it: a shift, then an error that %nonassoc asks for,
// then the reductions in the order of their rules. The reduction with the most tokens becomes the
// default, and so is also made on tokens that are errors. The error is still found before a shift.
#pragma once

#include <vector>

#include "applets/yacc/automaton/automaton.h"
#include "applets/yacc/base/settings.h"

namespace pwb::yacc {

struct Action {
  enum class Kind { kError, kShift, kReduce };

  friend bool operator==(const Action&, const Action&) = default;

  Kind kind = Kind::kError;
  int number = 0;  // The state to shift to, or the rule. Reducing by kAcceptRule accepts.
};

struct TokenAction {
  SymbolId token;
  Action action;
};

struct StateActions {
  // By ascending token, and none equal to `otherwise`. If there are none, no token is read.
  std::vector<TokenAction> on_tokens;
  Action otherwise;
};

StateActions ActionsOf(const State& state, DefaultReductions defaults);

// What a GLR parser does where a state has several actions on a token: all of them, in that order.
struct Choices {
  SymbolId token;
  std::vector<Action> actions;
};
std::vector<Choices> ChoicesOf(const Grammar& grammar, const State& state);

}  // namespace pwb::yacc
