#include "applets/yacc/automaton/automaton.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::yacc {
namespace {

constexpr size_t kMostStates = 500'000;
constexpr size_t kMostEntries = 64'000'000;

std::vector<bool> ReachableStates(const Automaton& automaton) {
  std::vector<bool> reached(automaton.size());
  std::vector<StateId> pending = {0};
  reached[0] = true;
  while (!pending.empty()) {
    const State& state = automaton[pending.back()];
    pending.pop_back();
    for (const auto* transitions : {&state.shifts, &state.gotos}) {
      for (const Transition& transition : *transitions) {
        if (!reached[transition.target]) pending.push_back(transition.target);
        reached[transition.target] = true;
      }
    }
  }
  return reached;
}

}  // namespace

StateId State::ShiftTarget(SymbolId on) const {
  const auto found = std::ranges::lower_bound(shifts, on, {}, &Transition::symbol);
  return found != shifts.end() && found->symbol == on ? found->target : kNone;
}

int State::GotoIndex(SymbolId on) const {
  const auto found = std::ranges::lower_bound(gotos, on, {}, &Transition::symbol);
  PWB_CHECK(found != gotos.end() && found->symbol == on);
  return static_cast<int>(found - gotos.begin());
}

int State::KernelIndex(ItemId item) const {
  const auto found = std::ranges::lower_bound(kernel, item);
  return found != kernel.end() && *found == item ? static_cast<int>(found - kernel.begin()) : kNone;
}

std::vector<std::vector<StateId>> Predecessors(const Automaton& automaton) {
  std::vector<std::vector<StateId>> predecessors(automaton.size());
  for (StateId id = 0; id < std::ssize(automaton); ++id) {
    for (const Transition& shift : automaton[id].shifts) predecessors[shift.target].push_back(id);
    for (const Transition& jump : automaton[id].gotos) predecessors[jump.target].push_back(id);
  }
  return predecessors;
}

void Renumber(Automaton& automaton, std::span<const StateId> order) {
  PWB_CHECK(order[0] == 0);
  std::vector<StateId> new_ids(automaton.size());
  Automaton kept;
  kept.reserve(order.size());
  for (const StateId id : order) {
    new_ids[id] = static_cast<StateId>(kept.size());
    kept.push_back(std::move(automaton[id]));
  }
  for (State& state : kept) {
    for (Transition& shift : state.shifts) shift.target = new_ids[shift.target];
    for (Transition& jump : state.gotos) jump.target = new_ids[jump.target];
  }
  automaton = std::move(kept);
}

void RemoveUnreachableStates(Automaton& automaton) {
  const std::vector<bool> reached = ReachableStates(automaton);
  std::vector<StateId> order;
  for (StateId id = 0; id < std::ssize(automaton); ++id) {
    if (reached[id]) order.push_back(id);
  }
  if (order.size() < automaton.size()) Renumber(automaton, order);
}

void SizeBudget::AddState() {
  if (++states_ <= kMostStates) return;
  throw Error(ErrorKind::kLimit,
              Concat("the automaton is too large: it has over ", kMostStates, " states"));
}

void SizeBudget::AddEntries(size_t count) {
  entries_ += count;
  if (entries_ <= kMostEntries) return;
  throw Error(ErrorKind::kLimit, Concat("the automaton is too large: its tables have over ",
                                        kMostEntries, " entries"));
}

}  // namespace pwb::yacc
