#include "applets/bc/dc_writer.h"

#include <algorithm>
#include <utility>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/scoped_value.h"
#include "core/bignum/named_functions.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

// The registers that hold no name:
//   ~ }  the two branches of a test; ~ also takes values that are dropped
//   |    the flag: 0, or the Leaving below
//   {    the stack of running loops
//   @    the stack of array arguments
//   _    ibase. dc's own input base is that of the constants, which a function does not change.
//   ?    the stack of callers' input bases

namespace pwb::bc {
namespace {

constexpr char kFirstVariable = 'a';
constexpr char kFirstArray = 'A';
constexpr char kFirstFunction = '!';

enum Leaving { kNotLeaving, kContinuing, kBreaking, kReturning };

// dc's relations take the top of the stack, our right operand, as their left.
std::string_view Spelling(Operator op) {
  constexpr std::string_view kSpellings[] = {"",  "+",  "-", "*",  "/", "%", "^",
                                             ">", "!<", "<", "!>", "=", "!="};
  return kSpellings[static_cast<size_t>(op)];
}

// With two operands on the stack.
std::string Test(Operator relation, std::string_view then, std::string_view otherwise = "") {
  if (otherwise.empty()) return Concat('[', then, "]s~ ", Spelling(relation), "~ ");
  return Concat('[', then, "]s~ [", otherwise, "]s} ", Spelling(relation), "~e} ");
}

std::string IfFlagIs(Leaving flag, std::string_view then, std::string_view otherwise = "") {
  return Concat("l| ", static_cast<int>(flag), ' ', Test(Operator::kEqual, then, otherwise));
}

std::string SetFlag(Leaving flag) { return Concat(static_cast<int>(flag), "s| "); }

bool MayLeave(const Statement& statement) {
  return statement.kind == Statement::Kind::kBreak ||
         statement.kind == Statement::Kind::kContinue ||
         statement.kind == Statement::Kind::kReturn ||
         std::ranges::any_of(statement.body, MayLeave);
}

// A bracket cannot stand alone in a string, so it is made from digits that suit every base.
std::string PrintString(std::string_view text) {
  std::string commands = "[";
  for (const char c : text) {
    if (c == '[' || c == ']') {
      commands += c == '[' ? "]P 7 D*aP [" : "]P 7 D*2+aP [";
    } else {
      commands += c;
    }
  }
  return commands + "]P ";
}

}  // namespace

void DcWriter::Refuse(std::string_view what, int line) const {
  throw Error({file_, line}, Concat("-c cannot translate ", what));
}

char DcWriter::Register(std::string_view name, char first, int line) {
  constexpr size_t kSpare = 0x80;
  if (name.size() == 1) return static_cast<char>(first + name[0] - 'a');
  const std::string key = Concat(first, name);
  if (long_names_.size() == kSpare && !long_names_.contains(key))
    Refuse("so many long names", line);
  return long_names_.try_emplace(key, static_cast<char>(kSpare + long_names_.size())).first->second;
}

std::string DcWriter::Prologue() const {
  return Concat(settings_.style.line_width, "`w ", settings_.traditional ? "" : "`d ",
                settings_.math_library ? "20k " : "", "Is_\n");
}

std::string DcWriter::Translate(std::span<const Statement> statements, const std::string& file) {
  file_ = file;
  std::string commands;
  for (const Statement& statement : statements) Append(commands, Command(statement), '\n');
  return std::exchange(library_, "") + commands;
}

std::string DcWriter::Translate(const Definition& definition, const std::string& file) {
  file_ = file;
  if (definition.is_void) Refuse("a void function", definition.line);
  defined_.insert(definition.name);
  const ScopedValue inside(in_function_, true);
  std::string entry;
  std::string exit;
  for (size_t i = definition.locals.size(); i-- > 0;) {
    const auto& [kind, name] = definition.locals[i];
    if (kind == Local::Kind::kArrayReference) Refuse("an array reference", definition.line);
    const bool is_array = kind == Local::Kind::kArray;
    const char local = Register(name, is_array ? kFirstArray : kFirstVariable, definition.line);
    const bool is_parameter = i < definition.parameter_count;
    entry += is_parameter && is_array ? Concat("`C@", local, " L@s~ ")
                                      : Concat(is_parameter ? "S" : "0S", local, ' ');
    Append(exit, 'L', local, "s~ ");
  }
  const std::string body = Sequence(definition.body);
  return Concat(std::exchange(library_, ""), '[', entry, body,
                IfFlagIs(kReturning, SetFlag(kNotLeaving), "0"), exit, "]s",
                Register(definition.name, kFirstFunction, definition.line), '\n');
}

std::string DcWriter::Sequence(std::span<const Statement> statements) {
  std::string commands;
  bool may_have_left = false;
  for (const Statement& statement : statements) {
    commands += may_have_left ? IfFlagIs(kNotLeaving, Command(statement)) : Command(statement);
    may_have_left |= MayLeave(statement);
  }
  return commands;
}

std::string DcWriter::Command(const Statement& statement) {
  CheckStack("statement");
  const std::vector<Expression>& expressions = statement.expressions;
  const std::vector<Statement>& body = statement.body;
  std::string commands;
  switch (statement.kind) {
    case Statement::Kind::kExpression:
      return Value(expressions[0]) + (statement.prints ? "ps~ " : "s~ ");
    case Statement::Kind::kBlock: return Sequence(body);
    case Statement::Kind::kIf:
      commands = Command(body[0]);
      return Branch(*statement.condition, commands, body.size() > 1 ? Command(body[1]) : "");
    case Statement::Kind::kLoop: return Loop(statement);
    case Statement::Kind::kBreak: return SetFlag(kBreaking);
    case Statement::Kind::kContinue: return SetFlag(kContinuing);
    case Statement::Kind::kReturn:
      return (expressions.empty() ? "0 " : Value(expressions[0])) + SetFlag(kReturning);
    case Statement::Kind::kHalt: Refuse("halt", statement.line);
    case Statement::Kind::kPrint: break;
  }
  for (const Expression& item : expressions)
    commands +=
        item.kind == Expression::Kind::kString ? PrintString(item.text) : Value(item) + "n ";
  return commands;
}

// The loop's macro calls itself last, and so runs in constant space.
std::string DcWriter::Loop(const Statement& loop) {
  const bool may_leave = MayLeave(loop);
  const std::string body = Command(loop.body[0]);
  std::string again = (loop.expressions.empty() ? "" : Value(loop.expressions[0]) + "s~ ") + "l{x";
  if (may_leave) again = IfFlagIs(kContinuing, SetFlag(kNotLeaving)) + IfFlagIs(kNotLeaving, again);
  return Concat('[', loop.condition ? Branch(*loop.condition, body + again, "") : body + again,
                "]dS{x L{s~ ", may_leave ? IfFlagIs(kBreaking, SetFlag(kNotLeaving)) : "");
}

std::string DcWriter::Branch(const Expression& condition, std::string_view then,
                             std::string_view otherwise) {
  const std::vector<Expression>& operands = condition.operands;
  if (condition.kind != Expression::Kind::kChain || operands.size() != 2 ||
      !IsRelation(operands[1].joiner))
    return Concat(Value(condition), "0 ", Test(Operator::kNotEqual, then, otherwise));
  const std::string left = Value(operands[0]);
  return Concat(left, Value(operands[1]), Test(operands[1].joiner, then, otherwise));
}

std::string DcWriter::Value(const Expression& expression) {
  CheckStack("expression");
  using Kind = Expression::Kind;
  const auto& [kind, line, text, operands, op, joiner, has_effects, is_parenthesized] = expression;
  switch (kind) {
    case Kind::kNumber:
      if (text.find_first_not_of("0123456789ABCDEF.") != std::string::npos)
        Refuse(Concat("the number ", text), line);
      return text + ' ';
    case Kind::kVariable: return Load(expression);
    case Kind::kElement:
      return Concat(Value(operands[0]), ';', Register(text, kFirstArray, line), ' ');
    case Kind::kArray: return Concat("`C", Register(text, kFirstArray, line), "@ ");
    case Kind::kCall: return Call(expression);
    case Kind::kLength: return Value(operands[0]) + "`n ";
    case Kind::kScale: return Value(operands[0]) + "X ";
    case Kind::kSquareRoot: return Value(operands[0]) + "v ";
    case Kind::kNegate: return Value(operands[0]) + "0r- ";
    case Kind::kNot: return Branch(operands[0], "0", "1");
    case Kind::kChain: return Chain(expression);
    case Kind::kAssign:
    case Kind::kPrefix:
    case Kind::kPostfix: return Update(expression);
    default: Refuse("read()", line);
  }
}

std::string DcWriter::Chain(const Expression& chain) {
  std::string commands = Value(chain.operands[0]);
  for (const Expression& right : std::span(chain.operands).subspan(1)) {
    const Operator op = right.joiner;
    if (IsLogical(op)) {
      const std::string truth = Branch(right, "1", "0");
      Append(commands, "0 ",
             op == Operator::kAnd ? Test(Operator::kNotEqual, truth, "0")
                                  : Test(Operator::kEqual, truth, "1"));
    } else {
      Append(commands, Value(right),
             IsRelation(op) ? Test(op, "1", "0") : Concat(Spelling(op), ' '));
    }
  }
  return commands;
}

std::string DcWriter::Call(const Expression& call) {
  const char function = Register(call.text, kFirstFunction, call.line);
  if (settings_.math_library && bignum::FindNamedFunction(call.text) != nullptr &&
      defined_.insert(call.text).second)
    Append(library_, "[[", call.text, "]`f]s", function, '\n');
  std::string commands;
  for (const Expression& argument : call.operands) commands += Value(argument);
  return commands +
         (in_function_ ? Concat("IS? l_i l", function, "x L?i ") : Concat('l', function, "x l_i "));
}

// Leaves the expression's value on the stack, below which an element keeps its index meanwhile.
std::string DcWriter::Update(const Expression& change) {
  const Expression& place = change.operands[0];
  const bool is_element = place.kind == Expression::Kind::kElement;
  const char array = is_element ? Register(place.text, kFirstArray, place.line) : '\0';
  const bool is_postfix = change.kind == Expression::Kind::kPostfix;
  std::string commands = is_element ? Value(place.operands[0]) : "";
  if (change.op != Operator::kNone) commands += is_element ? Concat("d;", array, ' ') : Load(place);
  if (is_postfix) commands += "d ";
  commands += change.kind == Expression::Kind::kAssign ? Value(change.operands[1]) : "1 ";
  return Concat(commands, Spelling(change.op), is_postfix ? "" : "d",
                is_element ? Concat(" 3R:", array, ' ') : Store(place));
}

std::string DcWriter::Load(const Expression& variable) {
  if (variable.text == "scale") return "K ";
  if (variable.text == "obase") return "O ";
  if (variable.text == "ibase") return "l_ ";
  if (variable.text == "last") Refuse("last", variable.line);
  return Concat('l', Register(variable.text, kFirstVariable, variable.line), ' ');
}

std::string DcWriter::Store(const Expression& variable) {
  if (variable.text == "scale") return "k ";
  if (variable.text == "obase") return "o ";
  if (variable.text == "ibase") return in_function_ ? "Ir l_i i Is_ i " : "i Is_ ";
  return Concat('s', Load(variable).substr(1));
}

}  // namespace pwb::bc
