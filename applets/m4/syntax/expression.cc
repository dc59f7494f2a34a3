// The evaluator computes as it parses, by precedence climbing, and builds no tree.
//
// The first fault is the one reported, and after it the input seems to have ended, so the parser
// unwinds by itself. An operand that `&&` or `||` does not need is parsed all the same, but cannot
// fail in its arithmetic: `0 && 1/0` is 0.
#include "applets/m4/syntax/expression.h"

#include "core/base/check.h"
#include "core/base/scoped_value.h"
#include "core/lang/cursor.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

// clang-format off
enum class Token : uint8_t {
  kEnd, kNumber, kUnknown, kAssignment, kOpen, kClose, kNot, kComplement,
  kOr, kAnd, kBitOr, kBitXor, kBitAnd, kEqual, kSingleEqual, kNotEqual,
  kLess, kLessEqual, kGreater, kGreaterEqual, kShiftLeft, kShiftRight,
  kPlus, kMinus, kTimes, kDivide, kModulo, kPower,
};
// clang-format on

constexpr int kLoosest = 1;
constexpr int kEqualityPrecedence = 6;

// 0 for what is no binary operator.
constexpr int PrecedenceOf(Token token) {
  switch (token) {
    case Token::kOr: return kLoosest;
    case Token::kAnd: return 2;
    case Token::kBitOr: return 3;
    case Token::kBitXor: return 4;
    case Token::kBitAnd: return 5;
    case Token::kEqual:
    case Token::kSingleEqual:
    case Token::kNotEqual: return kEqualityPrecedence;
    case Token::kLess:
    case Token::kLessEqual:
    case Token::kGreater:
    case Token::kGreaterEqual: return 7;
    case Token::kShiftLeft:
    case Token::kShiftRight: return 8;
    case Token::kPlus:
    case Token::kMinus: return 9;
    case Token::kTimes:
    case Token::kDivide:
    case Token::kModulo: return 10;
    case Token::kPower: return 11;
    default: return 0;
  }
}

uint32_t Power(uint32_t base, uint32_t exponent) {
  uint32_t result = 1;
  for (; exponent != 0; exponent >>= 1, base *= base) {
    if ((exponent & 1) != 0) result *= base;
  }
  return result;
}

// On 64 bits nothing overflows, and the caller wraps the result.
int64_t Compute(Token op, int64_t a, int64_t b) {
  constexpr int64_t kShiftCountMask = 31;  // A count is taken modulo the width.
  const auto truth = [](bool holds) { return holds ? 1 : 0; };
  switch (op) {
    case Token::kOr: return truth(a != 0 || b != 0);
    case Token::kAnd: return truth(a != 0 && b != 0);
    case Token::kBitOr: return a | b;
    case Token::kBitXor: return a ^ b;
    case Token::kBitAnd: return a & b;
    case Token::kEqual:
    case Token::kSingleEqual: return truth(a == b);
    case Token::kNotEqual: return truth(a != b);
    case Token::kLess: return truth(a < b);
    case Token::kLessEqual: return truth(a <= b);
    case Token::kGreater: return truth(a > b);
    case Token::kGreaterEqual: return truth(a >= b);
    case Token::kShiftLeft: return a << (b & kShiftCountMask);
    case Token::kShiftRight: return a >> (b & kShiftCountMask);
    case Token::kPlus: return a + b;
    case Token::kMinus: return a - b;
    case Token::kTimes: return a * b;
    case Token::kDivide: return a / b;
    case Token::kModulo: return a % b;
    case Token::kPower: return Power(static_cast<uint32_t>(a), static_cast<uint32_t>(b));
    default: Unreachable();  // No other token has a precedence.
  }
}

Fault FaultOf(Token op, int32_t a, int32_t b) {
  if (op == Token::kPower && b < 0) return Fault::kNegativeExponent;
  if (b != 0) return Fault::kNone;
  if (op == Token::kDivide || (op == Token::kPower && a == 0)) return Fault::kDivideByZero;
  return op == Token::kModulo ? Fault::kModuloByZero : Fault::kNone;
}

class ExpressionLexer {
 public:
  ExpressionLexer(std::string_view text, bool traditional)
      : cursor_(text), traditional_(traditional) {}

  Token Next() {
    cursor_.SkipWhile(IsSpace);
    if (cursor_.AtEnd()) return Token::kEnd;
    return IsDigit(cursor_.Peek()) ? TakeNumber() : TakeOperator();
  }
  int32_t number() const { return static_cast<int32_t>(number_); }

 private:
  bool Accept(char c) { return cursor_.Accept(c); }
  bool AcceptEitherCase(char letter) { return Accept(letter) || Accept(ToUpper(letter)); }

  // The value wraps, as all of eval's do.
  uint32_t TakeDigits(int radix) {
    uint32_t value = 0;
    while (DigitValue(cursor_.Peek()) < radix)
      value = value * radix + DigitValue(cursor_.TakeByte());
    return value;
  }

  // 0 for a bad one.
  int TakeRadix() {
    if (!Accept('0')) return 10;
    if (AcceptEitherCase('x')) return 16;
    if (AcceptEitherCase('b')) return 2;
    if (!AcceptEitherCase('r')) return 8;
    const uint32_t radix = TakeDigits(10);
    return radix <= kLargestRadix && Accept(':') ? static_cast<int>(radix) : 0;
  }

