// Precedence climbing over the fields, with no tree: each operator is applied as it is read.
//
// - An operand stays text until an operator needs a number, since `==` and `=~` compare text.
// - The side that `&&` or `||` does not need is still read, to find its end, but with `skipping_`
//   set: it then runs no command, tests no file and minds no unset variable.
// - Substitution may have removed an operand, which then counts as empty, or may have made one that
//   looks like an operator; see LooksLikeOperator.
#include "applets/csh/expand/expression.h"

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "applets/csh/base/pattern.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/file_test.h"
#include "applets/csh/expand/substitution.h"
#include "core/base/check.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"

namespace pwb::csh {
namespace {

constexpr int kEqualityLevel = 6;
constexpr int kAdditionLevel = 9;

// How tightly a binary operator binds; 0 for any other word.
constexpr int LevelOf(Op op) {
  switch (op) {
    case Op::kOr: return 1;
    case Op::kAnd: return 2;
    case Op::kBitOr: return 3;
    case Op::kBitXor: return 4;
    case Op::kBitAnd: return 5;
    case Op::kEqual:
    case Op::kNotEqual:
    case Op::kMatch:
    case Op::kNotMatch: return kEqualityLevel;
    case Op::kLess:
    case Op::kGreater:
    case Op::kLessOrEqual:
    case Op::kGreaterOrEqual: return 7;
    case Op::kShiftLeft:
    case Op::kShiftRight: return 8;
    case Op::kAdd:
    case Op::kSubtract: return kAdditionLevel;
    case Op::kMultiply:
    case Op::kDivide:
    case Op::kRemainder: return 10;
    default: return 0;
  }
}

// A word, or the number that an operator gave, which becomes text only if it must.
struct Operand {
  static Operand Number(int64_t number) { return {nullptr, number}; }
  static Operand Text(std::string_view text) { return {text.data(), std::ssize(text)}; }
  bool is_number() const { return data == nullptr; }
  std::string_view text() const { return {data, static_cast<size_t>(value)}; }

  const char* data;
  int64_t value;  // The number, or the text's size.
};

// Writes fields so that parsing them again gives the same command.
std::string SpellCommand(Fields words) {
  constexpr std::string_view kPatternSyntax = "*?[]{},~^-";
  std::string text;
  for (const Field& word : words) {
    bool in_command = false;
    text += word.text.empty() ? " ''" : " ";
    for (size_t i = 0; i < word.text.size(); ++i) {
      const Mark mark = word.marks != nullptr ? word.marks[i] : Mark::kLiteral;
      if (in_command && mark != Mark::kCommandText) text += '`';
      in_command = IsInCommand(mark);
      const char c = word.text[i];
      const bool live = word.op != Op::kNone || IsNameChar(c) || mark == Mark::kCommandStart ||
                        mark == Mark::kQuotedCommandStart ||
                        (mark == Mark::kPattern && Contains(kPatternSyntax, c));
      if (!live) text += kProtect;
      text += c;
    }
    if (in_command) text += '`';
  }
  return text;
}

class Evaluator {
 public:
  Evaluator(Context& context, Fields words, std::string_view builtin)
      : context_(context), next_(words.data()), end_(next_ + words.size()), builtin_(builtin) {}

  int64_t Evaluate() { return NumberOf(Binary(1)); }
  Fields rest() const { return {next_, end_}; }

 private:
  [[noreturn]] void RejectSyntax() const { FailSyntax(builtin_, ": Expression Syntax."); }

  Op PeekOp(ptrdiff_t ahead = 0) const {
    return end_ - next_ > ahead ? next_[ahead].op : Op::kNone;
  }

  int64_t NumberOf(Operand operand) const {
    if (operand.is_number()) return operand.value;
    return skipping_ ? 0 : ToNumber(context_, operand.text(), builtin_);
  }

  std::string_view TextOf(Operand operand) {
    return operand.is_number() ? context_.workspace.Keep(Piece(operand.value).text())
                               : operand.text();
  }

  // Operators of at least `level`, grouped from the left.
  Operand Binary(int level) { return ContinueBinary(Unary(), level); }

