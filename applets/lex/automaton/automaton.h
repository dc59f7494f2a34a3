// The rules of a specification, compiled.
#pragma once

#include <optional>
#include <vector>

#include "applets/lex/specification.h"
#include "core/regex/dfa.h"

namespace pwb::lex {

using regex::StateId;

// A rule with trailing context matches head and context together. This finds where the head ends.
struct Split {
  enum class Kind {
    kFixedContext,  // The context has `value` bytes.
    kFixedHead,     // The head has `value` bytes.
    kSearch,        // Both vary; `value` indexes the starts of `heads` and `contexts`.
  };

  RuleNumber rule;
  Kind kind;
  size_t value;
};

struct Automaton {
  // The first rule that a state accepts, or kNoRule.
  RuleNumber RuleOf(StateId state) const {
    return dfa.tags[state].empty() ? kNoRule : dfa.tags[state].front();
  }

  // Its tags are rules. Each condition has two starts: within a line, and at the start of one.
  // The default rule makes every byte lead from a start to a state that accepts.
  regex::Dfa dfa;
  bool has_anchors = false;
  std::vector<bool> spans_lines{};  // By rule: whether its token can hold a newline.
  std::vector<Split> splits{};
  std::optional<regex::Dfa> heads{};
  std::optional<regex::Dfa> contexts{};  // Reads backwards.
};

Automaton BuildAutomaton(const Specification& specification);

}  // namespace pwb::lex
