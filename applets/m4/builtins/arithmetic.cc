// eval, incr and decr.
#include <algorithm>
#include <array>
#include <charconv>

#include "applets/m4/builtins/families.h"
#include "applets/m4/syntax/expression.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/bytes/buffer.h"
#include "core/lang/source.h"

namespace pwb::m4 {
namespace {

std::string_view DescribeFault(Fault fault) {
  switch (fault) {
    case Fault::kMissingParenthesis: return "bad expression in eval (missing right parenthesis)";
    case Fault::kBadInput: return "bad expression in eval (bad input)";
    case Fault::kExcessInput: return "bad expression in eval (excess input)";
    case Fault::kInvalidOperator: return "invalid operator in eval";
    case Fault::kDivideByZero: return "divide by zero in eval";
    case Fault::kModuloByZero: return "modulo by zero in eval";
    case Fault::kNegativeExponent: return "negative exponent in eval";
    case Fault::kSyntax: return "bad expression in eval";
    case Fault::kNone: break;
  }
  Unreachable();
}

std::optional<int32_t> ValueOf(const Call& call, std::string_view expression) {
  if (expression.empty()) return call.NumberAt(1);
  const Evaluation result = Evaluate(expression, call.state.settings.dialect);
  for (size_t i = 0; i < result.single_equals; ++i)
    call.Warn("Warning: recommend ==, not =, for equality operator");
  if (result.fault == Fault::kNone) return result.value;
  const std::string message =
      Concat(DescribeFault(result.fault), ": ", expression, LookalikeHint(expression));
  if (result.fault == Fault::kInvalidOperator) {
    call.state.reporter.Fail(call.location, message);
  } else {
    call.Warn(message);
  }
  return std::nullopt;
}

// With at least `width` digits. In radix 1 the digits are so many ones.
void AddInRadix(Buffer& out, int64_t value, int radix, size_t width) {
  if (value < 0) out.Append('-');
  const auto magnitude = static_cast<uint32_t>(std::abs(value));
  if (radix == 1) {
    out.AppendRepeated('0', width - std::min<size_t>(width, magnitude));
    return out.AppendRepeated('1', magnitude);
  }
  std::array<char, 32> buffer;
  const std::string_view digits(buffer.begin(),
                                std::to_chars(buffer.begin(), buffer.end(), magnitude, radix).ptr);
  out.AppendRepeated('0', width - std::min(width, digits.size()));
  out.Append(digits);
}

void Eval(const Call& call) {
  const std::optional<int32_t> radix = call.arguments[2].empty() ? 10 : call.NumberAt(2);
  if (!radix) return;
  if (*radix < 1 || *radix > kLargestRadix)
    return call.Warn(Concat("radix ", *radix, " in builtin `", call.name, "' out of range"));
  const std::optional<int32_t> width = call.arguments.count() < 3 ? 1 : call.NumberAt(3);
  if (!width) return;
  if (*width < 0) return call.WarnOfBuiltin("negative width to");
  const std::optional<int32_t> value = ValueOf(call, call.arguments[1]);
  if (!value) return;
  if (call.arguments.count() == 1) return call.out.AddNumber(*value);
  AddInRadix(call.out.text(), *value, *radix, *width);
}

void AddOffset(const Call& call, int64_t offset) {
  if (const std::optional<int32_t> value = call.NumberAt(1))
    call.out.AddNumber(static_cast<int32_t>(*value + offset));
}

void Incr(const Call& call) { AddOffset(call, 1); }
void Decr(const Call& call) { AddOffset(call, -1); }

}  // namespace

std::span<const Builtin> ArithmeticBuiltins() {
  static constexpr Builtin kTable[] = {
      {"decr", Decr, 1, 1},
      {"eval", Eval, 1, 3},
      {"incr", Incr, 1, 1},
  };
  return kTable;
}

}  // namespace pwb::m4