  Token TakeNumber() {
    const int radix = TakeRadix();
    if (radix == 0) return Token::kUnknown;
    number_ = TakeDigits(radix);
    while (radix == 1 && Accept('1')) ++number_;
    return Token::kNumber;
  }

  Token UnlessAssigning(Token token) { return Accept('=') ? Token::kAssignment : token; }

  Token TakeAngle(char c, Token shift, Token or_equal, Token plain) {
    if (Accept(c)) return UnlessAssigning(shift);
    return Accept('=') ? or_equal : plain;
  }

  Token TakeLogical(char c, Token logical, Token bitwise) {
    return Accept(c) || traditional_ ? logical : UnlessAssigning(bitwise);
  }

  Token TakeOperator() {
    const char c = cursor_.TakeByte();
    switch (c) {
      case '(': return Token::kOpen;
      case ')': return Token::kClose;
      case '~': return Token::kComplement;
      case '+': return Accept(c) ? Token::kAssignment : UnlessAssigning(Token::kPlus);
      case '-': return Accept(c) ? Token::kAssignment : UnlessAssigning(Token::kMinus);
      case '*': return Accept(c) ? Token::kPower : UnlessAssigning(Token::kTimes);
      case '/': return UnlessAssigning(Token::kDivide);
      case '%': return UnlessAssigning(Token::kModulo);
      case '^': return UnlessAssigning(traditional_ ? Token::kPower : Token::kBitXor);
      case '=': return Accept('=') ? Token::kEqual : Token::kSingleEqual;
      case '!': return Accept('=') ? Token::kNotEqual : Token::kNot;
      case '<': return TakeAngle(c, Token::kShiftLeft, Token::kLessEqual, Token::kLess);
      case '>': return TakeAngle(c, Token::kShiftRight, Token::kGreaterEqual, Token::kGreater);
      case '&': return TakeLogical(c, Token::kAnd, Token::kBitAnd);
      case '|': return TakeLogical(c, Token::kOr, Token::kBitOr);
      default: return Token::kUnknown;
    }
  }

  Cursor cursor_;
  bool traditional_;
  uint32_t number_ = 0;
};

class Evaluator {
 public:
  Evaluator(std::string_view text, bool traditional)
      : lexer_(text, traditional), traditional_(traditional), token_(lexer_.Next()) {}

  Evaluation Run() {
    result_.value = Binary(kLoosest);
    if (token_ != Token::kEnd) FailAtToken(Fault::kExcessInput);
    return result_;
  }

 private:
  void Fail(Fault fault) {
    if (result_.fault == Fault::kNone) result_.fault = fault;
    token_ = Token::kEnd;
  }
  void FailAtToken(Fault fault) {
    Fail(token_ == Token::kAssignment ? Fault::kInvalidOperator : fault);
  }

  Token TakeToken() {
    const Token taken = token_;
    token_ = lexer_.Next();
    if (token_ == Token::kUnknown) Fail(Fault::kBadInput);
    return taken;
  }

  // binary: unary (operator binary)*, of the operators that bind at least so tightly.
  int32_t Binary(int precedence) {
    int32_t left = Unary();
    while (PrecedenceOf(token_) >= precedence) {
      const Token op = TakeToken();
      const bool is_decided = op == (left == 0 ? Token::kAnd : Token::kOr);
      const ScopedValue unused(is_unused_, is_unused_ || is_decided);
      const bool groups_to_the_right = op == Token::kPower;
      const int32_t right = Nested(PrecedenceOf(op) + (groups_to_the_right ? 0 : 1));
      left = Apply(op, left, right);
    }
    return left;
  }

  int32_t Nested(int precedence) {
    CheckStack("expression");
    return Binary(precedence);
  }

  int32_t Apply(Token op, int32_t left, int32_t right) {
    if (op == Token::kSingleEqual && result_.fault == Fault::kNone) ++result_.single_equals;
    const Fault fault = FaultOf(op, left, right);
    if (fault == Fault::kNone) return static_cast<int32_t>(Compute(op, left, right));
    if (!is_unused_) Fail(fault);
    return 0;
  }

  // unary: number | '(' binary ')' | ('+' | '-' | '~' | '!') unary
  int32_t Unary() {
    switch (token_) {
      case Token::kNumber: {
        const int32_t number = lexer_.number();
        TakeToken();
        return number;
      }
      case Token::kOpen: return Parenthesised();
      case Token::kPlus: return Operand();
      case Token::kMinus: return static_cast<int32_t>(-int64_t{Operand()});
      case Token::kComplement: return ~Operand();
      case Token::kNot: return Operand() == 0 ? 1 : 0;
      default: FailAtToken(Fault::kSyntax); return 0;
    }
  }

  int32_t Operand() {
    CheckStack("expression");
    const Token op = TakeToken();
    if (op == Token::kNot && traditional_) return Binary(kEqualityPrecedence);
    return Unary();
  }

  int32_t Parenthesised() {
    TakeToken();
    const int32_t value = Nested(kLoosest);
    if (token_ == Token::kClose) {
      TakeToken();
    } else {
      Fail(Fault::kMissingParenthesis);
    }
    return value;
  }

  ExpressionLexer lexer_;
  bool traditional_;
  Token token_;
  bool is_unused_ = false;  // Within an operand that `&&` or `||` does not need.
  Evaluation result_;
};

}  // namespace

Evaluation Evaluate(std::string_view expression, Dialect dialect) {
  return Evaluator(expression, dialect == Dialect::kTraditional).Run();
}

}  // namespace pwb::m4
