#include "applets/yacc/explain/review.h"

#include <algorithm>

#include "applets/yacc/explain/explainer.h"
#include "core/base/concat.h"

namespace pwb::yacc {
namespace {

constexpr size_t kMostConflictsUnasked = 5;

// One count that is given makes the other 0. %expect-rr counts only under %glr-parser.
ExpectedConflicts Completed(ExpectedConflicts expected, const Settings& settings) {
  if (!settings.asks_for_glr) expected.reduce_reduce.reset();
  if (!expected.shift_reduce && !expected.reduce_reduce) return {};
  return {expected.shift_reduce.value_or(0), expected.reduce_reduce.value_or(0)};
}

// Returns whether it said anything.
bool ReportCount(Reporter& reporter, Reporter::Place place, Warning kind, int found,
                 std::optional<int> expected) {
  if (found == expected.value_or(0)) return false;
  const std::string message =
      Concat(found, kind == Warning::kShiftReduce ? " shift" : " reduce", "/reduce conflict",
             found == 1 ? "" : "s", place ? " of this rule" : "");
  if (expected) {
    reporter.Fail(place, Concat(message, " found, ", *expected, " expected"));
  } else {
    reporter.Warn(kind, place, message);
  }
  return expected || reporter.Shows(kind);
}

void ReportConflictsOfRules(const Design& design, Reporter& reporter) {
  std::vector<ConflictCounts> counts;
  for (RuleId id = 0; id < design.grammar.rule_count(); ++id) {
    const Rule& rule = design.grammar.rules[id];
    const auto [shifts, reductions] = Completed(rule.expected_conflicts, design.settings);
    if (!shifts) continue;
    if (counts.empty()) counts = CountConflictsByRule(design.grammar, design.automaton);
    ReportCount(reporter, rule.location, Warning::kShiftReduce, counts[id].shift_reduce, shifts);
    ReportCount(reporter, rule.location, Warning::kReduceReduce, counts[id].reduce_reduce,
                reductions);
  }
}

void ReportConflicts(const Design& design, Reporter& reporter) {
  const ConflictCounts counts = CountConflicts(design.conflicts);
  const ExpectedConflicts expected = Completed(design.grammar.expected_conflicts, design.settings);
  const bool shifts = ReportCount(reporter, Reporter::kWholeFile, Warning::kShiftReduce,
                                  counts.shift_reduce, expected.shift_reduce);
  const bool reductions = ReportCount(reporter, Reporter::kWholeFile, Warning::kReduceReduce,
                                      counts.reduce_reduce, expected.reduce_reduce);
  const bool in_full = reporter.Shows(Warning::kCounterexamples);
  Explainer explainer(design, in_full);
  size_t shown = 0;
  for (const Conflict& conflict : design.conflicts) {
    const bool counted = conflict.is_shift_reduce() ? shifts : reductions;
    const bool is_as_expected = expected.shift_reduce && !counted;
    const bool is_shown = in_full ? !is_as_expected : counted && shown < kMostConflictsUnasked;
    if (!is_shown) continue;
    ++shown;
    reporter.Note(design.grammar.rules[conflict.loser].location, ConflictHeading(design, conflict),
                  explainer.Explain(conflict));
  }
  if (shown > 0 && !in_full) {
    reporter.Note(Reporter::kWholeFile, "-Wcounterexamples shows every conflict, with an input",
                  "");
  }
}

void ReportUnreducedRules(const Design& design, Reporter& reporter) {
  std::vector<bool> reduced(design.grammar.rules.size());
  const auto note = [&reduced](const Action& action) {
    if (action.kind == Action::Kind::kReduce) reduced[action.number] = true;
  };
  for (StateId id = 0; id < design.state_count(); ++id) {
    if (design.automaton[id].reductions.empty()) continue;
    const StateActions actions = design.ActionsIn(id);
    note(actions.otherwise);
    for (const TokenAction& entry : actions.on_tokens) note(entry.action);
    for (const Choices& choices : design.ChoicesIn(id))
      std::ranges::for_each(choices.actions, note);
  }
  for (RuleId id = kAcceptRule + 1; id < design.grammar.rule_count(); ++id) {
    if (reduced[id]) continue;
    const Rule& rule = design.grammar.rules[id];
    reporter.Warn(
        Warning::kOther, rule.location,
        Concat("rule useless in parser due to conflicts: ", FormatRule(design.grammar, rule)));
  }
}

void ReportIdlePrecedence(const Design& design, Reporter& reporter) {
  const Grammar& grammar = design.grammar;
  std::vector<bool> level_counts(grammar.token_count);
  std::vector<bool> associativity_counts(grammar.token_count);
  for (const State& state : design.automaton) {
    for (const auto& [rule, token, verdict] : state.resolutions) {
      const SymbolId giver = grammar.rules[rule].precedence_token;
      const bool tied = grammar.symbols[giver].precedence == grammar.symbols[token].precedence;
      std::vector<bool>& counts = tied ? associativity_counts : level_counts;
      counts[giver] = counts[token] = true;
    }
  }
  for (SymbolId id = 0; id < grammar.token_count; ++id) {
    const Symbol& token = grammar.symbols[id];
    if (token.precedence == 0 || associativity_counts[id]) continue;
    if (!level_counts[id]) {
      reporter.Warn(Warning::kPrecedence, token.location,
                    Concat("useless precedence for ", token.name));
    } else if (token.associativity != Associativity::kUnstated) {
      reporter.Warn(Warning::kPrecedence, token.location,
                    Concat("useless associativity for ", token.name, "; use %precedence"));
    }
  }
}

}  // namespace

void ReviewDesign(const Design& design, Reporter& reporter) {
  ReportConflictsOfRules(design, reporter);
  ReportConflicts(design, reporter);
  const bool had_choices =
      !design.conflicts.empty() || std::ranges::any_of(design.automaton, [](const State& state) {
        return !state.resolutions.empty();
      });
  if (had_choices) ReportUnreducedRules(design, reporter);
  if (reporter.Shows(Warning::kPrecedence)) ReportIdlePrecedence(design, reporter);
}

}  // namespace pwb::yacc
