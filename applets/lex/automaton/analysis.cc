// A breadth-first walk from the starts gives each state a shortest input that leads to it. A rule
// can match if it is the tag of a state so reached, and the scanner may back up from one that has
// no tag. A start counts only if some input leads back to it, since no token is empty.
#include "applets/lex/automaton/analysis.h"

#include <algorithm>
#include <utility>

#include "core/base/concat.h"
#include "core/lang/location.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

using regex::Dfa;

// A shortest input, not empty, that leads from a start to each state.
class ShortestInputs {
 public:
  explicit ShortestInputs(const Dfa& dfa) : steps_(dfa.size()) {
    // A printable byte stands for its class, where there is one.
    std::vector<char> samples(dfa.classes.count);
    for (unsigned byte = 256; byte-- > 0;) {
      char& sample = samples[dfa.classes.of[byte]];
      const auto c = static_cast<char>(byte);
      const bool is_no_worse = IsPrintable(c) || !IsPrintable(sample);
      if (is_no_worse && !IsAlnum(sample)) sample = c;
    }
    steps_[Dfa::kDead] = Step{};  // As if reached, so that no input leads into it.
    const auto visit = [&](StateId from, StateId recorded_as) {
      for (size_t column = 0; column < samples.size(); ++column) {
        const StateId to = dfa.Next(from, column);
        if (steps_[to]) continue;
        steps_[to] = {recorded_as, samples[column]};
        reached_.push_back(to);
      }
    };
    for (const StateId start : dfa.starts) visit(start, Dfa::kDead);
    for (size_t i = 0; i < reached_.size();) {
      const StateId state = reached_[i++];  // Visiting adds to the list.
      visit(state, state);
    }
  }

  // By the size of the input.
  std::span<const StateId> reached() const { return reached_; }

  // Quoted, and cut to its end if it is long.
  std::string To(StateId state) const {
    constexpr size_t kMostShown = 60;
    std::string input;
    for (; state != Dfa::kDead && input.size() < kMostShown; state = steps_[state]->from) {
      input.insert(input.begin(), steps_[state]->byte);
    }
    return Concat(state == Dfa::kDead ? "" : "...", QuoteForC(input));
  }

 private:
  struct Step {
    StateId from;  // The dead state stands for a start.
    char byte;
  };

  std::vector<std::optional<Step>> steps_;
  std::vector<StateId> reached_;
};

// For each state, a rule that more input can complete. Farther states are settled first.
std::vector<RuleNumber> RulesAhead(const Automaton& automaton, std::span<const StateId> states) {
  const Dfa& dfa = automaton.dfa;
  std::vector<RuleNumber> ahead(dfa.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (size_t i = states.size(); i-- > 0;) {
      const StateId state = states[i];
      RuleNumber& rule = ahead[state];
      if (rule != kNoRule) continue;
      rule = automaton.RuleOf(state);
      for (size_t column = 0; column < dfa.classes.count && rule == kNoRule; ++column) {
        rule = ahead[dfa.Next(state, column)];
      }
      changed |= rule != kNoRule;
    }
  }
  return ahead;
}

// A quick test that nearly every scanner passes. Some input leads to every state but the starts.
bool EveryRuleEndsPastTheStart(const Specification& specification, const Dfa& dfa) {
  std::vector<bool> is_start(dfa.size());
  for (const StateId start : dfa.starts) is_start[start] = true;
  std::vector<bool> ends(specification.default_rule() + 1);
  for (StateId state = 0; state < dfa.size(); ++state) {
    if (is_start[state]) continue;
    for (const RuleNumber rule : dfa.tags[state]) ends[rule] = true;
  }
  return std::find(ends.begin() + 1, ends.end() - 1, false) == ends.end() - 1;
}

}  // namespace

std::vector<Warning> CheckRules(const Specification& specification, const Automaton& automaton) {
  const Settings& settings = specification.settings;
  if (settings.takes_fast_paths && settings.default_rule &&
      EveryRuleEndsPastTheStart(specification, automaton.dfa))
    return {};
  const ShortestInputs inputs(automaton.dfa);
  std::vector<bool> can_match(specification.default_rule() + 1);
  std::optional<StateId> unmatched;
  for (const StateId state : inputs.reached()) {
    for (const RuleNumber rule : automaton.dfa.tags[state]) can_match[rule] = true;
    if (!unmatched && automaton.RuleOf(state) == specification.default_rule()) unmatched = state;
  }

  std::vector<Warning> warnings;
  // In Unicode, invalid bytes are left to the default rule by design.
  if (unmatched && !settings.default_rule && specification.encoding == regex::Encoding::kBytes) {
    warnings.push_back(
        {specification.rules_start,
         Concat("the default rule is off, but no rule matches ", inputs.To(*unmatched))});
  }
  for (RuleNumber rule = 1; rule < specification.default_rule(); ++rule) {
    if (can_match[rule]) continue;
    warnings.push_back({specification.rule(rule).place, "rule cannot be matched"});
  }
  return warnings;
}

std::string DescribeBackingUp(const Specification& specification, const Automaton& automaton) {
  const ShortestInputs inputs(automaton.dfa);
  const std::vector<RuleNumber> ahead = RulesAhead(automaton, inputs.reached());
  std::string text;
  size_t count = 0;
  for (const StateId state : inputs.reached()) {
    if (automaton.RuleOf(state) != kNoRule) continue;
    ++count;
    Append(text, "State ", state, " is non-accepting, after ", inputs.To(state));
    if (ahead[state] != specification.default_rule()) {
      const SourceLocation place = specification.rule(ahead[state]).place;
      Append(text, ", on the way to the rule at ", place.source->name(), ':', place.line());
    }
    text += ".\n";
  }
  return count == 0 ? "No backing up.\n" : Concat(text, count, " backing up states.\n");
}

}  // namespace pwb::lex
