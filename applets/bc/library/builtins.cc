#include "applets/bc/library/builtins.h"

#include <algorithm>
#include <utility>

#include "applets/bc/library/binary_words.h"
#include "applets/bc/library/counting.h"
#include "applets/bc/library/printing.h"
#include "applets/bc/library/real_functions.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bignum/bits.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"
#include "core/bignum/math_library.h"
#include "core/bignum/named_functions.h"
#include "core/bignum/places.h"
#include "core/bignum/radix.h"

namespace pwb::bc {
namespace {

using bignum::Decimal;
using bignum::Integer;
using Call = const Invoked&;
using Result = Builtin::Result;

// Most functions of whole numbers drop an argument's sign and its fraction.
Integer Magnitude(const Decimal& argument) { return Abs(argument.WholePart()); }
int64_t Count(const Decimal& argument) { return std::abs(argument.ToInt64()); }

Decimal Whole(Integer value) { return {std::move(value), 0}; }
Decimal Truth(bool holds) { return holds ? 1 : 0; }

// Numbers

template <Decimal (*kFunction)(const Decimal&, int64_t)>
Decimal OfOne(Call x) {
  return kFunction(x[0], x.scale);
}

template <Decimal (*kFunction)(const Decimal&, const Decimal&, int64_t)>
Decimal OfTwo(Call x) {
  return kFunction(x[0], x[1], x.scale);
}

template <Integer (*kFunction)(const Integer&, const Integer&)>
Decimal OfMagnitudes(Call x) {
  return Whole(kFunction(Magnitude(x[0]), Magnitude(x[1])));
}

template <bignum::BitOperation kOperation>
Decimal Bitwise(Call x) {
  return Whole(CombineBits(kOperation, Magnitude(x[0]), Magnitude(x[1])));
}

Decimal ModularPower(Call x) {
  if (!std::ranges::all_of(x.arguments, &Decimal::IsWhole))
    throw Error("function modexp needs whole numbers");
  if (x[1].is_negative()) throw Error("negative exponent");
  return Whole(PowerModulo(x[0].WholePart(), x[1].WholePart(), x[2].WholePart()));
}

Decimal DivideKeepingRemainder(Call x) {
  Decimal quotient = Divide(x[0], x[1], x.scale);
  (*x.array)[0] = Remainder(x[0], x[1], x.scale);
  return quotient;
}

// Words

int64_t UnsignedWordSize(const Decimal& x) {
  return word::RoundSize(word::UnsignedSize(Magnitude(x)));
}

int64_t SignedWordSize(const Decimal& x) {
  return word::RoundSize(word::SignedSize(x.WholePart()));
}

Decimal AsUnsigned(const Decimal& x, int64_t size) {
  return Whole(x.is_negative() ? word::Wrap(x.WholePart(), size) : x.WholePart());
}

// Random numbers

Decimal Draw(Call x, const Decimal& bound) { return x.generator.Below(bound, x.seed); }

Decimal DrawFraction(Call x, const Decimal& places) {
  const Decimal count = Whole(Magnitude(places));
  return ShiftRight(Draw(x, ShiftLeft(1, count)), count);
}

Decimal DrawWithFraction(Call x) {
  const Decimal whole = Draw(x, Whole(Magnitude(x[0])));
  return whole + DrawFraction(x, x[1]);
}

Decimal DrawBetween(Call x) {
  const Decimal least = std::min(x[0], x[1]).WithScale(0);
  const Decimal most = std::max(x[0], x[1]).WithScale(0);
  return least + Draw(x, most - least + 1);
}

// Strings and output

// A NUL stands for none.
char CharacterOf(const Decimal& value) {
  if (IsString(value)) return TextOf(value).c_str()[0];
  return static_cast<char>(Remainder(Whole(Magnitude(value)), 256, 0).ToInt64());
}

// As in the BSD bc, the string ends at the first NUL. So a vast subscript costs nothing.
Decimal Asciify(Call x) {
  std::string text;
  if (x.array == nullptr) text += CharacterOf(x[0]);
  while (x.array != nullptr && !text.ends_with('\0')) {
    const Decimal* element = x.array->Find(text.size());
    text += element != nullptr ? CharacterOf(*element) : '\0';
  }
  if (text.ends_with('\0')) text.pop_back();
  return MakeString(text);
}

Decimal Show(Call x, std::string_view text) {
  x.printer.PrintText(text);
  return 0;
}

Decimal ShowInBase(Call x, const Decimal& base) {
  x.last = x[0];
  return Show(x, FormatInAnyBase(x[0], base, x.settings.style.leading_zero) + '\n');
}

Decimal ShowWithZero(Call x, bool has_zero, std::string_view end) {
  x.last = x[0];
  return Show(x, Concat(FormatWithZero(x[0], x.output_base, has_zero), end));
}

Decimal ShowBytes(Call x, int64_t base) {
  return Show(x, FormatBytes(Magnitude(x[0]), Count(x[1]), base) + '\n');
}

Decimal ShowByte(Call x) {
  const int64_t bits_below = Whole(Magnitude(x[1]) * 8).ToInt64();
  return Show(x, FormatBytes(word::ShiftRight(Magnitude(x[0]), bits_below), 1, x.output_base));
}

// With the backslash.
Decimal LineLength(Call x) {
  const int64_t width = x.settings.style.line_width;
  return width == 0 ? 0 : width + 1;
}

// The tables

struct Row {
  std::string_view name;
  std::string_view parameters;
  Decimal (*run)(Call);
  Result result = Result::kNumber;
};

constexpr Row kAlwaysDefined[] = {
    {"abs", "n", [](Call x) { return Abs(x[0]); }},
    {"modexp", "nnn", ModularPower},
    {"divmod", "nna", DivideKeepingRemainder},
    {"rand", "", [](Call x) { return x.generator.Next(x.seed); }},
    {"irand", "n", [](Call x) { return Draw(x, x[0]); }},
    {"asciify", "?", Asciify, Result::kString},
    {"is_number", "v", [](Call x) { return Truth(!IsString(x[0])); }},
    {"is_string", "v", [](Call x) { return Truth(IsString(x[0])); }},
    // The parser takes `stream (x)` for a call, since a program may have a function of that name.
    {"stream", "v", [](Call x) { return Show(x, TextToStream(x[0])); }, Result::kNone},
    {"maxibase", "", [](Call) { return Decimal(kLargestInputBase); }},
    {"maxobase", "", [](Call) { return Decimal(bignum::kMaxBase); }},
    {"maxscale", "", [](Call) { return Decimal(bignum::kMaxDigits); }},
    {"maxrand", "", [](Call) { return Whole(UINT64_MAX); }},
    {"line_length", "", LineLength},
    {"leading_zero", "", [](Call x) { return Truth(x.settings.style.leading_zero); }},
    {"global_stacks", "", [](Call x) { return Truth(x.settings.global_stacks); }},
};

constexpr Row kLibrary[] = {
    {"p", "nn", OfTwo<real::Power>},
    {"root", "nn", OfTwo<real::Root>},
    {"cbrt", "n", [](Call x) { return real::Root(x[0], 3, x.scale); }},
    {"log", "nn", OfTwo<real::Logarithm>},
    {"l2", "n", [](Call x) { return real::Logarithm(x[0], 2, x.scale); }},
    {"l10", "n", [](Call x) { return real::Logarithm(x[0], 10, x.scale); }},
    {"log2", "n", [](Call x) { return real::Logarithm(x[0], 2, x.scale); }},
    {"log10", "n", [](Call x) { return real::Logarithm(x[0], 10, x.scale); }},

    {"sin", "n", OfOne<bignum::math::Sine>},
    {"cos", "n", OfOne<bignum::math::Cosine>},
    {"t", "n", OfOne<real::Tangent>},
    {"tan", "n", OfOne<real::Tangent>},
    {"atan", "n", OfOne<bignum::math::Arctangent>},
    {"a2", "nn", OfTwo<real::Angle>},
    {"atan2", "nn", OfTwo<real::Angle>},
    {"r2d", "n", OfOne<real::Degrees>},
    {"d2r", "n", OfOne<real::Radians>},

    {"perm", "nn", OfMagnitudes<Permutations>},
    {"comb", "nn", OfMagnitudes<Combinations>},
    {"fib", "n", [](Call x) { return Whole(Fibonacci(Magnitude(x[0]))); }},

    {"frand", "n", [](Call x) { return DrawFraction(x, x[0]); }},
    {"ifrand", "nn", DrawWithFraction},
    {"i2rand", "nn", DrawBetween},
    {"srand", "n", [](Call x) { return Draw(x, 2).is_zero() ? x[0] : -x[0]; }},
    {"brand", "", [](Call x) { return Draw(x, 2); }},

    {"band", "nn", Bitwise<bignum::BitOperation::kAnd>},
    {"bor", "nn", Bitwise<bignum::BitOperation::kOr>},
    {"bxor", "nn", Bitwise<bignum::BitOperation::kXor>},
    {"bshl", "nn", [](Call x) { return Whole(word::ShiftLeft(Magnitude(x[0]), Count(x[1]))); }},
    {"bshr", "nn", [](Call x) { return Whole(word::ShiftRight(Magnitude(x[0]), Count(x[1]))); }},
    {"ubytes", "n", [](Call x) { return Decimal(UnsignedWordSize(x[0])); }},
    {"sbytes", "n", [](Call x) { return Decimal(SignedWordSize(x[0])); }},
    {"s2u", "n", [](Call x) { return AsUnsigned(x[0], SignedWordSize(x[0])); }},
    {"s2un", "nn", [](Call x) { return AsUnsigned(x[0], Count(x[1])); }},

    {"hex", "n", [](Call x) { return ShowInBase(x, 16); }, Result::kNone},
    {"binary", "n", [](Call x) { return ShowInBase(x, 2); }, Result::kNone},
    {"output", "nn", [](Call x) { return ShowInBase(x, x[1]); }, Result::kNone},
    {"plz", "n", [](Call x) { return ShowWithZero(x, true, ""); }, Result::kNone},
    {"plznl", "n", [](Call x) { return ShowWithZero(x, true, "\n"); }, Result::kNone},
    {"pnlz", "n", [](Call x) { return ShowWithZero(x, false, ""); }, Result::kNone},
    {"pnlznl", "n", [](Call x) { return ShowWithZero(x, false, "\n"); }, Result::kNone},
    {"hex_uint", "nn", [](Call x) { return ShowBytes(x, 16); }, Result::kNone},
    {"binary_uint", "nn", [](Call x) { return ShowBytes(x, 2); }, Result::kNone},
    {"output_uint", "nn", [](Call x) { return ShowBytes(x, x.output_base); }, Result::kNone},
    {"output_byte", "nn", ShowByte, Result::kNone},
};

// Functions of a word, whose size the end of the name gives: a number of bits, `n` for a last
// argument that counts the bytes, or nothing for what the first argument needs.
struct Family {
  std::string_view name;
  std::string_view parameters;
  Decimal (*run)(Call, int64_t size);
  Result result = Result::kNumber;
  int64_t (*needed_size)(const Decimal&) = UnsignedWordSize;
};

template <Integer (*kFunction)(const Integer&, int64_t)>
Decimal OfWord(Call x, int64_t size) {
  return Whole(kFunction(Magnitude(x[0]), size));
}

template <int kDirection>
Decimal Rotate(Call x, int64_t size) {
  return Whole(word::RotateLeft(Magnitude(x[0]), Magnitude(x[1]) * kDirection, size));
}

template <Sign kSign>
Decimal ShowWord(Call x, int64_t size) {
  return Show(x, DescribeWord(x[0], kSign, size, x.output_base));
}

constexpr Family kFamilies[] = {
    {"bnot", "n", OfWord<word::Complement>},
    {"brev", "n", OfWord<word::Reverse>},
    {"bmod", "n", OfWord<word::Wrap>},
    {"brol", "nn", Rotate<1>},
    {"bror", "nn", Rotate<-1>},
    {"uint", "n", ShowWord<Sign::kUnsigned>, Result::kNone},
    {"int", "n", ShowWord<Sign::kSigned>, Result::kNone, SignedWordSize},
};

std::optional<Builtin> FindRow(std::span<const Row> rows, std::string_view name) {
  const auto row = std::ranges::find(rows, name, &Row::name);
  if (row == rows.end()) return std::nullopt;
  return Builtin{std::string(row->parameters), row->result, row->run};
}

std::optional<Builtin> FindMember(const Family& family, std::string_view ending) {
  const auto member = [&family](std::string_view more_parameters, auto size_of) {
    return Builtin{Concat(family.parameters, more_parameters), family.result,
                   [&family, size_of](Call x) { return family.run(x, size_of(x)); }};
  };
  if (ending.empty()) return member("", [&family](Call x) { return family.needed_size(x[0]); });
  if (ending == "n") return member("n", [](Call x) { return Count(x.arguments.back()); });
  for (const int size : {1, 2, 4, 8}) {
    if (ending == Concat(8 * size)) return member("", [size](Call) { return size; });
  }
  return std::nullopt;
}

Builtin FromCore(const bignum::NamedFunction& function) {
  return {std::string(function.arity, static_cast<char>(Parameter::kNumber)), Result::kNumber,
          [&function](Call x) { return function.call(x.arguments, x.scale); }};
}

}  // namespace

std::optional<Builtin> FindBuiltin(std::string_view name, const Settings& settings) {
  if (settings.math_library) {
    if (const bignum::NamedFunction* function = bignum::FindNamedFunction(name))
      return FromCore(*function);
  }
  if (settings.extensions == Extensions::kRefuse) return std::nullopt;
  if (std::optional<Builtin> builtin = FindRow(kAlwaysDefined, name)) return builtin;
  if (!settings.math_library) return std::nullopt;
  for (const Family& family : kFamilies) {
    if (name.starts_with(family.name)) return FindMember(family, name.substr(family.name.size()));
  }
  return FindRow(kLibrary, name);
}

}  // namespace pwb::bc
