#include "applets/awk/syntax/statement_parser.h"

#include "applets/awk/syntax/nesting.h"

namespace pwb::awk {
namespace {

Redirect OutputRedirectOf(const Token& token) {
  if (token.Is(">")) return Redirect::kToFile;
  if (token.Is(">>")) return Redirect::kAppendToFile;
  if (token.Is("|&")) return Redirect::kToCoprocess;
  return token.Is("|") ? Redirect::kToCommand : Redirect::kNone;
}

}  // namespace

// block: '{' statement* '}'
Node* StatementParser::ParseBlock() {
  Node* const block = ast_.Add(Kind::kBlock, tokens_.here());
  tokens_.Expect("{");
  for (SkipTerminators(); !tokens_.Accept("}"); SkipTerminators()) {
    if (tokens_.token().kind == TokenKind::kEnd) tokens_.Fail("'}'");
    block->children.push_back(ParseStatement());
  }
  return block;
}

Node* StatementParser::ParseCountedBlock() {
  Node* const block = ParseBlock();
  block->start = block->location;
  return block;
}

Node* StatementParser::PrintRecord(SourceLocation location) {
  Node* const print =
      ast_.Add(Kind::kPrint, location, {nullptr, expressions_.WholeRecord(location)});
  print->start = location;
  return print;
}

bool StatementParser::AtStatementEnd() const {
  return tokens_.token().kind <= TokenKind::kNewline || tokens_.At(";") || tokens_.At("}");
}

void StatementParser::SkipTerminators() {
  do {
    tokens_.SkipNewlines();
  } while (tokens_.Accept(";"));
}

void StatementParser::EndStatement() {
  if (!AtStatementEnd()) tokens_.Fail("the end of the statement");
  tokens_.Accept(";");
}

Node* StatementParser::ParseStatement() {
  const SourceLocation location = tokens_.here();
  CheckNesting(location, "statements");
  if (tokens_.At("{")) return ParseBlock();
  if (tokens_.Accept(";")) return ast_.Add(Kind::kBlock, location);
  Node* const statement = ParseCounted(location);
  statement->start = location;
  return statement;
}

// Any statement but a block.
Node* StatementParser::ParseCounted(SourceLocation location) {
  if (tokens_.Accept("if")) return ParseIf(location);
  if (tokens_.Accept("for")) return ParseFor(location);
  if (tokens_.Accept("do")) return ParseDo(location);
  if (tokens_.Accept("while"))
    return ast_.Add(Kind::kFor, location, {nullptr, ParseCondition(), nullptr, ParseBody()});
  if (Node* const node = TryParseSwitch()) return node;
  Node* const node = ParseSimple();
  EndStatement();
  return node;
}

Node* StatementParser::ParseBody() {
  tokens_.SkipNewlines();
  return ParseStatement();
}

Node* StatementParser::ParseSimple() {
  const SourceLocation location = tokens_.here();
  if (tokens_.Accept("print")) return ParsePrint(Kind::kPrint, location);
  if (tokens_.Accept("printf")) return ParsePrint(Kind::kPrintf, location);
  if (tokens_.Accept("delete")) return ParseDelete(location);
  if (tokens_.Accept("break")) return ast_.Add(Kind::kBreak, location);
  if (tokens_.Accept("continue")) return ast_.Add(Kind::kContinue, location);
  if (tokens_.Accept("next")) return ast_.Add(Kind::kNext, location);
  if (tokens_.Accept("nextfile")) return ast_.Add(Kind::kNextFile, location);
  const bool exits = tokens_.Accept("exit");
  if (!exits && !tokens_.Accept("return")) return expressions_.Parse();
  return ast_.Add(exits ? Kind::kExit : Kind::kReturn, location,
                  {AtStatementEnd() ? nullptr : expressions_.Parse()});
}

Node* StatementParser::ParseCondition() {
  tokens_.Expect("(");
  Node* const condition = expressions_.Parse();
  tokens_.Expect(")");
  return condition;
}

Node* StatementParser::ParseIf(SourceLocation location) {
  Node* const node = ast_.Add(Kind::kIf, location, {ParseCondition(), ParseBody(), nullptr});
  SkipTerminators();
  if (tokens_.Accept("else")) node->children[2] = ParseBody();
  return node;
}

Node* StatementParser::ParseDo(SourceLocation location) {
  Node* const body = ParseBody();
  SkipTerminators();
  tokens_.Expect("while");
  Node* const node = ast_.Add(Kind::kDo, location, {body, ParseCondition()});
  EndStatement();
  return node;
}

// '(' name 'in' array ')' body | '(' simple? ';' expression? ';' simple? ')' body
Node* StatementParser::ParseFor(SourceLocation location) {
  tokens_.Expect("(");
  Node* const first = tokens_.At(";") ? nullptr : ParseSimple();
  if (first != nullptr && first->kind == Kind::kIn && IsAssignable((*first)[1]) &&
      tokens_.Accept(")"))
    return ast_.Add(Kind::kForIn, location, {first->children[1], first->children[0], ParseBody()});
  tokens_.Expect(";");
  tokens_.SkipNewlines();
  Node* const condition = tokens_.At(";") ? nullptr : expressions_.Parse();
  tokens_.Expect(";");
  tokens_.SkipNewlines();
  Node* const step = tokens_.At(")") ? nullptr : ParseSimple();
  tokens_.Expect(")");
  return ast_.Add(Kind::kFor, location, {first, condition, step, ParseBody()});
}

// `switch` is not reserved: it starts a statement only if a brace follows its parentheses.
Node* StatementParser::TryParseSwitch() {
  if (!tokens_.token().IsName("switch") || !tokens_.Peek().Is("(")) return nullptr;
  const TokenStream start = tokens_;
  const size_t node_count = ast_.nodes.size();
  tokens_.Advance();
  Node* const subject = tokens_.Peek().Is(")") ? nullptr : expressions_.Parse();
  tokens_.SkipNewlines();
  if (!tokens_.Accept("{")) {
    tokens_ = start;
    while (ast_.nodes.size() > node_count) ast_.nodes.pop_back();  // Some passes read the list.
    return nullptr;
  }
  Node* const node = ast_.Add(Kind::kSwitch, start.here(), {subject});
  for (SkipTerminators(); !tokens_.Accept("}");) node->children.push_back(ParseCase());
  return node;
}

// case: ('case' constant | 'default') ':' statement*
Node* StatementParser::ParseCase() {
  const auto at_label = [this] {
    return tokens_.token().IsName("case") || tokens_.token().IsName("default");
  };
  if (!at_label()) tokens_.Fail("'case' or 'default'");
  const SourceLocation location = tokens_.here();
  Node* const label = tokens_.ExpectWord() == "case" ? expressions_.Parse() : nullptr;
  tokens_.Expect(":");
  Node* const body = ast_.Add(Kind::kBlock, location);
  for (SkipTerminators(); !at_label() && !tokens_.At("}"); SkipTerminators())
    body->children.push_back(ParseStatement());
  return ast_.Add(Kind::kCase, location, {label, body});
}

// (expression (',' expression)* | list)? (('>' | '>>' | '|' | '|&') expression)?
Node* StatementParser::ParsePrint(Kind kind, SourceLocation location) {
  std::vector<Node*> arguments;
  if (AtStatementEnd() || tokens_.At(")") || OutputRedirectOf(tokens_.token()) != Redirect::kNone) {
    if (kind == Kind::kPrintf && !tokens_.settings().posix) tokens_.Fail("a format");
    arguments = {kind == Kind::kPrint ? expressions_.WholeRecord(location)
                                      : ast_.Add(Kind::kString, location)};
  } else {
    do {
      tokens_.SkipNewlines();
      arguments.push_back(expressions_.ParseInPrint());
    } while (tokens_.Accept(","));
    if (arguments.size() == 1 && arguments[0]->kind == Kind::kList)
      arguments = std::vector(arguments[0]->children);
  }
  arguments.insert(arguments.begin(), nullptr);
  Node* const node = ast_.Add(kind, location, std::move(arguments));
  node->redirect = OutputRedirectOf(tokens_.token());
  if (node->redirect != Redirect::kNone) {
    tokens_.Advance();
    node->children[0] = expressions_.ParseInPrint();
  }
  return node;
}

Node* StatementParser::ParseDelete(SourceLocation location) {
  const bool parenthesized = tokens_.Accept("(");
  Node* const operand = expressions_.ParseVariable();
  if (parenthesized) tokens_.Expect(")");
  if (operand->kind == Kind::kElement) return ast_.Add(Kind::kDelete, location, operand->children);
  return ast_.Add(Kind::kDelete, location, {operand, nullptr});
}

}  // namespace pwb::awk
