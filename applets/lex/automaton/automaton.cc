#include "applets/lex/automaton/automaton.h"

#include <array>

#include "applets/lex/automaton/pattern_bytes.h"
#include "core/bytes/byte_set.h"
#include "core/lang/location.h"

namespace pwb::lex {
namespace {

using regex::Node;

// The automaton of all rules. A rule begins at the entry of its scope, which the starts of the
// conditions share, so that its size is the sum of rules and conditions and not their product.
class RuleNfaBuilder {
 public:
  explicit RuleNfaBuilder(const Specification& specification)
      : everywhere_(AddEntry()), inclusive_(AddEntry()) {
    for (const Condition& condition : specification.conditions) {
      const Entry entry = AddEntry();
      Link(entry, everywhere_);
      if (!condition.exclusive) Link(entry, inclusive_);
      starts_.insert(starts_.end(), entry.begin(), entry.end());
    }
    for (RuleNumber number = 1; number < specification.default_rule(); ++number) {
      try {
        AddRule(specification.rule(number), number);
      } catch (const Error& error) {
        throw error.At(specification.rule(number).place.position());
      }
    }
    AddDefaultRule(specification);
  }

  regex::Dfa Determinize(regex::KeepTags keep) && {
    return regex::Determinize(std::move(nfa_).Finish(), starts_, keep);
  }

 private:
  using Entry =
      std::array<StateId, kStartsPerCondition>;  // Within a line, and at the start of one.

  Entry AddEntry() {
    const Entry entry = {nfa_.AddState(), nfa_.AddState()};
    nfa_.AddEmptyEdge(entry[1], entry[0]);
    return entry;
  }

  void Link(const Entry& from, const Entry& to) {
    nfa_.AddEmptyEdge(from[0], to[0]);
    nfa_.AddEmptyEdge(from[1], to[1]);
  }

  StateId FirstState(const Rule& rule) {
    const size_t side = rule.pattern.at_line_start ? 1 : 0;
    if (rule.scope.everywhere) return everywhere_[side];
    if (rule.scope.conditions.empty()) return inclusive_[side];
    const StateId first = nfa_.AddState();
    for (const size_t condition : rule.scope.conditions) {
      nfa_.AddEmptyEdge(starts_[kStartsPerCondition * condition + side], first);
    }
    return first;
  }

  void AddRule(const Rule& rule, RuleNumber number) {
    const StateId last = nfa_.AddState(number);
    const StateId head_end = rule.pattern.context ? nfa_.AddState() : last;
    nfa_.Connect(FirstState(rule), rule.pattern.head, head_end);
    if (rule.pattern.context) nfa_.Connect(head_end, *rule.pattern.context, last);
  }

  // It takes one character, or one byte that is no part of a character.
  void AddDefaultRule(const Specification& specification) {
    const StateId last = nfa_.AddState(specification.default_rule());
    regex::CharSet any(specification.encoding);
    any.Negate();
    nfa_.Connect(everywhere_[0], Node::Chars(any), last);
    nfa_.AddBytesEdge(everywhere_[0], ByteSet::Range(0, 0xFF), last);
  }

  regex::NfaBuilder nfa_;
  Entry everywhere_;
  Entry inclusive_;
  std::vector<StateId> starts_;
};

// One automaton with a start for each of `trees`, which accepts with any tag.
regex::Dfa Recognizer(std::span<const Node> trees, regex::Direction direction) {
  regex::NfaBuilder nfa;
  std::vector<StateId> starts;
  for (const Node& tree : trees) {
    const StateId start = starts.emplace_back(nfa.AddState());
    const StateId goal = nfa.AddState(1);
    const bool forward = direction == regex::Direction::kForward;
    nfa.Connect(forward ? start : goal, tree, forward ? goal : start);
  }
  return Minimize(Determinize(std::move(nfa).Finish(direction), starts, regex::KeepTags::kLeast));
}

std::optional<Split> FixedSplit(RuleNumber rule, const Node& head, const Node& context) {
  if (const std::optional<size_t> size = FixedSize(context))
    return Split{rule, Split::Kind::kFixedContext, *size};
  if (const std::optional<size_t> size = FixedSize(head))
    return Split{rule, Split::Kind::kFixedHead, *size};
  return std::nullopt;
}

// A pattern that splits every match of this one in the same place. Usually no byte that can begin
// the context occurs in the head, which then ends at the first such byte: that takes two states to
// find, however many the head and the context have.
Pattern SimplifyForSearch(const Pattern& pattern) {
  const ByteSet other_bytes = FirstBytes(*pattern.context).Complement();
  if (!IsWithin(BytesWithin(pattern.head), other_bytes)) return pattern;
  const auto run_of = [](const ByteSet& bytes) {
    return Node::Repeat(Node::Bytes(bytes), 0, regex::kUnbounded);
  };
  return {.head = run_of(other_bytes), .context = run_of(ByteSet::Range(0, 0xFF))};
}

void AddSplits(const Specification& specification, Automaton& automaton) {
  const bool takes_fast_paths = specification.settings.takes_fast_paths;
  std::vector<Node> heads;
  std::vector<Node> contexts;
  for (RuleNumber rule = 1; rule < specification.default_rule(); ++rule) {
    const Pattern& pattern = specification.rule(rule).pattern;
    if (!pattern.context) continue;
    std::optional<Split> fixed;
    if (takes_fast_paths) fixed = FixedSplit(rule, pattern.head, *pattern.context);
    if (fixed) {
      automaton.splits.push_back(*fixed);
    } else {
      automaton.splits.push_back({rule, Split::Kind::kSearch, heads.size()});
      Pattern searched = takes_fast_paths ? SimplifyForSearch(pattern) : pattern;
      heads.push_back(std::move(searched.head));
      contexts.push_back(*std::move(searched.context));
    }
  }
  if (heads.empty()) return;
  automaton.heads = Recognizer(heads, regex::Direction::kForward);
  automaton.contexts = Recognizer(contexts, regex::Direction::kBackward);
}

Automaton Compile(const Specification& specification) {
  const auto keep = specification.uses_reject ? regex::KeepTags::kAll : regex::KeepTags::kLeast;
  Automaton automaton{.dfa = Minimize(RuleNfaBuilder(specification).Determinize(keep))};
  automaton.spans_lines.push_back(false);  // kNoRule.
  for (const Rule& rule : specification.rules) {
    automaton.has_anchors |= rule.pattern.at_line_start;
    automaton.spans_lines.push_back(BytesWithin(rule.pattern.head).Has(specification.newline));
  }
  automaton.spans_lines.push_back(true);  // The default rule.
  AddSplits(specification, automaton);
  return automaton;
}

}  // namespace

Automaton BuildAutomaton(const Specification& specification) {
  try {
    return Compile(specification);
  } catch (const Error& error) {
    const SourceLocation place = specification.rules_start;
    throw error.At({place.source->name(), place.line()});
  }
}

}  // namespace pwb::lex
