#include "applets/yacc/syntax/grammar.h"

#include <algorithm>

#include "core/base/concat.h"

namespace pwb::yacc {

std::string FormatRule(const Grammar& grammar, const Rule& rule, int dot) {
  // A rule has as many items as symbols, so showing a huge one whole would take quadratic space.
  constexpr int kReach = 50;
  const int first = std::max(0, dot - kReach);
  const int end = std::min(rule.length(), std::max(dot, 0) + kReach);
  std::string text = Concat(grammar.NameOf(rule.lhs), first > 0 ? ": ..." : ":");
  for (int i = first; i < end; ++i)
    Append(text, i == dot ? " . " : " ", grammar.NameOf(rule.rhs[i]));
  if (rule.rhs.empty()) text += " %empty";
  if (end < rule.length()) text += " ...";
  if (dot == rule.length()) text += " .";
  return text;
}

std::string FormatItem(const Grammar& grammar, ItemId item) {
  return FormatRule(grammar, grammar.RuleOf(item), grammar.DotOf(item));
}

}  // namespace pwb::yacc
