#include <algorithm>

#include "applets/yacc/output/bindings.h"
#include "applets/yacc/syntax/scanner.h"
#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

void PrintTokenEnumerators(const Design& design, CodeWriter& out) {
  const std::vector<TokenConstant> constants = TokenConstants(design);
  for (const auto& [name, code, symbol, alias] : constants) {
    out.Print("  ", name, " = ", code, &name == &constants.back().name ? "" : ",");
    out.Print(alias.empty() ? "" : Concat("  /* ", CommentText(alias), " */"), '\n');
  }
}

void PrintTokenMacros(const Design& design, CodeWriter& out) {
  for (const auto& [name, code, symbol, alias] : TokenConstants(design)) {
    out.Print("#define ", name, ' ', code, '\n');
  }
}

// Early macros would replace the names in the enumeration. They are defined again after it.
void PrintTokenUndefinitions(const Design& design, CodeWriter& out) {
  for (const TokenConstant& token : TokenConstants(design)) {
    if (token.symbol > kInvalidToken) out.Print("#undef ", token.name, '\n');
  }
}

// The parser and the grammar's own code say YYEOF, whatever prefixes the header's names have.
void PrintBuiltInSynonyms(const Settings& settings, CodeWriter& out) {
  for (const std::string_view ending : {"EOF", "error", "UNDEF", "EMPTY"}) {
    const std::string name = BuiltInTokenName(settings, ending);
    if (name == Concat("YY", ending)) continue;
    out.Print("#undef YY", ending, "\n#define YY", ending, ' ', name, '\n');
  }
}

void PrintSymbolEnumerators(const Design& design, CodeWriter& out) {
  const Grammar& grammar = design.grammar;
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    const Symbol& symbol = grammar.symbols[id];
    out.Print("  ", SymbolEnumerator(design, id), " = ", id,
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

// A string loses its quotes if it reads well without them, as by the C parser's yytnamerr.
std::string VerboseName(const Grammar& grammar, SymbolId id) {
  std::string name = QuotedName(grammar, id);
  if (!name.starts_with('"')) return name;
  std::string plain;
  for (size_t i = 1; i + 1 < name.size(); ++i) {
    if (name[i] == '\'' || name[i] == ',' || (name[i] == '\\' && name[++i] != '\\')) return name;
    plain += name[i];
  }
  return plain;
}

// Enough for any message that names five symbols, within reason.
size_t MessageRoom(const Grammar& grammar) {
  constexpr size_t kWording = 64;
  constexpr size_t kNames = 5;
  constexpr size_t kMostRoom = 2048;
  size_t longest = 0;
  for (SymbolId id = 0; id < grammar.token_count; ++id)
    longest = std::max(longest, QuotedName(grammar, id).size());
  return std::min(kWording + kNames * longest, kMostRoom);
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
  out.Print(line, " YY_NULLPTR\n");
}

void PrintTranslatable(const Grammar& grammar, CodeWriter& out) {
  std::vector<int> flags;
  for (const Symbol& symbol : grammar.symbols) {
    flags.push_back(symbol.is_translatable || flags.size() <= kInvalidToken ? 1 : 0);
  }
  out.PrintArray("yytranslatable", flags);
}

}  // namespace

void BindSymbols(const Design& design, TemplateExpander& expander) {
  const Settings& settings = design.settings;
  const Grammar& grammar = design.grammar;
  const std::string_view kind_scope = settings.IsClass() ? "yysymbols::" : "";
  expander.SetValue("kind", Concat(kind_scope, SymbolPrefix(settings)));
  expander.SetValue("S", std::string(SymbolPrefix(settings)));
  expander.SetValue("message_room", Concat(MessageRoom(grammar)));
  expander.SetFlag("names_only_in_trace",
                   settings.error_style == ErrorStyle::kSimple && !settings.token_table);
  expander.SetFlag("token_macros", HasTokenMacros(settings));
  expander.SetFlag("early_token_macros", HasEarlyTokenMacros(settings));
  expander.SetFlag(
      "translated_names",
      HasPlainNames(settings) && std::ranges::any_of(grammar.symbols, &Symbol::is_translatable));
  expander.SetInsertion("token_enumerators",
                        [&](CodeWriter& out) { PrintTokenEnumerators(design, out); });
  expander.SetInsertion("token_macros", [&](CodeWriter& out) { PrintTokenMacros(design, out); });
  expander.SetInsertion("token_undefinitions",
                        [&](CodeWriter& out) { PrintTokenUndefinitions(design, out); });
  expander.SetInsertion("built_in_synonyms",
                        [&](CodeWriter& out) { PrintBuiltInSynonyms(settings, out); });
  expander.SetInsertion("symbol_enumerators",
                        [&](CodeWriter& out) { PrintSymbolEnumerators(design, out); });
  expander.SetInsertion("quoted_names",
                        [&](CodeWriter& out) { PrintNames(grammar, QuotedName, out); });
  expander.SetInsertion("plain_names", [&](CodeWriter& out) {
    PrintNames(grammar, HasPlainNames(settings) ? PlainName : VerboseName, out);
  });
  expander.SetInsertion("yytranslatable",
                        [&](CodeWriter& out) { PrintTranslatable(grammar, out); });
}

}  // namespace pwb::yacc
