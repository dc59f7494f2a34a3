// The declarations of a grammar. Each directive is a row of kDirectives, near the end.
#include <algorithm>

#include "applets/yacc/syntax/parameter.h"
#include "applets/yacc/syntax/reading.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

std::string_view TakeString(Reading& reading) {
  // Under --traditional the scanner takes a string for a literal.
  const bool quoted = reading.scanner.AtSymbol() && !reading.scanner.At(TokenKind::kName);
  if (!quoted) throw reading.scanner.Unexpected("a string");
  return reading.scanner.Take().text;
}

Code TakeBraces(Reading& reading) {
  if (!reading.scanner.Peek().text.starts_with('{')) throw reading.scanner.Unexpected("'{'");
  return reading.scanner.CodeOf(reading.scanner.Expect(TokenKind::kBraces, "'{'").text);
}

Code TakeInsideOfBraces(Reading& reading) {
  const std::string_view text = TakeBraces(reading).text;
  return reading.scanner.CodeOf(text.substr(1, text.size() - 2));
}

// Reads `<tag> symbol ... <tag> symbol ...`, and calls `declare` after each symbol.
template <typename Declare>
void ReadSymbolList(Reading& reading, Declare declare) {
  Scanner& scanner = reading.scanner;
  std::string_view tag;
  do {
    if (const std::optional<Token> token = scanner.TakeIf(TokenKind::kTag)) tag = token->text;
    while (scanner.AtSymbol()) {
      const Token token = TakeNoting(reading);
      const SymbolId id = reading.symbols.Intern(token);
      reading.symbols.SetTag(id, tag, token.location);
      declare(id, token);
    }
  } while (scanner.At(TokenKind::kTag));
}

void ReadTokenNumber(Reading& reading, SymbolId id, const Token& token) {
  if (token.kind == TokenKind::kLongLiteral) reading.symbols.NameLiteral(id, token.text);
  const std::optional<Token> number = reading.scanner.TakeIf(TokenKind::kNumber);
  if (!number) return;
  if (reading.settings.traditional) reading.symbols.NameLiteral(id, token.text);
  reading.symbols.SetCode(id, number->value, number->location);
}

void ReadTokens(Reading& reading) {
  ReadSymbolList(reading, [&](SymbolId id, const Token& token) {
    reading.symbols.Define(id, Symbol::Kind::kToken, token.location);
    if (token.kind == TokenKind::kString) reading.symbols.NameLiteral(id, token.text);
    ReadTokenNumber(reading, id, token);
    const bool takes_alias = token.kind == TokenKind::kName || token.kind == TokenKind::kCharacter;
    if (takes_alias && reading.scanner.At(TokenKind::kString)) {
      reading.symbols.SetAlias(id, reading.scanner.Take());
    }
  });
}

void ReadPrecedence(Reading& reading, Associativity associativity) {
  const int level = ++reading.precedence_levels;
  ReadSymbolList(reading, [&](SymbolId id, const Token& token) {
    reading.symbols.SetKind(id, Symbol::Kind::kToken, token.location);
    reading.symbols.SetPrecedence(id, level, associativity, token.location);
    ReadTokenNumber(reading, id, token);
  });
}

void ReadTypes(Reading& reading) {
  ReadSymbolList(reading, [](SymbolId, const Token&) {});
}

void ReadNonterminals(Reading& reading) {
  ReadSymbolList(reading, [&](SymbolId id, const Token& token) {
    reading.symbols.SetKind(id, Symbol::Kind::kNonterminal, token.location);
  });
}

void ReadStart(Reading& reading) {
  const Token name = reading.scanner.Expect(TokenKind::kName, "the name of the start symbol");
  if (reading.scanner.AtSymbol() ||
      (reading.start_symbol && reading.start_symbol->text != name.text)) {
    throw name.location.SyntaxError("more than one start symbol is not supported");
  }
  reading.symbols.Intern(name);
  reading.start_symbol = name;
}

void ReadUnion(Reading& reading) {
  if (const std::optional<Token> name = reading.scanner.TakeIf(TokenKind::kName)) {
    reading.settings.union_name = name->text;
  }
  reading.grammar.sections[kUnionMembers].push_back(TakeInsideOfBraces(reading));
  reading.grammar.is_typed = true;
}

Section SectionNamed(std::string_view name) {
  if (name == "top") return kCodeTop;
  if (name == "requires") return kCodeRequires;
  if (name == "provides") return kCodeProvides;
  if (name == "pre-printer") return kBeforePrinter;
  if (name == "post-printer") return kAfterPrinter;
  throw Error(ErrorKind::kSyntax, Concat("unknown %code qualifier '", name, '\''));
}

void ReadCodeSection(Reading& reading) {
  const std::optional<Token> name = reading.scanner.TakeIf(TokenKind::kName);
  const Section section = name ? SectionNamed(name->text) : kCodePlain;
  reading.grammar.sections[section].push_back(TakeInsideOfBraces(reading));
}

