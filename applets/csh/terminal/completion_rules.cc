#include "applets/csh/terminal/completion_rules.h"

#include "applets/csh/base/pattern.h"
#include "core/base/check.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

std::optional<CompletionRule> ParseRule(std::string_view text) {
  if (text.size() < 2) return std::nullopt;
  const std::vector<std::string_view> parts = Split(text.substr(2), text[1]);
  if (parts.size() < 2) return std::nullopt;
  const bool has_suffix = parts.size() > 3 || (parts.size() == 3 && !parts[2].empty());
  return CompletionRule{text[0], parts[0], parts[1],
                        has_suffix ? std::optional(parts[2]) : std::nullopt};
}

// `*`, `n`, `n-m`, `n-` or `-m`.
bool PositionIsIn(std::string_view range, int64_t position) {
  const size_t dash = range.find('-');
  if (dash == std::string_view::npos) return range == "*" || ParseInteger(range) == position;
  return position >= ParseInteger(range.substr(0, dash)).value_or(0) &&
         position <= ParseInteger(range.substr(dash + 1)).value_or(position);
}

// If so, it notes in the rule how much of `typed` is kept.
bool Applies(CompletionRule& rule, std::span<const std::string> before, std::string_view typed,
             bool utf8) {
  if (rule.kind == 'p') return PositionIsIn(rule.pattern, std::ssize(before));
  if (rule.kind == 'n' || rule.kind == 'N') {
    const size_t back = rule.kind == 'n' ? 1 : 2;
    return before.size() >= back && Matches(rule.pattern, before[before.size() - back], utf8);
  }
  for (size_t size = typed.size() + 1; size-- > 0;) {
    if (!Matches(rule.pattern, typed.substr(0, size), utf8)) continue;
    if (rule.kind == 'c') rule.kept = size;
    return true;
  }
  return false;
}

// Rules may be defined for a pattern, as in `complete {gcc,cc}`.
const Definitions::Words* RulesFor(const Definitions& completions, std::string_view command,
                                   bool utf8) {
  if (const Definitions::Words* rules = completions.Find(command)) return rules;
  for (const std::string& pattern : completions.SortedNames()) {
    if (Matches(pattern, command, utf8)) return completions.Find(pattern);
  }
  return nullptr;
}

}  // namespace

std::optional<CompletionRule> FindCompletionRule(const Definitions& completions,
                                                 std::span<const std::string> before,
                                                 std::string_view typed, bool utf8) {
  PWB_CHECK(!before.empty());
  const Definitions::Words* rules = RulesFor(completions, before[0], utf8);
  if (rules == nullptr) return std::nullopt;
  for (const std::string& text : *rules) {
    std::optional<CompletionRule> rule = ParseRule(text);
    if (rule && Applies(*rule, before, typed, utf8)) return rule;
  }
  return std::nullopt;
}

}  // namespace pwb::csh
