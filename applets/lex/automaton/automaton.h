// The rules of a specification, compiled.
//
// All the patterns are joined in one nondeterministic automaton, in which the last state of each
// has the rule's number as a tag. The subset construction makes that deterministic, and it is then
// minimised. A scanner runs it as far as it can, and takes the last tagged state that it passed.
//
// - Start conditions and `^` are only different places to start.
// - A state keeps its first rule alone, so that more states merge; but REJECT needs them all.
// - `r/s` is matched as `rs`, and the token is then cut back: see Split.
#pragma once

#include <optional>
#include <vector>

#include "applets/lex/base/specification.h"
#include "core/base/check.h"
#include "core/regex/dfa.h"

namespace pwb::lex {

using regex::StateId;

// Each condition has two starts: within a line, and then at the start of one.
inline constexpr size_t kStartsPerCondition = 2;

// A rule with trailing context matches head and context together. This finds where the head ends.
// The search always works: it runs the head forward and the context backward, and takes the last
// place at which both accept. The other two kinds are short cuts.
struct Split {
  enum class Kind {
    kFixedContext,  // The context has `value` bytes.
    kFixedHead,     // The head has `value` bytes.
    kSearch,        // `value` indexes the starts of `heads` and `contexts`.
  };

  RuleNumber rule;
  Kind kind;
  size_t value;
};

struct Automaton {
  // The first rule that a state accepts, or kNoRule.
  RuleNumber RuleOf(StateId state) const {
    PWB_CHECK(state < dfa.size());
    return dfa.tags[state].empty() ? kNoRule : dfa.tags[state].front();
  }

  // Its tags are rules. The default rule makes every byte lead from a start to a state that
  // accepts.
  regex::Dfa dfa;
  bool has_anchors = false;
  std::vector<bool> spans_lines{};  // By rule: whether its token can hold a newline.
  std::vector<Split> splits{};
  std::optional<regex::Dfa> heads{};
  std::optional<regex::Dfa> contexts{};  // Reads backwards.
};

Automaton BuildAutomaton(const Specification& specification);

}  // namespace pwb::lex
