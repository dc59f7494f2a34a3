#include "applets/csh/base/operators.h"

#include "core/base/check.h"

namespace pwb::csh {
namespace {

constexpr int Pair(char first, char second = '\0') { return first * 256 + second; }

}  // namespace

Op FindOperator(std::string_view text) {
  PWB_CHECK(text.size() == 1 || text.size() == 2);
  switch (Pair(text[0], text.size() > 1 ? text[1] : '\0')) {
    case Pair('|', '|'): return Op::kOr;
    case Pair('&', '&'): return Op::kAnd;
    case Pair('|'): return Op::kBitOr;
    case Pair('^'): return Op::kBitXor;
    case Pair('&'): return Op::kBitAnd;
    case Pair('=', '='): return Op::kEqual;
    case Pair('!', '='): return Op::kNotEqual;
    case Pair('=', '~'): return Op::kMatch;
    case Pair('!', '~'): return Op::kNotMatch;
    case Pair('<'): return Op::kLess;
    case Pair('>'): return Op::kGreater;
    case Pair('<', '='): return Op::kLessOrEqual;
    case Pair('>', '='): return Op::kGreaterOrEqual;
    case Pair('<', '<'): return Op::kShiftLeft;
    case Pair('>', '>'): return Op::kShiftRight;
    case Pair('+'): return Op::kAdd;
    case Pair('-'): return Op::kSubtract;
    case Pair('*'): return Op::kMultiply;
    case Pair('/'): return Op::kDivide;
    case Pair('%'): return Op::kRemainder;
    case Pair('!'): return Op::kNot;
    case Pair('~'): return Op::kComplement;
    case Pair('('): return Op::kOpen;
    case Pair(')'): return Op::kClose;
    case Pair('{'): return Op::kOpenBrace;
    case Pair('}'): return Op::kCloseBrace;
    case Pair(';'): return Op::kSemicolon;
    default: return Op::kNone;
  }
}

}  // namespace pwb::csh
