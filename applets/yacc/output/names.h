// What things are called in the generated code.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/yacc/automaton/design.h"

namespace pwb::yacc {

// "yy", or what `api.prefix` says; and the same in capitals.
std::string_view ApiPrefix(const Settings& settings);
std::string TypePrefix(const Settings& settings);
// That of functions and variables, which `%name-prefix` may also change.
std::string_view ExternalPrefix(const Settings& settings);
std::string_view NamespaceOf(const Settings& settings);
// The macro that keeps a header from being read twice. `owner` tells one parser from another.
std::string GuardName(std::string_view owner, std::string_view path);

// A name for the code of a token.
struct TokenConstant {
  std::string name;
  int code;
  SymbolId symbol;  // kNone for the code that stands for no token.
  std::string_view alias{};
};
std::vector<TokenConstant> TokenConstants(const Design& design);
// Whether the constants are macros too; and whether, as in the classic yacc, each is one from its
// declaration on, and so in the `%{ %}` blocks after that.
bool HasTokenMacros(const Settings& settings);
bool HasEarlyTokenMacros(const Settings& settings);
// Such as YYEOF, for the ending "EOF".
std::string BuiltInTokenName(const Settings& settings, std::string_view ending);

// A symbol's member of the enumeration of kinds: as it is declared, and as the parser refers to it.
std::string_view SymbolPrefix(const Settings& settings);
std::string SymbolEnumerator(const Design& design, SymbolId symbol);
std::string SymbolKindName(const Design& design, SymbolId symbol);
// Whether messages spell every alias without its quotes and escapes.
bool HasPlainNames(const Settings& settings);

// `text` made harmless inside a C comment.
std::string CommentText(std::string_view text);

}  // namespace pwb::yacc
