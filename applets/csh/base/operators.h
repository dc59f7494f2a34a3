// The words that are operators in an expression, when they are not quoted.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/text/strings.h"

namespace pwb::csh {

enum class Op : uint8_t {
  kNone,
  kOr,
  kAnd,
  kBitOr,
  kBitXor,
  kBitAnd,
  kEqual,
  kNotEqual,
  kMatch,
  kNotMatch,
  kLess,
  kGreater,
  kLessOrEqual,
  kGreaterOrEqual,
  kShiftLeft,
  kShiftRight,
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kRemainder,
  kNot,
  kComplement,
  kOpen,
  kClose,
  kOpenBrace,
  kCloseBrace,
  kSemicolon,
};

// `text` has one or two bytes.
Op FindOperator(std::string_view text);

// The signs of an assignment by `@`: `++` and `--`, and `+=` with its like.
constexpr bool IsStepSign(std::string_view text) {
  return text.size() == 2 && text[0] == text[1] && (text[0] == '+' || text[0] == '-');
}
constexpr bool StartsWithCompoundSign(std::string_view text) {
  return text.size() > 1 && text[1] == '=' && Contains("+-*/%^|&", text[0]);
}

inline Op ClassifyWord(std::string_view text) {
  return text.empty() || text.size() > 2 || IsAlnum(text.back()) ? Op::kNone : FindOperator(text);
}

}  // namespace pwb::csh