void ReadHandler(Reading& reading, HandlerKind kind) {
  Scanner& scanner = reading.scanner;
  const auto handler = static_cast<int>(reading.grammar.handlers.size());
  reading.grammar.handlers.push_back(TakeBraces(reading));
  const auto at_target = [&] { return scanner.AtSymbol() || scanner.At(TokenKind::kTag); };
  if (!at_target()) throw scanner.Unexpected("a symbol or a <tag>");
  while (at_target()) {
    const Token token = scanner.Take();
    if (token.kind == TokenKind::kTag) {
      reading.symbols.SetHandler(token.text, kind, handler, token.location);
    } else {
      reading.symbols.SetHandler(reading.symbols.Intern(token), kind, handler, token.location);
    }
  }
}

void ReadParameters(Reading& reading, std::initializer_list<std::vector<Parameter>*> lists) {
  do {
    const Parameter parameter = ParseParameter(TakeInsideOfBraces(reading));
    for (std::vector<Parameter>* list : lists) list->push_back(parameter);
  } while (reading.scanner.At(TokenKind::kBraces));
}

void DefineVariable(Reading& reading, std::string_view name, std::string_view value) {
  reading.settings.Define({name, value, Definition::Origin::kGrammar, reading.directive.location});
}

void ReadDefinition(Reading& reading) {
  Scanner& scanner = reading.scanner;
  const Token name = scanner.Expect(TokenKind::kName, "the name of a variable");
  const bool has_value =
      scanner.AtSymbol() || scanner.At(TokenKind::kBraces) || scanner.At(TokenKind::kNumber);
  DefineVariable(reading, name.text, has_value ? scanner.Take().text : "");
}

std::vector<int64_t> VersionNumbers(std::string_view version) {
  std::vector<int64_t> numbers;
  for (const std::string_view part : Split(version, '.')) {
    const std::string_view digits = part.substr(0, part.find_first_not_of("0123456789"));
    const std::optional<int64_t> number = ParseInteger(digits);
    if (!number) throw Error(ErrorKind::kSyntax, Concat("invalid version '", version, '\''));
    numbers.push_back(*number);
  }
  return numbers;
}

void ReadRequirement(Reading& reading) {
  constexpr int kVersionMismatchStatus = 63;  // Automake's `missing` knows it.
  const std::string_view version = TakeString(reading);
  if (VersionNumbers(version) >= VersionNumbers("3.2")) reading.settings.writes_old_headers = false;
  if (VersionNumbers(version) <= VersionNumbers(kCompatibleVersion)) return;
  throw Error(ErrorKind::kSyntax,
              Concat("the grammar requires bison ", version,
                     ", and this program is compatible with ", kCompatibleVersion))
      .WithStatus(kVersionMismatchStatus);
}

void ReadGrammarExpectation(Reading& reading) {
  ReadExpectation(reading, reading.directive, reading.grammar.expected_conflicts);
}

void ReadLanguage(Reading& reading) {
  const Language language = LanguageNamed(TakeString(reading));
  if (!reading.options_chose_language) reading.settings.language = language;
}

void ReadSkeleton(Reading& reading) {
  const std::string_view name = TakeString(reading);
  if (reading.options_chose_skeleton) return;
  reading.settings.skeleton = SkeletonNamed(name, DirName(reading.settings.input));
}

void AskForGlr(Reading& reading) { reading.settings.asks_for_glr = reading.directive.location; }

void ReadHeaderRequest(Reading& reading) {
  reading.settings.header.Request(reading.scanner.AtSymbol() ? TakeString(reading) : "");
}

enum class Standing { kPosix, kExtension, kDeprecated };

struct Directive {
  std::string_view name;
  Standing standing;
  void (*read)(Reading&);
};

