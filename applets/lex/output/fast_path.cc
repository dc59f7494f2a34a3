#include "applets/lex/output/fast_path.h"

#include <algorithm>

namespace pwb::lex {
namespace {

FastPath PlanStates(const Automaton& automaton, size_t most_states) {
  return {PlanCode(automaton, most_states), automaton.dfa.starts, automaton.has_anchors};
}

// A C compiler's time grows faster than the number of labels in a function. The states that are
// picked from a larger automaton are its widest, and cost the most.
FastPath PlanAffordableStates(const Automaton& automaton) {
  // With keywords spelt out, gcc -O2 took 0.4 s for 189 states, 0.7 s for 375 and 1.4 s for 779.
  constexpr size_t kMostStatesCodedWhole = 400;
  // Of 8,352 states it took 0.5 s for 64, 0.6 s for 128 and 1.0 s for 256, and each doubling saved
  // the scanner no more than 6% of its instructions.
  constexpr size_t kStatesCodedInPart = 128;
  const size_t live_states = automaton.dfa.size() - 1;
  return PlanStates(automaton,
                    live_states <= kMostStatesCodedWhole ? live_states : kStatesCodedInPart);
}

std::optional<FastPath> PlanWithKeywords(const Automaton& automaton) {
  const ReducedAutomaton reduced = TakeOutKeywords(automaton);
  if (reduced.lists.empty()) return std::nullopt;
  FastPath path = PlanAffordableStates(reduced.automaton);
  for (const KeywordList& list : reduced.lists) {
    if (!std::ranges::binary_search(path.plans, list.loop, {}, &StatePlan::state)) continue;
    std::optional<KeywordTable> table = HashKeywords(list);
    if (!table) return std::nullopt;
    path.keyword_tables.push_back(*std::move(table));
  }
  return path;
}

FastPath ChooseStates(const Specification& specification, const Automaton& automaton) {
  const Settings& settings = specification.settings;
  if (!settings.takes_fast_paths) return {};
  // These need to see every state, every token or every byte.
  if (specification.uses_reject || settings.debug || settings.traditional) return {};
  if (settings.compact.has_value()) {
    const size_t most_states = *settings.compact ? 0 : automaton.dfa.size();
    return PlanStates(automaton, most_states);
  }
  std::optional<FastPath> path = PlanWithKeywords(automaton);
  return path ? *std::move(path) : PlanAffordableStates(automaton);
}

}  // namespace

FastPath PlanFastPath(const Specification& specification, const Automaton& automaton) {
  FastPath path = ChooseStates(specification, automaton);
  path.may_jump_by_table = !specification.uses_computed_goto;
  return path;
}

}  // namespace pwb::lex