  Operand ContinueBinary(Operand left, int level) {
    while (LevelOf(PeekOp()) >= level) {
      const Op op = next_++->op;
      if (op == Op::kOr || op == Op::kAnd) {
        left = Operand::Number(Logical(op, NumberOf(left) != 0) ? 1 : 0);
      } else if (LevelOf(op) == kEqualityLevel) {
        left = Operand::Number(Compare(op, left) ? 1 : 0);
      } else {
        left = Arithmetic(op, NumberOf(left));
      }
    }
    return left;
  }

  bool Logical(Op op, bool left) {
    const bool decided = left == (op == Op::kOr);
    const ScopedValue skip(skipping_, skipping_ || decided);
    const bool right = NumberOf(Binary(LevelOf(op) + 1)) != 0;
    return decided ? left : right;
  }

  // The lexer cuts `<=` in two, and leaves the `=` on the operand if no blank follows it.
  Operand Arithmetic(Op op, int64_t left) {
    const int level = LevelOf(op) + 1;
    std::optional<Operand> joined;
    if ((op == Op::kLess || op == Op::kGreater) && next_ != end_ && next_->text.starts_with('=')) {
      op = op == Op::kLess ? Op::kLessOrEqual : Op::kGreaterOrEqual;
      const std::string_view after = next_++->text.substr(1);
      if (!after.empty()) joined = Operand::Text(after);
    }
    Operand operand = joined ? ContinueBinary(*joined, level) : Binary(level);
    if (context_.state.switches.compat_expr.is_set()) operand = GroupFromRight(operand, op);
    const int64_t right = NumberOf(operand);
    return Operand::Number(skipping_ ? 0 : Calculate(op, left, right));
  }

  // Lets the operators that rank with `op` take its right operand first.
  [[gnu::cold, gnu::noinline]] Operand GroupFromRight(Operand operand, Op op) {
    CheckStack("Expression");
    return ContinueBinary(operand, LevelOf(op));
  }

  bool Compare(Op op, Operand left) {
    const bool is_match = op == Op::kMatch || op == Op::kNotMatch;
    const ScopedValue pattern(wants_pattern_, is_match);
    const bool lone_word = LooksLikeOperator() && EndsOperand(1);
    const Operand right = lone_word ? TakeWord() : Binary(kEqualityLevel + 1);
    if (skipping_) return false;
    if (is_match)
      return Matches(TextOf(right), TextOf(left), context_.state.utf8) == (op == Op::kMatch);
    return (TextOf(left) == TextOf(right)) == (op == Op::kEqual);
  }

  // Beside a comparison such a word can only be meant as text: `$opt == -d`, `$dir == /`.
  bool LooksLikeOperator() const {
    if (next_ == end_ || next_->quoted) return false;
    return LevelOf(next_->op) >= kAdditionLevel || IsFileTest(next_->text);
  }

  bool EndsOperand(ptrdiff_t ahead) const {
    const Op op = PeekOp(ahead);
    return end_ - next_ == ahead || op == Op::kClose || op == Op::kAnd || op == Op::kOr;
  }

  Operand Unary() {
    if (next_ == end_) RejectSyntax();
    if (next_->op == Op::kNone && !next_->text.starts_with('-')) return TakeWord();
    if (LevelOf(PeekOp(1)) == kEqualityLevel && LooksLikeOperator()) return TakeWord();
    switch (next_->op) {
      case Op::kNone: return !next_->quoted && IsFileTest(next_->text) ? FileTest() : TakeWord();
      case Op::kNot: return Operand::Number(NumberOf(Nested(&Evaluator::Unary)) == 0 ? 1 : 0);
      case Op::kComplement: return Operand::Number(~NumberOf(Nested(&Evaluator::Unary)));
      case Op::kOpen: return Nested(&Evaluator::Parenthesized);
      case Op::kOpenBrace: return Command();
      default: return Operand::Text("");  // The operand is missing, as when a variable is empty.
    }
  }

  // Steps over a prefix, and evaluates what it applies to.
  Operand Nested(Operand (Evaluator::*evaluate)()) {
    constexpr int kDepthBeforeChecks =
        16;  // So few frames fit in the margin that CheckStack keeps.
    const ScopedValue deeper(depth_, depth_ + 1);
    if (depth_ > kDepthBeforeChecks) CheckStack("Expression");
    ++next_;
    return (this->*evaluate)();
  }

  Operand Parenthesized() {
    const int64_t value = NumberOf(Binary(1));
    if (PeekOp() != Op::kClose) RejectSyntax();
    ++next_;
    return Operand::Number(value);
  }

