#pragma once

#include <span>
#include <vector>

#include "core/regex/nfa.h"

namespace pwb::regex {

// A set of an automaton's states, in the order of adding, that is cleared in constant time.
class StateSet {
 public:
  explicit StateSet(size_t state_count) : index_(state_count) {}

  void Clear() { members_.clear(); }
  std::span<const StateId> members() const { return members_; }

  // Adds `state`, and every state that it reaches by edges for which `can_pass` is true.
  template <typename CanPass>
  void AddClosure(const Nfa& nfa, StateId state, CanPass can_pass) {
    size_t next = members_.size();
    for (Add(state); next < members_.size(); ++next) {
      for (const Edge& edge : nfa.edges(members_[next])) {
        if (can_pass(edge)) Add(edge.target);
      }
    }
  }
  void AddClosure(const Nfa& nfa, StateId state) {
    AddClosure(nfa, state, [](const Edge& edge) { return edge.kind == Edge::Kind::kEmpty; });
  }

 private:
  void Add(StateId state) {
    if (index_[state] < members_.size() && members_[index_[state]] == state) return;
    index_[state] = static_cast<uint32_t>(members_.size());
    members_.push_back(state);
  }

  std::vector<StateId> members_;
  std::vector<uint32_t> index_;  // Into members_; stale for a state that is not there.
};

}  // namespace pwb::regex