using enum Standing;
constexpr Directive kDirectives[] = {
    {"token", kPosix, ReadTokens},
    {"type", kPosix, ReadTypes},
    {"left", kPosix, [](Reading& r) { ReadPrecedence(r, Associativity::kLeft); }},
    {"right", kPosix, [](Reading& r) { ReadPrecedence(r, Associativity::kRight); }},
    {"nonassoc", kPosix, [](Reading& r) { ReadPrecedence(r, Associativity::kNonassoc); }},
    {"start", kPosix, ReadStart},
    {"union", kPosix, ReadUnion},
    {"code", kExtension, ReadCodeSection},
    {"debug", kExtension, [](Reading& r) { r.settings.trace = true; }},
    {"default-prec", kExtension, [](Reading& r) { r.rules_take_last_precedence = true; }},
    {"define", kExtension, ReadDefinition},
    {"defines", kExtension, ReadHeaderRequest},
    {"destructor", kExtension, [](Reading& r) { ReadHandler(r, kDestructor); }},
    {"expect", kExtension, ReadGrammarExpectation},
    {"expect-rr", kExtension, ReadGrammarExpectation},
    {"file-prefix", kExtension, [](Reading& r) { r.settings.file_prefix = TakeString(r); }},
    {"glr-parser", kExtension, AskForGlr},
    {"header", kExtension, ReadHeaderRequest},
    {"initial-action", kExtension,
     [](Reading& r) { r.grammar.initial_actions.push_back(TakeBraces(r)); }},
    {"language", kExtension, ReadLanguage},
    {"lex-param", kExtension, [](Reading& r) { ReadParameters(r, {&r.grammar.lex_parameters}); }},
    {"locations", kExtension, [](Reading& r) { r.settings.locations = true; }},
    {"no-default-prec", kExtension, [](Reading& r) { r.rules_take_last_precedence = false; }},
    {"no-lines", kExtension, [](Reading& r) { r.settings.line_directives = false; }},
    {"nondeterministic-parser", kExtension, AskForGlr},
    {"nterm", kExtension, ReadNonterminals},
    {"output", kExtension, [](Reading& r) { r.settings.parser_path = TakeString(r); }},
    {"param", kExtension,
     [](Reading& r) {
       ReadParameters(r, {&r.grammar.lex_parameters, &r.grammar.parse_parameters});
     }},
    {"parse-param", kExtension,
     [](Reading& r) { ReadParameters(r, {&r.grammar.parse_parameters}); }},
    {"precedence", kExtension, [](Reading& r) { ReadPrecedence(r, Associativity::kUnstated); }},
    {"printer", kExtension, [](Reading& r) { ReadHandler(r, kPrinter); }},
    {"require", kExtension, ReadRequirement},
    {"skeleton", kExtension, ReadSkeleton},
    {"token-table", kExtension, [](Reading& r) { r.settings.token_table = true; }},
    {"verbose", kExtension, [](Reading& r) { r.settings.report.Request(); }},
    {"yacc", kExtension, [](Reading& r) { r.settings.posix_names = true; }},
    {"binary", kDeprecated, [](Reading& r) { ReadPrecedence(r, Associativity::kNonassoc); }},
    {"error-verbose", kDeprecated, [](Reading& r) { DefineVariable(r, "parse.error", "verbose"); }},
    {"fixed-output-files", kDeprecated, [](Reading& r) { r.settings.parser_path = "y.tab.c"; }},
    {"name-prefix", kDeprecated, [](Reading& r) { r.settings.name_prefix = TakeString(r); }},
    {"pure-parser", kDeprecated,
     [](Reading& r) { r.settings.purity = std::max(r.settings.purity, Purity::kPure); }},
    {"term", kDeprecated, ReadTokens},
};

const Directive& DirectiveNamed(std::string_view written) {
  std::string name(written);
  std::ranges::replace(name, '_', '-');
  const auto* const found = std::ranges::find(kDirectives, name, &Directive::name);
  if (found != std::end(kDirectives)) return *found;
  if (name == "prec" || name == "empty" || name == "dprec" || name == "merge")
    throw Error(ErrorKind::kSyntax, Concat('%', name, " belongs in a rule"));
  std::string message = Concat("unknown directive %", written);
  for (const Directive& known : kDirectives) {
    const bool near = name.size() <= known.name.size() + 1 && EditDistance(name, known.name) == 1;
    if (near) throw Error(ErrorKind::kSyntax, Concat(message, "; did you mean %", known.name, '?'));
  }
  throw Error(ErrorKind::kSyntax, std::move(message));
}

}  // namespace

Token TakeNoting(Reading& reading) {
  const Token token = reading.scanner.Take();
  if (token.is_old_form) {
    reading.reporter.Warn(Warning::kDeprecated, token.location, "this form is obsolete");
  }
  return token;
}

void NoteExtension(Reading& reading, const Token& directive) {
  reading.reporter.Warn(Warning::kYacc, directive.location,
                        Concat("POSIX yacc does not have %", directive.text));
}

void ReadExpectation(Reading& reading, const Token& directive, ExpectedConflicts& expected) {
  const int count = reading.scanner.Expect(TokenKind::kNumber, "a number").value;
  if (directive.text == "expect") {
    expected.shift_reduce = count;
    return;
  }
  expected.reduce_reduce = count;
  if (count != 0) reading.glr_directives.push_back(directive);
}

void ReadDeclaration(Reading& reading) {
  const Token token = reading.scanner.Peek();
  try {
    const Directive& directive = DirectiveNamed(token.text);
    if (directive.standing != kPosix) NoteExtension(reading, token);
    if (directive.standing == kDeprecated) {
      reading.reporter.Warn(Warning::kDeprecated, token.location, "this directive is obsolete");
    }
    reading.directive = TakeNoting(reading);
    directive.read(reading);
  } catch (const Error& error) {
    // What would be a fault of the command line is here one of the grammar.
    if (error.kind() == ErrorKind::kUsage) throw token.location.SyntaxError(error.message());
    throw error.At(token.location.position());
  }
}

}  // namespace pwb::yacc
