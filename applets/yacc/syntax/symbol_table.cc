#include "applets/yacc/syntax/symbol_table.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/location.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

constexpr std::string_view kHandlerNames[] = {"%destructor", "%printer"};

// One spelling for each character, however it was written.
std::string SpellCharacter(int code) {
  constexpr std::string_view kEscaped = "\a\b\f\n\r\t\v\\'";
  constexpr std::string_view kLetters = "abfnrtv\\'";
  const auto c = static_cast<char>(code);
  if (Contains(kEscaped, c)) return Concat("'\\", kLetters[kEscaped.find(c)], '\'');
  if (IsPrintable(c)) return Concat('\'', c, '\'');
  return Concat("'\\", code / 64, code / 8 % 8, code % 8, '\'');  // Three octal digits.
}

bool IsCKeyword(std::string_view word) {
  constexpr std::string_view kKeywords =
      " auto break case char const continue default do double else enum extern float for goto if"
      " inline int long register restrict return short signed sizeof static struct switch typedef"
      " union unsigned void volatile while ";
  return Contains(kKeywords, Concat(' ', word, ' '));
}

std::string SpellingOf(const Token& token) {
  if (token.kind == TokenKind::kCharacter) return SpellCharacter(token.value);
  if (token.kind == TokenKind::kString || token.kind == TokenKind::kLongLiteral) {
    return Concat('"', token.text, '"');
  }
  return std::string(token.text);
}

}  // namespace

SymbolTable::SymbolTable(const Source& source, Grammar& grammar, Reporter& reporter)
    : grammar_(grammar), reporter_(reporter) {
  for (const char* name : {"$end", "error", "$undefined", "$accept"}) {
    accept_symbol_ = Add(name, Symbol::Kind::kToken, {&source, 0});
    (*this)[accept_symbol_].is_internal = (*this)[accept_symbol_].is_defined = true;
  }
  (*this)[accept_symbol_].kind = Symbol::Kind::kNonterminal;
  (*this)[kEndToken].code = 0;
  ids_ = {{"YYEOF", kEndToken},
          {"error", kErrorToken},
          {"YYerror", kErrorToken},
          {"YYUNDEF", kInvalidToken}};
}

SymbolId SymbolTable::Add(std::string name, Symbol::Kind kind, SourceLocation location) {
  Symbol& symbol = grammar_.symbols.emplace_back();
  symbol.name = std::move(name);
  symbol.kind = kind;
  symbol.location = location;
  return successors_.emplace_back(grammar_.symbol_count() - 1);
}

SymbolId SymbolTable::Intern(const Token& token) {
  const auto [entry, is_new] = ids_.try_emplace(SpellingOf(token), grammar_.symbol_count());
  if (!is_new) return successors_[entry->second];
  const bool is_name = token.kind == TokenKind::kName || token.kind == TokenKind::kRuleName;
  const SymbolId id =
      Add(entry->first, is_name ? Symbol::Kind::kUndecided : Symbol::Kind::kToken, token.location);
  if (is_name) (*this)[id].identifier = token.text;
  if (token.kind == TokenKind::kCharacter) (*this)[id].character = token.value;
  return id;
}

SymbolId SymbolTable::AddInnerAction(SourceLocation location) {
  const SymbolId id = Add(Concat("$@", ++inner_actions_), Symbol::Kind::kNonterminal, location);
  (*this)[id].is_internal = (*this)[id].is_defined = true;
  return id;
}

void SymbolTable::Contradiction(SymbolId id, std::string_view what, SourceLocation location) {
  reporter_.Fail(location, Concat((*this)[id].name, " already has ", what));
}

void SymbolTable::SetKind(SymbolId id, Symbol::Kind kind, SourceLocation location) {
  Symbol& symbol = (*this)[id];
  if (symbol.kind == Symbol::Kind::kUndecided) symbol.kind = kind;
  if (symbol.kind == kind) return;
  reporter_.Fail(location, Concat(symbol.name, symbol.is_token()
                                                   ? " is a token, and cannot have rules"
                                                   : " is a nonterminal, and cannot be a token"));
}

void SymbolTable::Define(SymbolId id, Symbol::Kind kind, SourceLocation location) {
  SetKind(id, kind, location);
  Symbol& symbol = (*this)[id];
  if (!symbol.is_defined) symbol.location = location;
  symbol.is_defined = true;
}

void SymbolTable::SetTag(SymbolId id, std::string_view tag, SourceLocation location) {
  Symbol& symbol = (*this)[id];
  if (tag.empty()) return;
  if (!symbol.tag.empty() && symbol.tag != tag) {
    return Contradiction(id, Concat("the type <", symbol.tag, '>'), location);
  }
  symbol.tag = tag;
  grammar_.is_typed = true;
}

