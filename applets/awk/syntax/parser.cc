#include "applets/awk/syntax/parser.h"

#include <algorithm>

#include "applets/awk/syntax/program_files.h"
#include "applets/awk/syntax/statement_parser.h"
#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

bool AtDirective(const TokenStream& tokens) {
  if (!tokens.At("@")) return false;
  const Token next = tokens.Peek();
  return next.IsName("include") || next.IsName("load") || next.IsName("namespace");
}

bool AtFunction(const TokenStream& tokens) {
  return tokens.At("function") ||
         (tokens.token().IsName("func") && tokens.Peek().kind == TokenKind::kName);
}

}  // namespace

void Parser::Parse(std::vector<Source> sources) {
  if (sources.empty()) return;
  CheckStack("@include");
  std::vector<const Source*> kept(sources.size());
  for (size_t i = 0; i < kept.size(); ++i)
    kept[i] = &ast_.sources.emplace_back(std::move(sources[i]));
  TokenStream tokens(kept, settings_);
  for (tokens.SkipNewlines(); tokens.token().kind != TokenKind::kEnd; tokens.SkipNewlines()) {
    if (!tokens.Accept(";")) ParseItem(tokens);
  }
}

void Parser::Include(const std::string& name) {
  if (name == "inplace" || name == "inplace.awk") {
    if (settings_.sandbox)
      throw Error(ErrorKind::kUsage, "editing in place is not allowed in sandbox mode");
    ast_.edits_in_place = true;
    return;
  }
  const std::string path = FindProgramFile(name);
  std::string identity = RealPath(path).value_or(path);
  if (std::ranges::count(included_, identity) > 0) return;
  included_.push_back(std::move(identity));
  Parse({LoadProgramFile(path)});
}

void Parser::Load(std::string_view name) {
  if (settings_.sandbox)
    throw Error(ErrorKind::kUsage, "extensions are not allowed in sandbox mode");
  ast_.extensions.Load(name);
}

void Parser::ParseItem(TokenStream& tokens) {
  if (AtDirective(tokens)) return ParseDirective(tokens);
  if (AtFunction(tokens)) return ParseFunction(tokens);
  std::vector<Node*>* const actions = SpecialActions(tokens);
  if (actions == nullptr) return ParseRule(tokens);
  tokens.Advance();
  actions->push_back(StatementParser(tokens, ast_).ParseCountedBlock());
}

std::vector<Node*>* Parser::SpecialActions(const TokenStream& tokens) {
  if (tokens.At("BEGIN")) return &ast_.begin;
  if (tokens.At("END")) return &ast_.end;
  if (tokens.token().IsName("BEGINFILE") && tokens.Peek().Is("{")) return &ast_.begin_file;
  if (tokens.token().IsName("ENDFILE") && tokens.Peek().Is("{")) return &ast_.end_file;
  return nullptr;
}

// '@' ('include' | 'load' | 'namespace') string
void Parser::ParseDirective(TokenStream& tokens) {
  const SourceLocation location = tokens.here();
  tokens.Advance();
  const std::string directive = tokens.ExpectWord();
  std::string name = tokens.ExpectString("a name in quotes");
  if (directive == "namespace") {
    if (!IsVariableName(name) || Contains(name, ':'))
      throw location.SyntaxError(Concat("invalid namespace '", name, '\''));
    return tokens.SetNamespace(std::move(name), location.source);
  }
  if (settings_.sandbox)
    throw location.SyntaxError(Concat('@', directive, " is not allowed in sandbox mode"));
  try {
    if (directive == "load") return Load(name);
    Include(name);
  } catch (const Error& error) {
    throw error.At(location.position());
  }
}

// 'function' name '(' (name (',' name)*)? ')' block
void Parser::ParseFunction(TokenStream& tokens) {
  tokens.Advance();
  const SourceLocation location = tokens.here();
  Function function{tokens.ExpectFunctionName(), location};
  tokens.Expect("(");
  if (!tokens.At(")")) {
    do {
      tokens.SkipNewlines();
      function.parameters.push_back(tokens.ExpectName());
      tokens.SkipNewlines();
    } while (tokens.Accept(","));
  }
  tokens.Expect(")");
  tokens.SkipNewlines();
  function.body = StatementParser(tokens, ast_).ParseCountedBlock();
  ast_.functions.push_back(std::move(function));
}

// rule: (expression (',' expression)?)? block?
void Parser::ParseRule(TokenStream& tokens) {
  const SourceLocation location = tokens.here();
  ExpressionParser expressions(tokens, ast_);
  StatementParser statements(tokens, ast_);
  Rule rule{};
  if (!tokens.At("{")) {
    rule.pattern = expressions.Parse();
    rule.pattern->start = location;
  }
  if (tokens.Accept(",")) {
    tokens.SkipNewlines();
    rule.range_end = expressions.Parse();
  }
  if (tokens.At("{")) {
    rule.action =
        rule.pattern != nullptr ? statements.ParseBlock() : statements.ParseCountedBlock();
  } else if (tokens.token().kind > TokenKind::kNewline && !tokens.At(";")) {
    tokens.Fail("'{' or the end of the line");
  }
  if (rule.action == nullptr || (settings_.traditional && rule.action->children.empty()))
    rule.action = statements.PrintRecord(location);
  ast_.rules.push_back(rule);
}

}  // namespace pwb::awk
