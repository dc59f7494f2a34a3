// Copies the grammar's code to the parser, with what each `$` and `@` stands for there.
#pragma once

#include <string>
#include <string_view>

#include "applets/yacc/base/settings.h"
#include "applets/yacc/syntax/grammar.h"
#include "core/codegen/code_writer.h"

namespace pwb::yacc {

// The names that references become, in some piece of code.
struct CodeScope {
  std::string_view value;     // For `$$`.
  std::string_view location;  // For `@$`.
  std::string_view member{};  // Of the value, where a reference has none of its own.
  bool is_in_split = false;   // The stack is seen through yysplit, and not in its arrays.
};

// The parser's variables for the result of a rule, and for the lookahead.
CodeScope RuleScope(const Settings& settings);
CodeScope LookaheadScope(const Settings& settings);

class CodePrinter {
 public:
  // `origin` is the source, by the name that #line gives it.
  CodePrinter(const Settings& settings, const Source& origin)
      : settings_(settings), origin_(origin) {}

  void Print(const Code& code, const CodeScope& scope, CodeWriter& out) const;
  // A member of a union, or a variant as one of its types; with no member, all of the value.
  std::string MemberOf(std::string_view value, std::string_view member) const;

 private:
  std::string Expand(const Reference& reference, const CodeScope& scope) const;

  const Settings& settings_;
  const Source& origin_;
};

}  // namespace pwb::yacc
