#include "applets/yacc/output/names.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/os/path.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::yacc {
namespace {

// The names of the first three tokens, less their "YY".
constexpr std::string_view kBuiltInTokens[] = {"EOF", "error", "UNDEF"};
constexpr int kBuiltInCount = kInvalidToken + 1;

// C compilers take UTF-8 letters in names, but not dots, dashes or bytes of other encodings.
bool CanBeCName(std::string_view name) {
  for (std::string_view rest = name; !rest.empty(); rest.remove_prefix(DecodeChar(rest).size)) {
    if (rest[0] == '.' || rest[0] == '-' || IsRawByte(DecodeChar(rest).code)) return false;
  }
  return !name.empty();
}

// In capitals, with one underscore for each run of other characters.
std::string MacroName(std::string_view text) {
  std::string name;
  for (const char c : text) {
    if (IsAlnum(c)) {
      name += ToUpper(c);
    } else if (!name.ends_with('_')) {
      name += '_';
    }
  }
  return name;
}

}  // namespace

std::string_view ApiPrefix(const Settings& settings) {
  return settings.api_prefix.empty() ? "yy" : settings.api_prefix;
}

std::string TypePrefix(const Settings& settings) { return InUpperCase(ApiPrefix(settings)); }

std::string_view ExternalPrefix(const Settings& settings) {
  return settings.name_prefix.empty() ? ApiPrefix(settings) : settings.name_prefix;
}

std::string_view NamespaceOf(const Settings& settings) {
  return settings.namespace_name.empty() ? ExternalPrefix(settings) : settings.namespace_name;
}

std::string GuardName(std::string_view owner, std::string_view path) {
  return MacroName(Concat("YY_", owner, '_', BaseName(path), "_INCLUDED"));
}

std::vector<TokenConstant> TokenConstants(const Design& design) {
  constexpr int kEmptyCode = -2;
  const Settings& settings = design.settings;
  std::vector<TokenConstant> constants = {{BuiltInTokenName(settings, "EMPTY"), kEmptyCode, kNone}};
  // Within its class a name clashes with no other parser's, so it may also go without the prefix.
  if (settings.IsClass() && TypePrefix(settings) != "YY")
    constants.push_back({Concat(settings.token_prefix, "YYEOF"), 0, kEndToken});
  for (SymbolId id = 0; id < design.grammar.token_count; ++id) {
    const Symbol& token = design.grammar.symbols[id];
    if (id < kBuiltInCount)
      constants.push_back({BuiltInTokenName(settings, kBuiltInTokens[id]), token.code, id});
    if (!CanBeCName(token.identifier)) continue;
    constants.push_back(
        {Concat(settings.token_prefix, token.identifier), token.code, id, token.alias});
  }
  return constants;
}

// Macros would also replace the members of a union that are named after the tokens.
bool HasTokenMacros(const Settings& settings) {
  return settings.posix_names && settings.value_type != ValueType::kUnionOfTags;
}

bool HasEarlyTokenMacros(const Settings& settings) {
  return settings.traditional && !settings.IsClass() && HasTokenMacros(settings);
}

std::string BuiltInTokenName(const Settings& settings, std::string_view ending) {
  return Concat(settings.token_prefix, TypePrefix(settings), ending);
}

std::string_view SymbolPrefix(const Settings& settings) {
  return settings.symbol_prefix.value_or(settings.IsClass() ? "S_" : "YYSYMBOL_");
}

std::string SymbolEnumerator(const Design& design, SymbolId symbol) {
  const std::string_view prefix = SymbolPrefix(design.settings);
  if (symbol < kBuiltInCount) return Concat(prefix, "YY", kBuiltInTokens[symbol]);
  if (symbol == design.grammar.token_count) return Concat(prefix, "YYACCEPT");
  const std::string& identifier = design.grammar.symbols[symbol].identifier;
  return IsCIdentifier(identifier) ? Concat(prefix, identifier) : Concat(prefix, symbol, '_');
}

std::string SymbolKindName(const Design& design, SymbolId symbol) {
  return Concat(design.settings.IsClass() ? "symbol_kind::" : "", SymbolEnumerator(design, symbol));
}

bool HasPlainNames(const Settings& settings) {
  return settings.error_style == ErrorStyle::kDetailed ||
         settings.error_style == ErrorStyle::kCustom;
}

std::string CommentText(std::string_view text) {
  std::string safe;
  for (const char c : text) {
    const bool pairs = (c == '/' && safe.ends_with('*')) || (c == '*' && safe.ends_with('/')) ||
                       (c == '?' && safe.ends_with('?'));
    if (pairs) safe += ' ';
    safe += IsPrintable(c) || !IsAscii(c) ? c : ' ';
  }
  return safe;
}

}  // namespace pwb::yacc