void SymbolTable::SetCode(SymbolId id, int code, SourceLocation location) {
  Symbol& symbol = (*this)[id];
  if (symbol.code != kNone && symbol.code != code) {
    return Contradiction(id, Concat("the number ", symbol.code), location);
  }
  if (code != 0 || id == kEndToken) {
    symbol.code = code;
    return;
  }
  // A token with the number 0 is a name for the end of the input.
  Symbol& end = (*this)[kEndToken];
  if (!end.is_internal || symbol.is_internal) {
    return reporter_.Fail(location,
                          Concat(symbol.name, " and ", end.name, " have the same number, 0"));
  }
  end.name = symbol.name;
  end.alias = symbol.alias;
  end.identifier = symbol.identifier;
  end.is_internal = false;
  Merge(id, kEndToken, location);
}

void SymbolTable::SetPrecedence(SymbolId id, int level, Associativity associativity,
                                SourceLocation location) {
  Symbol& symbol = (*this)[id];
  if (symbol.precedence != 0) return Contradiction(id, "a precedence", location);
  symbol.precedence = level;
  symbol.associativity = associativity;
}

void SymbolTable::SetAlias(SymbolId id, const Token& alias) {
  id = successors_[id];
  const SymbolId other = Intern(alias);
  if (other == id) return;
  const std::string spelling = SpellingOf(alias);
  if (!(*this)[id].alias.empty() || (*this)[other].name != spelling || other == kEndToken) {
    return reporter_.Warn(Warning::kOther, alias.location,
                          Concat(spelling, " is not made an alias of ", (*this)[id].name,
                                 ": one of them is already paired"));
  }
  Merge(other, id, alias.location);
  Symbol& symbol = (*this)[id];
  symbol.alias = spelling;
  symbol.is_translatable = alias.is_translatable;
  const SourceLocation alias_location = (*this)[other].location;
  if (alias_location.offset < symbol.location.offset) symbol.location = alias_location;
}

void SymbolTable::Merge(SymbolId from, SymbolId into, SourceLocation location) {
  Symbol& old = (*this)[from];
  old.kind = Symbol::Kind::kMergedAlias;
  successors_[from] = into;
  if (!old.alias.empty()) successors_[ids_[old.alias]] = into;
  SetTag(into, old.tag, location);
  if (old.code != kNone) SetCode(into, old.code, location);
  if (old.precedence != 0) SetPrecedence(into, old.precedence, old.associativity, location);
  for (const HandlerKind kind : {kDestructor, kPrinter}) {
    if (old.handlers[kind] != kNone) SetHandler(into, kind, old.handlers[kind], location);
  }
}

void SymbolTable::NameLiteral(SymbolId id, std::string_view text) {
  Symbol& symbol = (*this)[id];
  if (symbol.identifier.empty() && IsCIdentifier(text) && !IsCKeyword(text))
    symbol.identifier = text;
}

void SymbolTable::SetHandler(SymbolId id, HandlerKind kind, int handler, SourceLocation location) {
  int& slot = (*this)[id].handlers[kind];
  if (slot != kNone) return Contradiction(id, Concat("a ", kHandlerNames[kind]), location);
  slot = handler;
}

void SymbolTable::SetHandler(std::string_view tag, HandlerKind kind, int handler,
                             SourceLocation location) {
  if (tag_handlers_[kind].try_emplace(std::string(tag), handler).second) return;
  reporter_.Fail(location, Concat('<', tag, "> already has a ", kHandlerNames[kind]));
}

void SymbolTable::ApplyTagHandlers(Symbol& symbol) const {
  for (const HandlerKind kind : {kDestructor, kPrinter}) {
    const StringMap<int>& by_tag = tag_handlers_[kind];
    auto found = symbol.tag.empty() ? by_tag.end() : by_tag.find(symbol.tag);
    if (found == by_tag.end() && !symbol.is_internal) {
      found = by_tag.find(std::string_view(symbol.tag.empty() ? "" : "*"));
    }
    if (symbol.handlers[kind] == kNone && found != by_tag.end())
      symbol.handlers[kind] = found->second;
  }
}

void SymbolTable::Finish() {
  for (Rule& rule : grammar_.rules) {
    for (SymbolId& symbol : rule.rhs) symbol = successors_[symbol];
    if (rule.precedence_token != kNone) rule.precedence_token = successors_[rule.precedence_token];
  }
  for (Symbol& symbol : grammar_.symbols) {
    if (symbol.identifier != symbol.name && ids_.contains(symbol.identifier))
      symbol.identifier = {};
  }
}

void SymbolTable::AssignHandlers() {
  for (Symbol& symbol : grammar_.symbols) ApplyTagHandlers(symbol);
}

}  // namespace pwb::yacc
