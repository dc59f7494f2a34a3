#include "applets/yacc/output/code_printer.h"

#include <algorithm>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::yacc {
namespace {

// Keeps code in its column, so that the compiler's messages and its view of indentation are right.
std::string IndentOf(SourceLocation location) {
  constexpr size_t kWidest = 100;  // Many actions on one long line must not take quadratic space.
  const size_t width = std::min(location.offset, kWidest);
  const std::string_view before =
      std::string_view(location.source->text()).substr(location.offset - width, width);
  std::string indent;
  for (const char c : before.substr(before.rfind('\n') + 1)) {
    if (!IsContinuationByte(c)) indent += c == '\t' ? c : ' ';
  }
  return indent;
}

std::string StackEntry(const Reference& reference, const CodeScope& scope) {
  const int index = *reference.stack_index;
  if (!scope.is_in_split) return Concat(reference.is_location ? "yylsp[" : "yyvsp[", index, ']');
  return Concat("yysplit->yyseen[", -index, reference.is_location ? "]->yylocation" : "]->yyvalue");
}

}  // namespace

CodeScope RuleScope(const Settings& settings) {
  return settings.IsClass() ? CodeScope{"yylhs.value", "yylhs.location"}
                            : CodeScope{"yyval", "yyloc"};
}

CodeScope LookaheadScope(const Settings& settings) {
  return settings.IsClass() ? CodeScope{"yyla.value", "yyla.location"}
                            : CodeScope{"yylval", "yylloc"};
}

void CodePrinter::Print(const Code& code, const CodeScope& scope, CodeWriter& out) const {
  out.BeginUserCode(origin_, code.location.offset);
  if (!code.text.starts_with('\n')) out.Print(IndentOf(code.location));
  size_t done = 0;
  for (const Reference& reference : code.references) {
    out.Print(code.text.substr(done, reference.offset - done), Expand(reference, scope));
    done = reference.offset + reference.size;
  }
  out.Print(code.text.substr(done));
  // A last backslash would swallow the line that follows.
  if (TrimRight(code.text).ends_with('\\')) out.Print("\n\n");
  out.EndUserCode();
}

std::string CodePrinter::MemberOf(std::string_view value, std::string_view member) const {
  if (member.empty()) return std::string(value);
  // The blanks keep `<::` and `>>` apart for C++98.
  return settings_.HasVariants() ? Concat(value, ".as< ", member, " >()")
                                 : Concat(value, '.', member);
}

std::string CodePrinter::Expand(const Reference& reference, const CodeScope& scope) const {
  const std::string whole = reference.stack_index
                                ? StackEntry(reference, scope)
                                : std::string(reference.is_location ? scope.location : scope.value);
  if (reference.is_location) return Concat('(', whole, ')');
  const std::string value =
      MemberOf(whole, reference.member.empty() ? scope.member : reference.member);
  if (reference.stack_index && settings_.moves_values) return Concat("YY_MOVE(", value, ')');
  return Concat('(', value, ')');
}

}  // namespace pwb::yacc
