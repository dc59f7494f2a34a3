#include "applets/yacc/explain/report.h"

#include <algorithm>

#include "applets/yacc/automaton/lr0.h"
#include "applets/yacc/explain/explainer.h"
#include "core/base/concat.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::yacc {
namespace {

std::string PaddedNumber(int number) {
  constexpr size_t kWidth = 5;
  const std::string digits = Concat(number);
  return std::string(kWidth - std::min(kWidth, digits.size()), ' ') + digits;
}

class ReportWriter {
 public:
  explicit ReportWriter(const Design& design)
      : design_(design), grammar_(design.grammar), closure_(design.grammar) {}

  std::string Write() {
    WriteConflicts();
    WriteRules();
    WriteTokens();
    std::span<const Conflict> later = design_.conflicts;
    for (StateId id = 0; id < design_.state_count(); ++id) {
      const auto end = std::ranges::upper_bound(later, id, {}, &Conflict::state);
      Append(text_, "State ", id, "\n\n");
      WriteItems(design_.automaton[id]);
      WriteActions(id, {later.begin(), end});
      WriteResolutions(design_.automaton[id]);
      later = {end, later.end()};
    }
    text_.pop_back();
    return std::move(text_);
  }

 private:
  void WriteConflicts() {
    if (design_.conflicts.empty()) return;
    const ConflictCounts counts = CountConflicts(design_.conflicts);
    Append(text_, "Conflicts: ", counts.shift_reduce, " shift/reduce, ", counts.reduce_reduce,
           " reduce/reduce. In each, the first choice is taken.\n\n");
    Explainer explainer(design_, true);
    for (const Conflict& conflict : design_.conflicts) {
      Append(text_, ConflictHeading(design_, conflict), '\n', explainer.Explain(conflict), '\n');
    }
  }

  void WriteRules() {
    if (!grammar_.useless_rules.empty()) {
      Append(text_, "Rules useless in grammar\n\n    ", Join(grammar_.useless_rules, "\n    "),
             "\n\n");
    }
    text_ += "Grammar\n\n";
    for (RuleId id = 0; id < grammar_.rule_count(); ++id) {
      Append(text_, PaddedNumber(id), ' ', FormatRule(grammar_, grammar_.rules[id]), "  (line ",
             design_.LineOf(id), ")\n");
    }
    text_ += '\n';
  }

  void WriteTokens() {
    std::vector<bool> used(grammar_.symbols.size());
    for (const Rule& rule : grammar_.rules) {
      for (const SymbolId symbol : rule.rhs) used[symbol] = true;
      if (rule.precedence_token != kNone) used[rule.precedence_token] = true;
    }
    text_ += "Tokens\n\n";
    for (SymbolId id = 0; id < grammar_.token_count; ++id) {
      const Symbol& token = grammar_.symbols[id];
      Append(text_, PaddedNumber(token.code), ' ', token.name, token.alias.empty() ? "" : " ",
             token.alias, used[id] || token.is_internal ? "\n" : "  (unused)\n");
    }
    text_ += '\n';
  }

  void WriteItems(const State& state) {
    for (const ItemId item : closure_.Of(state.kernel)) {
      const auto [rule, next, rest_is_nullable] = grammar_.items[item];
      const bool is_kernel = rule == kAcceptRule || grammar_.DotOf(item) > 0;
      if (!is_kernel && next != kNone && !design_.settings.report_closures) continue;
      Append(text_, PaddedNumber(rule), ' ', FormatItem(grammar_, item));
      if (next == kNone && state.has_lookaheads) {
        WriteLookaheads(*std::ranges::lower_bound(state.reductions, rule, {}, &Reduction::rule));
      }
      text_ += '\n';
    }
    text_ += '\n';
  }

  void WriteLookaheads(const Reduction& reduction) {
    std::vector<std::string_view> names;
    for (const SymbolId token : reduction.lookaheads.Members())
      names.push_back(grammar_.NameOf(token));
    Append(text_, "  [", Join(names, ", "), ']');
  }

  std::string Describe(const Action& action) const {
    if (action.kind == Action::Kind::kError) return "error (nonassociative)";
    if (action.kind == Action::Kind::kShift)
      return Concat("shift, and go to state ", action.number);
    if (action.number == kAcceptRule) return "accept";
    return Concat("reduce using rule ", action.number, " (",
                  grammar_.NameOf(grammar_.rules[action.number].lhs), ')');
  }

  void WriteAction(std::string_view symbol, std::string_view action) {
    constexpr size_t kColumn = 16;
    const std::string padding(kColumn - std::min(kColumn, CountChars(symbol)), ' ');
    Append(text_, "    ", symbol, padding, "  ", action, '\n');
  }

  // Actions that lose a conflict are in brackets.
  void WriteActions(StateId id, std::span<const Conflict> conflicts) {
    const StateActions actions = design_.ActionsIn(id);
    for (const auto& [token, action] : actions.on_tokens) {
      WriteAction(grammar_.NameOf(token), Describe(action));
    }
    for (const Conflict& conflict : conflicts) {
      const std::string lost =
          Concat('[', Describe({Action::Kind::kReduce, conflict.loser}), "]  conflict");
      for (const SymbolId token : conflict.tokens) WriteAction(grammar_.NameOf(token), lost);
    }
    if (actions.otherwise != Action()) WriteAction("$default", Describe(actions.otherwise));
    for (const auto& [symbol, target] : design_.automaton[id].gotos) {
      WriteAction(grammar_.NameOf(symbol), Concat("go to state ", target));
    }
    text_ += '\n';
  }

  void WriteResolutions(const State& state) {
    for (const auto& [rule, token, verdict] : state.resolutions) {
      constexpr std::string_view kVerdicts[] = {"", "shift", "reduce", "an error"};
      Append(text_, "    Precedence settles rule ", rule, " against ", grammar_.NameOf(token),
             " as ", kVerdicts[static_cast<int>(verdict)], ".\n");
    }
    if (!state.resolutions.empty()) text_ += '\n';
  }

  const Design& design_;
  const Grammar& grammar_;
  Closure closure_;
  std::string text_;
};

std::string EscapeHtml(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '<' || c == '>' || c == '&') {
      Append(escaped, "&#", static_cast<int>(c), ';');
    } else {
      escaped += c;
    }
  }
  return escaped;
}

// A line that ends in "State N" heads that state, and one that ends in "state N" mentions it.
std::string LinkStates(std::string_view line) {
  const size_t digits = line.find_last_not_of("0123456789") + 1;
  const std::string_view words = line.substr(0, digits);
  const std::string_view number = line.substr(digits);
  if (words == "State ") return Concat("<b id=\"s", number, "\">", line, "</b>");
  if (!words.ends_with(" state ")) return std::string(line);
  return Concat(words, "<a href=\"#s", number, "\">", number, "</a>");
}

}  // namespace

std::string FormatReport(const Design& design) { return ReportWriter(design).Write(); }

std::string FormatReportAsHtml(const Design& design) {
  std::string page = Concat("<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>",
                            EscapeHtml(design.source.name()), "</title>\n<pre>\n");
  const std::string report = EscapeHtml(FormatReport(design));
  for (const std::string_view line : Split(report, '\n')) Append(page, LinkStates(line), '\n');
  return page + "</pre>\n";
}

}  // namespace pwb::yacc