  Operand TakeWord() {
    PWB_CHECK(next_ != end_);
    const Field& word = *next_++;
    if (skipping_) return Operand::Text("");
    RequireSubstituted(context_, word);
    if (word.marks == nullptr) return Operand::Text(word.text);
    return Operand::Text(wants_pattern_ ? ExpandCommandsJoined(context_, word)
                                        : ExpandJoined(context_, word));
  }

  Operand FileTest() {
    const std::string_view test = next_++->text;
    if (EndsOperand(0)) {
      if (skipping_) return Operand::Number(0);
      FailSyntax(builtin_, ": Missing file name.");
    }
    const Operand path = TakeWord();
    if (skipping_) return path;
    return Operand::Text(
        context_.workspace.Keep(TestFile(context_, test, std::string(path.text()))));
  }

  Operand Command() {
    const Field* const first = ++next_;
    while (next_ != end_ && next_->op != Op::kCloseBrace) ++next_;
    if (next_ == end_) FailSyntax(builtin_, ": Missing '}'.");
    const Fields words(first, next_++);
    if (skipping_) return Operand::Number(0);
    for (const Field& word : words) RequireSubstituted(context_, word);
    return Operand::Number(context_.runner.Succeeds(SpellCommand(words)) ? 1 : 0);
  }

  Context& context_;
  const Field* next_;
  const Field* end_;
  std::string_view builtin_;
  bool skipping_ = false;  // In the part that `&&` or `||` leaves unevaluated.
  bool wants_pattern_ = false;
  int depth_ = 0;
};

int64_t Divide(Op op, int64_t left, int64_t right) {
  if (right == 0) Fail(op == Op::kDivide ? "Division by 0." : "Mod by 0.");
  // The least number divided by -1 would trap.
  if (right == -1) return op == Op::kDivide ? Calculate(Op::kSubtract, 0, left) : 0;
  return op == Op::kDivide ? left / right : left % right;
}

}  // namespace

int64_t TakeExpression(Context& context, Fields& words, std::string_view builtin) {
  Evaluator evaluator(context, words, builtin);
  const int64_t value = evaluator.Evaluate();
  words = evaluator.rest();
  return value;
}

int64_t ToNumber(const Context& context, std::string_view text, std::string_view builtin) {
  if (text.empty()) return 0;
  const bool negative = text[0] == '-';
  if (!negative && !IsDigit(text[0])) FailSyntax(builtin, ": Expression Syntax.");
  if (negative) text.remove_prefix(1);
  const unsigned base =
      text.starts_with('0') && context.state.switches.parseoctal.is_set() ? 8 : 10;
  uint64_t value = 0;
  for (const char c : text) {
    const unsigned digit = static_cast<unsigned char>(c) - '0';
    if (digit >= base)
      Fail(builtin, ": Badly formed number", c == '\r' ? Concat(" '", text, "'.") : ".");
    value = value * base + digit;
  }
  if (text.empty()) Fail(builtin, ": Badly formed number.");
  return static_cast<int64_t>(negative ? -value : value);
}

int64_t Calculate(Op op, int64_t left, int64_t right) {
  constexpr int64_t kShiftMask = 63;  // A longer shift would be undefined.
  const auto bits = static_cast<uint64_t>(left);
  switch (op) {
    case Op::kBitOr: return left | right;
    case Op::kBitXor: return left ^ right;
    case Op::kBitAnd: return left & right;
    case Op::kLess: return left < right ? 1 : 0;
    case Op::kGreater: return left > right ? 1 : 0;
    case Op::kLessOrEqual: return left <= right ? 1 : 0;
    case Op::kGreaterOrEqual: return left >= right ? 1 : 0;
    case Op::kShiftLeft: return static_cast<int64_t>(bits << (right & kShiftMask));
    case Op::kShiftRight: return left >> (right & kShiftMask);
    case Op::kAdd: return static_cast<int64_t>(bits + right);
    case Op::kSubtract: return static_cast<int64_t>(bits - right);
    case Op::kMultiply: return static_cast<int64_t>(bits * right);
    case Op::kDivide:
    case Op::kRemainder: return Divide(op, left, right);
    default: Unreachable();
  }
}

}  // namespace pwb::csh
