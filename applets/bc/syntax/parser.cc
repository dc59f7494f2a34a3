#include "applets/bc/syntax/parser.h"

#include "core/base/concat.h"
#include "core/base/scoped_value.h"
#include "core/bignum/limits.h"
#include "core/bignum/radix.h"
#include "core/lang/cursor.h"
#include "core/os/stack.h"
#include "core/text/escape.h"

namespace pwb::bc {
namespace {

using StatementKind = Statement::Kind;

// As in GNU's, an unknown escape prints nothing.
std::string ExpandPrintEscapes(std::string_view text) {
  std::string expanded;
  for (Cursor cursor(text); !cursor.AtEnd();) {
    expanded += cursor.TakeUntil('\\');
    if (!cursor.Accept('\\') || cursor.AtEnd()) break;
    const char letter = cursor.TakeByte();
    if (letter == 'q') {
      expanded += '"';
    } else if (letter == '\\') {
      expanded += '\\';
    } else if (const std::optional<char> control = ControlEscape(letter);
               control && letter != 'v') {
      expanded += *control;
    }
  }
  return expanded;
}

Statement WithExpression(StatementKind kind, Expression&& expression) {
  Statement statement{kind, expression.where};
  statement.expressions.Add(std::move(expression));
  return statement;
}

Statement PrintText(LineLocation where, std::string_view text) {
  return WithExpression(StatementKind::kPrint, {Expression::Kind::kText, where, text});
}

std::string DescribeLimits() {
  return Concat("BC_BASE_MAX     = ", bignum::kMaxBase, "\nBC_DIM_MAX      = ", INT64_MAX - 1,
                "\nBC_SCALE_MAX    = ", bignum::kMaxDigits, "\nBC_STRING_MAX   = ", INT32_MAX,
                "\nMAX Exponent    = ", INT64_MAX, "\nMAX Digits      = ", bignum::kMaxDigits,
                '\n');
}

}  // namespace

bool Parser::AtSeparator() {
  const Token::Kind kind = lexer_.Peek().kind;
  return kind == Token::Kind::kNewline || kind == Token::Kind::kEnd || lexer_.At(';') ||
         lexer_.At('}');
}

void Parser::SkipNewlines() {
  while (lexer_.Peek().kind == Token::Kind::kNewline) lexer_.Take();
}

bool Parser::ParseItem(Item& item) {
  if (lexer_.Peek().kind == Token::Kind::kEnd) return false;
  while (lexer_.Peek().kind != Token::Kind::kEnd) {
    if (lexer_.Accept(";")) continue;
    if (lexer_.Peek().kind == Token::Kind::kNewline) {
      lexer_.Take();
      break;
    }
    if (lexer_.Accept("define")) {
      open_ifs_.clear();
      ParseDefinition(item);
      break;
    }
    item.statements.Add(ParseTopStatement());
    if (!AtSeparator()) throw lexer_.Unexpected("';' or the end of the line");
  }
  return true;
}

// define [void] name(locals) { [auto locals]... statements }
void Parser::ParseDefinition(Item& item) {
  const LineLocation where = lexer_.Peek().where;
  std::string name = expressions_.ParseName();
  const bool is_void = name == "void" && !lexer_.At('(');
  if (is_void) name = expressions_.ParseName();
  Definition& definition = item.definition.emplace(Definition{std::move(name), where, is_void});
  lexer_.Expect("(");
  StringSet declared;
  if (!lexer_.At(')')) ParseLocals(definition, true, declared);
  lexer_.Expect(")");
  definition.parameter_count = definition.locals.size();
  SkipNewlines();
  lexer_.Expect("{");
  for (SkipNewlines(); lexer_.Accept("auto"); SkipNewlines()) {
    ParseLocals(definition, false, declared);
    if (!AtSeparator()) throw lexer_.Unexpected("',', ';' or the end of the line");
    lexer_.Accept(";");
  }
  const ScopedValue inside(function_, &definition);
  definition.body = ParseRestOfBlock();
}

// A number and an array may share a name, so `declared` has an array's with its brackets.
void Parser::ParseLocals(Definition& definition, bool are_parameters, StringSet& declared) {
  do {
    Local local = ParseLocal(are_parameters);
    if (!declared.insert(Concat(local.name, local.kind == Local::Kind::kNumber ? "" : "[]")).second)
      throw lexer_.ErrorHere(Concat(local.name, " is declared twice"));
    definition.locals.push_back(std::move(local));
  } while (lexer_.Accept(","));
}

// name | name[] | *name[]
Local Parser::ParseLocal(bool is_parameter) {
  const bool is_reference = is_parameter && lexer_.Accept("*");
  if (is_reference) lexer_.NoteExtension("array references");
  std::string name = expressions_.ParseName();
  if (!is_reference && !lexer_.At('[')) return {Local::Kind::kNumber, std::move(name)};
  lexer_.Expect("[");
  lexer_.Expect("]");
  return {is_reference ? Local::Kind::kArrayReference : Local::Kind::kArray, std::move(name)};
}

List<Statement> Parser::ParseRestOfBlock() {
  List<Statement> statements;
  for (SkipNewlines(); !lexer_.Accept("}"); SkipNewlines()) {
    if (lexer_.Peek().kind == Token::Kind::kEnd) throw lexer_.Unexpected("'}'");
    if (lexer_.Accept(";")) continue;
    statements.Add(ParseStatement());
    if (!AtSeparator()) throw lexer_.Unexpected("';', '}' or the end of the line");
  }
  return statements;
}

Statement Parser::ParseTopStatement() {
  if (!open_ifs_.empty() && lexer_.At("else")) return ParseLateElse();
  open_ifs_.clear();
  return ParseStatement();
}

Statement Parser::ParseStatement() {
  CheckStack("statement");
  const LineLocation where = lexer_.Peek().where;
  if (lexer_.Peek().kind == Token::Kind::kString) return PrintText(where, lexer_.Take().text);
  if (lexer_.Accept("{"))
    return {.kind = StatementKind::kBlock, .where = where, .body = ParseRestOfBlock()};
  if (lexer_.Peek().kind == Token::Kind::kKeyword) {
    if (std::optional<Statement> statement = ParseKeywordStatement(where))
      return *std::move(statement);
  }
  return ParseExpressionStatement(where);
}

Statement Parser::ParseExpressionStatement(LineLocation where) {
  Expression value = expressions_.Parse();
  if (value.kind == Expression::Kind::kVariable && value.text == "stream" &&
      !value.is_parenthesized && AtStreamItem())
    return ParseStream(where);
  const bool prints = value.kind != Expression::Kind::kAssign || value.is_parenthesized;
  Statement statement = WithExpression(StatementKind::kExpression, std::move(value));
  statement.prints = prints;
  return statement;
}

std::optional<Statement> Parser::ParseKeywordStatement(LineLocation where) {
  if (lexer_.Accept("if")) return ParseIf(where);
  if (lexer_.Accept("while")) return ParseWhile(where);
  if (lexer_.Accept("for")) return ParseFor(where);
  if (lexer_.At("return")) return ParseReturn(where);
  if (lexer_.At("break")) return ParseLoopExit(StatementKind::kBreak, where);
  for (const std::string_view keyword : {"continue", "print", "halt", "limits", "warranty"}) {
    if (lexer_.At(keyword)) lexer_.NoteExtension(keyword);
  }
  if (lexer_.At("continue")) return ParseLoopExit(StatementKind::kContinue, where);
  if (lexer_.Accept("print")) return ParsePrint(where);
  if (lexer_.Accept("halt")) return Statement{StatementKind::kHalt, where};
  if (lexer_.Accept("limits")) return PrintText(where, DescribeLimits());
  if (lexer_.Accept("warranty"))
    return PrintText(where, "pwb is under the MIT licence, and comes with no warranty.\n");
  return std::nullopt;
}

// What an `if` or a loop controls. It may be on a later line, or be empty before a `;`.
Statement Parser::ParseBody() {
  SkipNewlines();
  return lexer_.At(';') ? Statement{StatementKind::kBlock, lexer_.Peek().where} : ParseStatement();
}

Statement Parser::ParseIf(LineLocation where) {
  Statement choice{StatementKind::kIf, where};
  lexer_.Expect("(");
  choice.condition = expressions_.ParseCondition();
  lexer_.Expect(")");
  const bool may_get_late_else = !MayLookAhead();
  if (may_get_late_else) open_ifs_.push_back(in_loop_ ? 0 : ++last_mark_);
  const uint32_t mark = may_get_late_else ? open_ifs_.back() : 0;
  choice.body.Add(ParseBody());
  if (may_get_late_else ? !lexer_.At("else") : !lexer_.SkipToElse()) {
    choice.mark = mark;
    return choice;
  }
  if (may_get_late_else) open_ifs_.pop_back();
  lexer_.NoteExtension("else");
  lexer_.Take();
  choice.body.Add(ParseBody());
  return choice;
}

bool Parser::MayLookAhead() const {
  if (lexer_.is_in_braces()) return lookahead_ >= Lookahead::kInBraces;
  return lookahead_ >= (in_loop_ ? Lookahead::kInBracesAndLoops : Lookahead::kAlways);
}

Statement Parser::ParseLateElse() {
  lexer_.NoteExtension("else");
  const uint32_t mark = open_ifs_.back();
  if (mark == 0)
    throw lexer_.ErrorHere("the loop has run without this else; put braces around the loop's body");
  open_ifs_.pop_back();
  Statement late_else{.kind = StatementKind::kLateElse, .where = lexer_.Take().where, .mark = mark};
  late_else.body.Add(ParseBody());
  return late_else;
}

Statement Parser::ParseWhile(LineLocation where) {
  Statement loop{StatementKind::kLoop, where};
  lexer_.Expect("(");
  loop.condition = expressions_.ParseCondition();
  lexer_.Expect(")");
  const ScopedValue inside(in_loop_, true);
  loop.body.Add(ParseBody());
  return loop;
}

bool Parser::HasPart(std::string_view closer) {
  if (lexer_.At(closer)) lexer_.NoteExtension("an empty part in a for statement");
  return !lexer_.At(closer);
}

// Becomes a block of the first expression and a loop.
Statement Parser::ParseFor(LineLocation where) {
  Statement block{StatementKind::kBlock, where};
  Statement loop{StatementKind::kLoop, where};
  lexer_.Expect("(");
  if (HasPart(";"))
    block.body.Add(WithExpression(StatementKind::kExpression, expressions_.Parse()));
  lexer_.Expect(";");
  if (HasPart(";")) loop.condition = expressions_.ParseCondition();
  lexer_.Expect(";");
  if (HasPart(")")) loop.expressions.Add(expressions_.Parse());
  lexer_.Expect(")");
  const ScopedValue inside(in_loop_, true);
  loop.body.Add(ParseBody());
  block.body.Add(std::move(loop));
  return block;
}

Statement Parser::ParsePrint(LineLocation where) {
  Statement print{StatementKind::kPrint, where};
  do {
    if (lexer_.Peek().kind == Token::Kind::kString) {
      print.expressions.Add(
          {Expression::Kind::kText, where, ExpandPrintEscapes(lexer_.Take().text)});
    } else {
      print.expressions.Add(expressions_.Parse());
    }
  } while (lexer_.Accept(","));
  return print;
}

// `stream` is no keyword. It begins a statement only before what cannot follow a variable.
bool Parser::AtStreamItem() {
  const Token::Kind kind = lexer_.Peek().kind;
  if (kind == Token::Kind::kKeyword) return !lexer_.At("else");
  return kind == Token::Kind::kString || kind == Token::Kind::kNumber || kind == Token::Kind::kName;
}

Statement Parser::ParseStream(LineLocation where) {
  Statement stream{StatementKind::kStream, where};
  do {
    stream.expressions.Add(expressions_.Parse());
  } while (lexer_.Accept(","));
  return stream;
}

Statement Parser::ParseReturn(LineLocation where) {
  if (function_ == nullptr) throw lexer_.ErrorHere("return outside a function");
  lexer_.Take();
  if (AtSeparator() || lexer_.At("else")) return {StatementKind::kReturn, where};
  if (lexer_.At('(') && lexer_.IsFollowedBy(')')) {
    lexer_.Take();
    lexer_.Take();
    return {StatementKind::kReturn, where};
  }
  if (function_->is_void) throw lexer_.ErrorHere("a void function cannot return a value");
  if (!lexer_.At('(')) lexer_.NoteExtension("a returned value without parentheses");
  return WithExpression(StatementKind::kReturn, expressions_.Parse());
}

Statement Parser::ParseLoopExit(StatementKind kind, LineLocation where) {
  if (!in_loop_) throw lexer_.ErrorHere(Concat(lexer_.Peek().text, " outside a loop"));
  lexer_.Take();
  return {kind, where};
}

}  // namespace pwb::bc
