#include "applets/yacc/syntax/reader.h"

#include <algorithm>

#include "applets/yacc/syntax/analysis.h"
#include "applets/yacc/syntax/numbering.h"
#include "applets/yacc/syntax/reading.h"
#include "applets/yacc/syntax/references.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

void ReadDeclarations(Reading& reading) {
  Scanner& scanner = reading.scanner;
  auto& sections = reading.grammar.sections;
  while (!scanner.At(TokenKind::kMark)) {
    if (scanner.At(TokenKind::kDirective)) {
      ReadDeclaration(reading);
    } else if (scanner.At(TokenKind::kPrologue)) {
      const Section section = sections[kUnionMembers].empty() ? kEarlyPrologue : kLatePrologue;
      sections[section].push_back(scanner.CodeOf(TakeNoting(reading).text));
    } else if (!scanner.TakeIf(TokenKind::kSemicolon)) {
      throw scanner.Unexpected("a declaration or '%%'");
    }
  }
  scanner.Take();
}

void AddAcceptRule(Reading& reading) {
  if (!reading.first_rule_name) throw reading.scanner.Unexpected("a rule");
  const Token start = reading.start_symbol.value_or(*reading.first_rule_name);
  Rule& rule = reading.grammar.rules[kAcceptRule];
  rule.lhs = reading.symbols.accept_symbol();
  rule.rhs = {reading.symbols.Intern(start), kEndToken};
  rule.location = start.location;
  if (reading.start_symbol && reading.symbols[rule.rhs[0]].is_token()) {
    reading.reporter.Fail(start.location, Concat("the start symbol ", start.text, " is a token"));
  }
}

std::string SuggestionFor(const Grammar& grammar, const std::string& name) {
  constexpr size_t kShortestCompared = 4;  // Nearly any shorter name is one edit from another.
  constexpr size_t kLongestCompared = 64;  // A comparison takes quadratic time.
  if (name.size() < kShortestCompared || name.size() > kLongestCompared) return "";
  for (const Symbol& other : grammar.symbols) {
    const bool comparable = other.is_defined && other.name.size() <= name.size() + 1;
    if (comparable && EditDistance(name, other.name) == 1) {
      return Concat("; did you mean ", other.name, '?');
    }
  }
  return "";
}

void CheckSymbolsAreDefined(const Grammar& grammar, Reporter& reporter) {
  std::vector<bool> used(grammar.symbols.size());
  for (const Rule& rule : grammar.rules) {
    for (const SymbolId symbol : rule.rhs) used[symbol] = true;
  }
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    const Symbol& symbol = grammar.symbols[id];
    if (symbol.is_token() && symbol.name.starts_with('"')) {
      reporter.Warn(Warning::kDanglingAlias, symbol.location,
                    Concat(symbol.name, " is not the alias of any token"));
    }
    if (symbol.is_defined || symbol.is_token() || symbol.kind == Symbol::Kind::kMergedAlias)
      continue;
    const std::string message = Concat(symbol.name, " is not a token and has no rules");
    if (used[id] && symbol.kind == Symbol::Kind::kUndecided) {
      reporter.Fail(symbol.location,
                    Concat(message, reporter.failed() ? "" : SuggestionFor(grammar, symbol.name)));
    } else {
      reporter.Warn(Warning::kOther, symbol.location, message);
    }
  }
}

void GiveRulesTheirLastToken(Grammar& grammar) {
  for (Rule& rule : grammar.rules) {
    const auto last = std::find_if(rule.rhs.rbegin(), rule.rhs.rend(),
                                   [&](SymbolId id) { return grammar.symbols[id].is_token(); });
    if (rule.precedence_token == kNone && last != rule.rhs.rend()) rule.precedence_token = *last;
  }
}

// A predicate that ends a rule is reduced at the moment when the rule would have been.
void GiveLastPredicatesTheirPrecedence(Grammar& grammar) {
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    Rule& rule = grammar.rules[id];
    const Rule& host = grammar.rules[id + rule.host_distance];
    if (rule.is_predicate && rule.host_position + 1 == host.length())
      rule.precedence_token = host.precedence_token;
  }
}

}  // namespace

std::optional<Grammar> ReadGrammar(const Source& source, Settings& settings, Reporter& reporter) {
  Grammar grammar;
  grammar.rules.emplace_back();  // The place of kAcceptRule.
  Reading reading{settings, reporter, grammar, Scanner(source, settings.traditional),
                  SymbolTable(source, grammar, reporter)};
  ReadDeclarations(reading);
  ReadRules(reading);
  AddAcceptRule(reading);
  if (reading.scanner.At(TokenKind::kMark)) {
    grammar.sections[kEpilogue].push_back(reading.scanner.Epilogue());
  }
  reading.symbols.Finish();
  if (reading.rules_take_last_precedence) GiveRulesTheirLastToken(grammar);
  GiveLastPredicatesTheirPrecedence(grammar);

  CheckSymbolsAreDefined(grammar, reporter);
  CheckSettings(reading);
  ResolveReferences(grammar, settings, reporter);
  reading.symbols.AssignHandlers();
  if (reporter.failed()) return std::nullopt;

  RemoveUselessRules(grammar, reporter);
  if (reporter.failed()) return std::nullopt;
  NumberSymbols(grammar);
  AssignTokenCodes(grammar, settings, reporter);
  if (reporter.failed()) return std::nullopt;
  IndexRules(grammar);
  return grammar;
}

}  // namespace pwb::yacc
