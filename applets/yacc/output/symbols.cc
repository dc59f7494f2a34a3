#include <algorithm>

#include "applets/yacc/output/bindings.h"
#include "applets/yacc/syntax/scanner.h"
#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::yacc {
namespace {

// The names of the first three tokens, less their "YY", and of the lack of one.
constexpr std::string_view kBuiltInTokens[] = {"EOF", "error", "UNDEF", "EMPTY"};
constexpr int kBuiltInCount = kInvalidToken + 1;

// C compilers take UTF-8 letters in names, but not dots, dashes or bytes of other encodings.
bool CanBeCName(std::string_view name) {
  for (std::string_view rest = name; !rest.empty(); rest.remove_prefix(DecodeChar(rest).size)) {
    if (rest[0] == '.' || rest[0] == '-' || IsRawByte(DecodeChar(rest).code)) return false;
  }
  return !name.empty();
}

std::string BuiltInTokenName(const Settings& settings, std::string_view ending) {
  return Concat(settings.token_prefix, TypePrefix(settings), ending);
}

struct TokenConstant {
  std::string name;
  int code;
  std::string_view alias{};
};

std::vector<TokenConstant> TokenConstants(const Design& design) {
  constexpr int kEmptyCode = -2;
  std::vector<TokenConstant> constants = {{BuiltInTokenName(design.settings, "EMPTY"), kEmptyCode}};
  for (SymbolId id = 0; id < design.grammar.token_count; ++id) {
    const Symbol& token = design.grammar.symbols[id];
    if (id < kBuiltInCount) {
      constants.push_back({BuiltInTokenName(design.settings, kBuiltInTokens[id]), token.code});
    }
    if (!CanBeCName(token.identifier)) continue;
    constants.push_back(
        {Concat(design.settings.token_prefix, token.identifier), token.code, token.alias});
  }
  return constants;
}

void PrintTokenEnumerators(const Design& design, CodeWriter& out) {
  const std::vector<TokenConstant> constants = TokenConstants(design);
  for (const auto& [name, code, alias] : constants) {
    out.Print("  ", name, " = ", code, &name == &constants.back().name ? "" : ",");
    out.Print(alias.empty() ? "" : Concat("  /* ", CommentText(alias), " */"), '\n');
  }
}

void PrintTokenMacros(const Design& design, CodeWriter& out) {
  for (const auto& [name, code, alias] : TokenConstants(design)) {
    out.Print("#define ", name, ' ', code, '\n');
  }
}

// The parser and the grammar's own code say YYEOF, whatever prefixes the header's names have.
void PrintBuiltInSynonyms(const Settings& settings, CodeWriter& out) {
  for (const std::string_view ending : kBuiltInTokens) {
    const std::string name = BuiltInTokenName(settings, ending);
    if (name == Concat("YY", ending)) continue;
    out.Print("#undef YY", ending, "\n#define YY", ending, ' ', name, '\n');
  }
}

void PrintSymbolEnumerators(const Design& design, CodeWriter& out) {
  const Grammar& grammar = design.grammar;
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    const Symbol& symbol = grammar.symbols[id];
    out.Print("  ", SymbolKindName(design, id), " = ", id,
              id + 1 < grammar.symbol_count() ? "," : "");
    const bool explains_itself = symbol.is_internal || IsCIdentifier(symbol.identifier);
    out.Print(explains_itself ? "" : Concat("  /* ", CommentText(symbol.name), " */"), '\n');
  }
}

// As in the grammar, with a string's quotes and escapes.
std::string QuotedName(const Grammar& grammar, SymbolId id) {
  const Symbol& symbol = grammar.symbols[id];
  if (id == kEndToken && symbol.shown() == "$end") return "\"end of file\"";
  if (id == kInvalidToken && symbol.alias.empty()) return "\"invalid token\"";
  return symbol.shown();
}

std::string PlainName(const Grammar& grammar, SymbolId id) {
  std::string name = QuotedName(grammar, id);
  if (!name.starts_with('"')) return name;
  return DecodeLiteral(std::string_view(name).substr(1, name.size() - 2)).value_or(name);
}

void PrintNames(const Grammar& grammar, std::string (*name_of)(const Grammar&, SymbolId),
                CodeWriter& out) {
  constexpr size_t kLineWidth = 96;
  std::string line = " ";
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    const std::string literal = QuoteForC(name_of(grammar, id));
    if (id > 0 && line.size() + literal.size() > kLineWidth) {
      out.Print(line, '\n');
      line = " ";
    }
    Append(line, ' ', literal, ',');
  }
  out.Print(line, " 0\n");
}

void PrintTranslatable(const Grammar& grammar, CodeWriter& out) {
  std::vector<int> flags;
  for (const Symbol& symbol : grammar.symbols) {
    flags.push_back(symbol.is_translatable || flags.size() < kBuiltInCount ? 1 : 0);
  }
  out.PrintArray("yytranslatable", flags);
}

}  // namespace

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

std::string SymbolKindName(const Design& design, SymbolId symbol) {
  const std::string_view prefix = design.settings.symbol_prefix;
  if (symbol < kBuiltInCount) return Concat(prefix, "YY", kBuiltInTokens[symbol]);
  if (symbol == design.grammar.token_count) return Concat(prefix, "YYACCEPT");
  const std::string& identifier = design.grammar.symbols[symbol].identifier;
  return IsCIdentifier(identifier) ? Concat(prefix, identifier) : Concat(prefix, symbol, '_');
}

void BindSymbols(const Design& design, TemplateExpander& expander) {
  const Settings& settings = design.settings;
  const Grammar& grammar = design.grammar;
  expander.SetValue("kind", std::string(settings.symbol_prefix));
  // Macros would also replace the members of a union that are named after the tokens.
  expander.SetFlag("token_macros",
                   settings.posix_names && settings.value_type != ValueType::kUnionOfTags);
  expander.SetFlag("translated_names",
                   std::ranges::any_of(grammar.symbols, &Symbol::is_translatable));
  expander.SetInsertion("token_enumerators",
                        [&](CodeWriter& out) { PrintTokenEnumerators(design, out); });
  expander.SetInsertion("token_macros", [&](CodeWriter& out) { PrintTokenMacros(design, out); });
  expander.SetInsertion("built_in_synonyms",
                        [&](CodeWriter& out) { PrintBuiltInSynonyms(settings, out); });
  expander.SetInsertion("symbol_enumerators",
                        [&](CodeWriter& out) { PrintSymbolEnumerators(design, out); });
  expander.SetInsertion("quoted_names",
                        [&](CodeWriter& out) { PrintNames(grammar, QuotedName, out); });
  expander.SetInsertion("plain_names",
                        [&](CodeWriter& out) { PrintNames(grammar, PlainName, out); });
  expander.SetInsertion("yytranslatable",
                        [&](CodeWriter& out) { PrintTranslatable(grammar, out); });
}

}  // namespace pwb::yacc
