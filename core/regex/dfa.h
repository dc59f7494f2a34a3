// A complete deterministic automaton, built ahead of time for lex. Assertions are not followed:
// lex expresses `^` as another start state and `$` as trailing context.
#pragma once

#include <span>
#include <vector>

#include "core/base/check.h"
#include "core/regex/nfa.h"

namespace pwb::regex {

inline constexpr size_t kMostDfaStates = 1'000'000;

struct Dfa {
  static constexpr StateId kDead = 0;  // No input leads from it to a tag.

  size_t size() const { return tags.size(); }
  StateId Next(StateId state, size_t byte_class) const {
    PWB_CHECK(byte_class < classes.count);
    return transitions[size_t{state} * classes.count + byte_class];
  }

  ByteClasses classes;
  std::vector<StateId> transitions{};         // A row for each state, a column for each class.
  std::vector<std::vector<uint32_t>> tags{};  // Of each state, sorted.
  std::vector<StateId> starts{};
};

// Which of the tags of its NFA states a DFA state keeps. The fewer, the more states can merge.
enum class KeepTags : bool { kLeast, kAll };

// The subset construction, with a start for each of `starts`. Throws if it grows too large.
Dfa Determinize(const Nfa& nfa, std::span<const StateId> starts, KeepTags keep);

// The smallest automaton that gives the same tags, by Hopcroft's algorithm. Its states keep the
// order of their first members.
Dfa Minimize(Dfa dfa);

}  // namespace pwb::regex
