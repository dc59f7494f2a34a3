#include "applets/yacc/automaton/actions.h"

#include <algorithm>

#include "applets/yacc/automaton/conflicts.h"
#include "core/base/check.h"

namespace pwb::yacc {
namespace {

// Adds actions for the tokens that have none yet, and returns how many those were.
size_t AddUnclaimed(std::vector<TokenAction>& actions, const std::vector<SymbolId>& tokens,
                    Action action) {
  std::vector<TokenAction> merged;
  merged.reserve(actions.size() + tokens.size());
  auto old = actions.begin();
  for (const SymbolId token : tokens) {
    while (old != actions.end() && old->token < token) merged.push_back(*old++);
    if (old == actions.end() || old->token != token) merged.push_back({token, action});
  }
  merged.insert(merged.end(), old, actions.end());
  const size_t added = merged.size() - actions.size();
  actions = std::move(merged);
  return added;
}

std::vector<SymbolId> ForbiddenTokens(const State& state) {
  std::vector<SymbolId> tokens;
  for (const Resolution& resolution : state.resolutions) {
    if (resolution.verdict == Verdict::kError) tokens.push_back(resolution.token);
  }
  std::ranges::sort(tokens);
  return tokens;
}

}  // namespace

StateActions ActionsOf(const State& state, DefaultReductions defaults) {
  StateActions actions;
  actions.on_tokens.resize(state.shifts.size());
  std::ranges::transform(state.shifts, actions.on_tokens.begin(), [](const Transition& shift) {
    return TokenAction{shift.symbol, {Action::Kind::kShift, shift.target}};
  });
  if (!state.has_lookaheads) {
    PWB_CHECK(!state.IsInadequate());
    if (!state.reductions.empty())
      actions.otherwise = {Action::Kind::kReduce, state.reductions[0].rule};
    return actions;
  }
  AddUnclaimed(actions.on_tokens, ForbiddenTokens(state), Action());
  // A state that can shift `error` must find an error itself, or its rule would never apply.
  const bool has_default =
      defaults == DefaultReductions::kMost && state.ShiftTarget(kErrorToken) == kNone;
  size_t most = 0;
  for (const Reduction& reduction : state.reductions) {
    const Action reduce{Action::Kind::kReduce, reduction.rule};
    const size_t count = AddUnclaimed(actions.on_tokens, reduction.lookaheads.Members(), reduce);
    if (has_default && count > most) actions.otherwise = reduce;
    most = std::max(most, count);
  }
  std::erase_if(actions.on_tokens,
                [&](const TokenAction& entry) { return entry.action == actions.otherwise; });
  return actions;
}

// Recovery is the only reader of `error`, and always shifts it.
std::vector<Choices> ChoicesOf(const Grammar& grammar, const State& state) {
  const std::vector<SymbolId> forbidden = ForbiddenTokens(state);
  std::vector<Choices> all;
  for (const SymbolId token : ContestedTokens(grammar, state)) {
    if (token == kErrorToken || std::ranges::binary_search(forbidden, token)) continue;
    std::vector<Action>& actions = all.emplace_back(Choices{token, {}}).actions;
    if (const StateId target = state.ShiftTarget(token); target != kNone)
      actions.push_back({Action::Kind::kShift, target});
    for (const Reduction& reduction : state.reductions) {
      if (reduction.lookaheads.Has(token))
        actions.push_back({Action::Kind::kReduce, reduction.rule});
    }
  }
  return all;
}

}  // namespace pwb::yacc
