#include "applets/bc/output/dc_writer.h"

#include <algorithm>
#include <utility>

#include "applets/bc/library/builtins.h"
#include "applets/bc/output/dc_code.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/scoped_value.h"
#include "core/bignum/named_functions.h"
#include "core/os/stack.h"

namespace pwb::bc {
namespace {

namespace dc = dc_code;
using dc::Phrase;

// The values of the flag.
enum class Leaving { kNo, kContinuing, kBreaking, kReturning };

std::string IfFlagIs(Leaving flag, std::string_view then, std::string_view otherwise = "") {
  return Concat(Phrase(dc::Load(dc::kLeavingFlag)), Phrase(static_cast<int>(flag)),
                dc::Test(Operator::kEqual, then, otherwise));
}

std::string SetFlag(Leaving flag) {
  return Phrase(static_cast<int>(flag), dc::Store(dc::kLeavingFlag));
}

std::string ClearFlagIfItIs(Leaving flag) { return IfFlagIs(flag, SetFlag(Leaving::kNo)); }

bool MayLeave(const Statement& statement) {
  return statement.kind == Statement::Kind::kBreak ||
         statement.kind == Statement::Kind::kContinue ||
         statement.kind == Statement::Kind::kReturn ||
         std::ranges::any_of(statement.body, MayLeave);
}

[[noreturn]] void RefuseToTranslate(std::string_view what, LineLocation where) {
  throw Error(ErrorKind::kLimit, where.position(), Concat("-c cannot translate ", what));
}

// Gives a local its new level. The arguments are on the stack, or for arrays in kArrayArguments.
std::string EnterLocal(const Local& local, char name, bool is_parameter) {
  if (!is_parameter) return Phrase('0', dc::Push(name));
  if (local.kind == Local::Kind::kNumber) return Phrase(dc::Push(name));
  return Phrase(dc::CopyArray(dc::kArrayArguments, name)) +
         Phrase(dc::Pop(dc::kArrayArguments), dc::Drop());
}

// Makes bc's ibase the base of the constants that follow.
std::string AdoptInputBase() { return Phrase(dc::Load(dc::kInputBase), dc::kSetInputBase); }

std::string RememberInputBase() { return Concat(dc::kGetInputBase, dc::Store(dc::kInputBase)); }

}  // namespace

char DcWriter::Register(Names names, std::string_view name, LineLocation where) {
  constexpr size_t kFirstSpare = 0x80;
  constexpr size_t kSpareCount = 0x100 - kFirstSpare;
  const auto first = static_cast<char>(names);
  if (name.size() == 1) return static_cast<char>(first + name[0] - 'a');
  const std::string key = Concat(first, name);
  if (const auto known = long_names_.find(key); known != long_names_.end()) return known->second;
  if (long_names_.size() == kSpareCount) RefuseToTranslate("so many long names", where);
  const auto spare = static_cast<char>(kFirstSpare + long_names_.size());
  long_names_[key] = spare;
  return spare;
}

char DcWriter::RegisterOf(const Local& local, LineLocation where) {
  if (local.kind == Local::Kind::kArrayReference) RefuseToTranslate("an array reference", where);
  return Register(local.kind == Local::Kind::kArray ? Names::kArrays : Names::kVariables,
                  local.name, where);
}

std::string DcWriter::TakeLibrary() { return std::exchange(library_, ""); }

std::string DcWriter::Prologue() const {
  std::string commands = Phrase(settings_.style.line_width, dc::kSetLineWidth);
  if (settings_.clamps_digits) commands += Phrase(dc::kClampDigits);
  if (settings_.math_library) commands += Phrase(kMathLibraryScale, dc::kSetScale);
  return Concat(commands, RememberInputBase(), '\n');
}

std::string DcWriter::Translate(const List<Statement>& statements) {
  std::string commands;
  for (const Statement& statement : statements) Append(commands, Command(statement), '\n');
  return TakeLibrary() + commands;
}

// The last argument is on top, so the locals are entered from the last to the first.
std::string DcWriter::Translate(const Definition& definition) {
  if (definition.is_void) RefuseToTranslate("a void function", definition.where);
  defined_.insert(definition.name);
  const ScopedValue inside(in_function_, true);
  std::string entry;
  std::string exit;
  for (size_t i = definition.locals.size(); i-- > 0;) {
    const char name = RegisterOf(definition.locals[i], definition.where);
    entry += EnterLocal(definition.locals[i], name, i < definition.parameter_count);
    exit += Phrase(dc::Pop(name), dc::Drop());
  }
  const std::string body = Sequence(definition.body);
  // A return has left its value. A body that ran to its end gives 0.
  const std::string result = IfFlagIs(Leaving::kReturning, SetFlag(Leaving::kNo), "0");
  const char name = Register(Names::kFunctions, definition.name, definition.where);
  return Concat(TakeLibrary(), dc::Quote(Concat(entry, body, result, exit)), dc::Store(name), '\n');
}

// One with a single letter has its own register, which a program translated apart may fill.
void DcWriter::ReportMissingFunctions(Diagnostics& diagnostics) const {
  for (const auto& [name, position] : builtin_calls_) {
    if (defined_.contains(name)) continue;
    const std::string message = Concat("-c cannot translate the built-in function ", name);
    if (name.size() == 1) {
      diagnostics.Warn(position, message);
    } else {
      diagnostics.Report({ErrorKind::kLimit, position, message});
    }
  }
}

std::string DcWriter::Sequence(const List<Statement>& statements) {
  std::string commands;
  bool may_have_left = false;
  for (const Statement& statement : statements) {
    commands += may_have_left ? IfFlagIs(Leaving::kNo, Command(statement)) : Command(statement);
    may_have_left |= MayLeave(statement);
  }
  return commands;
}

std::string DcWriter::Command(const Statement& statement) {
  CheckStack("statement");
  const List<Expression>& expressions = statement.expressions;
  switch (statement.kind) {
    case Statement::Kind::kExpression:
      return Phrase(Value(expressions[0]), statement.prints ? dc::kShow : "", dc::Drop());
    case Statement::Kind::kPrint: return Print(expressions);
    case Statement::Kind::kBlock: return Sequence(statement.body);
    case Statement::Kind::kIf: return Choice(statement);
    case Statement::Kind::kLoop: return Loop(statement);
    case Statement::Kind::kBreak: return SetFlag(Leaving::kBreaking);
    case Statement::Kind::kContinue: return SetFlag(Leaving::kContinuing);
    case Statement::Kind::kReturn:
      return (expressions.empty() ? Phrase('0') : Value(expressions[0])) +
             SetFlag(Leaving::kReturning);
    case Statement::Kind::kHalt: RefuseToTranslate("halt", statement.where);
    case Statement::Kind::kStream: RefuseToTranslate("stream", statement.where);
    case Statement::Kind::kLateElse: break;  // Nothing runs, so the parser looks ahead for an else.
  }
  Unreachable();
}

std::string DcWriter::Choice(const Statement& choice) {
  const std::string then = Command(choice.body[0]);
  const std::string otherwise = choice.body.size() > 1 ? Command(choice.body[1]) : "";
  return Branch(*choice.condition, then, otherwise);
}

std::string DcWriter::Loop(const Statement& loop) {
  const bool may_leave = MayLeave(loop);
  const std::string body = Command(loop.body[0]);
  const std::string step =
      loop.expressions.empty() ? "" : Phrase(Value(loop.expressions[0]), dc::Drop());
  std::string again = Concat(step, dc::Load(dc::kRunningLoops), dc::kExecute);
  if (may_leave) again = ClearFlagIfItIs(Leaving::kContinuing) + IfFlagIs(Leaving::kNo, again);
  const std::string round =
      loop.condition ? Branch(*loop.condition, body + again, "") : body + again;

  std::string commands =
      Phrase(dc::Quote(round), dc::kDuplicate, dc::Push(dc::kRunningLoops), dc::kExecute);
  commands += Phrase(dc::Pop(dc::kRunningLoops), dc::Drop());
  if (may_leave) commands += ClearFlagIfItIs(Leaving::kBreaking);
  return commands;
}

std::string DcWriter::Print(const List<Expression>& items) {
  std::string commands;
  for (const Expression& item : items) {
    const bool is_text = item.kind == Expression::Kind::kText;
    commands += is_text ? dc::PrintText(item.text) : Phrase(Value(item), dc::kPrintNumber);
  }
  return commands;
}

// A condition that is one relation is tested as it stands; any other is compared with zero.
std::string DcWriter::Branch(const Expression& condition, std::string_view then,
                             std::string_view otherwise) {
  const List<Expression>& operands = condition.operands;
  const bool is_one_relation = condition.kind == Expression::Kind::kChain && operands.size() == 2 &&
                               IsRelation(operands[1].joiner);
  if (!is_one_relation)
    return Concat(Value(condition), Phrase('0'), dc::Test(Operator::kNotEqual, then, otherwise));
  const std::string left = Value(operands[0]);
  return Concat(left, Value(operands[1]), dc::Test(operands[1].joiner, then, otherwise));
}

std::string DcWriter::Value(const Expression& expression) {
  CheckStack("expression");
  using Kind = Expression::Kind;
  constexpr std::string_view kDcDigits = "0123456789ABCDEF.";
  const auto operand = [&] { return Value(expression.operands[0]); };
  const auto array = [&] { return Register(Names::kArrays, expression.text, expression.where); };
  switch (expression.kind) {
    case Kind::kNumber:
      if (expression.text.find_first_not_of(kDcDigits) != std::string::npos)
        RefuseToTranslate(Concat("the number ", expression.text), expression.where);
      return Phrase(expression.text);
    case Kind::kVariable: return Phrase(ReadVariable(expression));
    case Kind::kElement: {
      const std::string load = dc::LoadElement(array());
      return Phrase(operand(), load);
    }
    case Kind::kArray: return Phrase(dc::CopyArray(array(), dc::kArrayArguments));
    case Kind::kCall: return Call(expression);
    case Kind::kLength: return Length(expression.operands[0]);
    case Kind::kScale: return Phrase(operand(), dc::kScaleOf);
    case Kind::kSquareRoot: return Phrase(operand(), dc::kSquareRootOf);
    case Kind::kNegate: return Phrase(operand(), dc::Negate());
    case Kind::kTruncate: return Phrase(operand(), dc::kWholePartOf);
    case Kind::kNot: return Branch(expression.operands[0], "0", "1");
    case Kind::kChain: return Chain(expression);
    case Kind::kAssign:
    case Kind::kPrefix:
    case Kind::kPostfix: return Update(expression);
    case Kind::kRead: RefuseToTranslate("read()", expression.where);
    case Kind::kString: RefuseToTranslate("a string as a value", expression.where);
    case Kind::kText: break;  // Print sees to it.
  }
  Unreachable();
}

std::string DcWriter::Length(const Expression& operand) {
  if (operand.kind != Expression::Kind::kArray) return Phrase(Value(operand), dc::kLengthOf);
  return Phrase(dc::ArrayLength(Register(Names::kArrays, operand.text, operand.where)));
}

// The result so far is on the stack. The right operand of && or || runs only if that leaves it
// open.
std::string DcWriter::Chain(const Expression& chain) {
  auto operand = chain.operands.begin();
  std::string commands = Value(*operand);
  while (++operand != chain.operands.end()) {
    const Expression& right = *operand;
    const Operator op = right.joiner;
    if (op == Operator::kAnd) {
      Append(commands, Phrase('0'), dc::Test(Operator::kNotEqual, Branch(right, "1", "0"), "0"));
    } else if (op == Operator::kOr) {
      Append(commands, Phrase('0'), dc::Test(Operator::kEqual, Branch(right, "1", "0"), "1"));
    } else if (IsRelation(op)) {
      Append(commands, Value(right), dc::Test(op, "1", "0"));
    } else {
      commands += Phrase(Value(right), dc::Arithmetic(op));
    }
  }
  return commands;
}

// The callee reads its constants in the ibase of the moment. Afterwards a function goes back to the
// base that it was called in, and the top of the program follows whatever the callee left.
std::string DcWriter::Call(const Expression& call) {
  const char function = Register(Names::kFunctions, call.text, call.where);
  const bool is_in_library =
      settings_.math_library && bignum::FindNamedFunction(call.text) != nullptr;
  if (is_in_library && defined_.insert(call.text).second)
    Append(library_, dc::Quote(Concat(dc::Quote(call.text), dc::kCallLibrary)), dc::Store(function),
           '\n');
  if (FindBuiltin(call.text, settings_) && called_builtins_.insert(call.text).second)
    builtin_calls_.emplace_back(call.text, call.where.position());
  std::string arguments;
  for (const Expression& argument : call.operands) arguments += Value(argument);
  const std::string run = Phrase(dc::Load(function), dc::kExecute);
  if (!in_function_) return Concat(arguments, run, AdoptInputBase());
  const std::string save_base = Phrase(dc::kGetInputBase, dc::Push(dc::kCallersBases));
  const std::string restore_base = Phrase(dc::Pop(dc::kCallersBases), dc::kSetInputBase);
  return Concat(arguments, save_base, AdoptInputBase(), run, restore_base);
}

// Before the store, the stack holds an element's index, the expression's value and the new value.
// The expression's is the old value after a postfix ++ or --, and otherwise a copy of the new.
std::string DcWriter::Update(const Expression& change) {
  const Expression place = change.operands[0];
  const bool is_element = place.kind == Expression::Kind::kElement;
  const bool is_postfix = change.kind == Expression::Kind::kPostfix;
  const char array = is_element ? Register(Names::kArrays, place.text, place.where) : '\0';

  std::string commands = is_element ? Value(place.operands[0]) : "";
  if (change.op != Operator::kNone)
    commands +=
        is_element ? Phrase(dc::kDuplicate, dc::LoadElement(array)) : Phrase(ReadVariable(place));
  if (is_postfix) commands += Phrase(dc::kDuplicate);
  commands += change.kind == Expression::Kind::kAssign ? Value(change.operands[1]) : Phrase('1');
  commands += dc::Arithmetic(change.op);
  if (!is_postfix) commands += dc::kDuplicate;
  if (is_element) return Phrase(commands, dc::kThirdToTop, dc::StoreElement(array));
  return Phrase(commands, WriteVariable(place));
}

char DcWriter::RegisterOfVariable(const Expression& variable) {
  if (variable.text == "last") RefuseToTranslate("last", variable.where);
  return Register(Names::kVariables, variable.text, variable.where);
}

std::string DcWriter::ReadVariable(const Expression& variable) {
  if (variable.text == "scale") return std::string(dc::kGetScale);
  if (variable.text == "obase") return std::string(dc::kGetOutputBase);
  if (variable.text == "ibase") return dc::Load(dc::kInputBase);
  return dc::Load(RegisterOfVariable(variable));
}

std::string DcWriter::WriteVariable(const Expression& variable) {
  if (variable.text == "scale") return std::string(dc::kSetScale);
  if (variable.text == "obase") return std::string(dc::kSetOutputBase);
  if (variable.text == "ibase") return WriteInputBase();
  return dc::Store(RegisterOfVariable(variable));
}

// The value goes through dc's own base, so that dc refuses a bad one and the old one stays. In a
// function, dc's own base is saved below the value and then put back.
std::string DcWriter::WriteInputBase() const {
  std::string set = Concat(Phrase(dc::kSetInputBase), RememberInputBase());
  if (!in_function_) return set;
  return Concat(Phrase(dc::kGetInputBase, dc::kSwap), AdoptInputBase(), Phrase(set),
                dc::kSetInputBase);
}

}  // namespace pwb::bc
