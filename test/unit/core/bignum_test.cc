// Seeded comparisons with GMP, at lengths on both sides of each algorithm's threshold, and MPFR.
#include <gmpxx.h>
#include <mpfr.h>

#include <random>
#include <string>
#include <vector>

#include "core/bignum/bits.h"
#include "core/bignum/divide.h"
#include "core/bignum/everyday.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/math_library.h"
#include "core/bignum/multiply.h"
#include "core/bignum/radix.h"
#include "core/bignum/series.h"
#include "test/unit/catch.h"

namespace pwb::bignum {
namespace {

mpz_class Gmp(const Integer& value) {
  return mpz_class((value.is_negative() ? "-0" : "0") + value.Digits(), 10);
}

mpz_class GmpPower(const mpz_class& base, int64_t exponent) {
  mpz_class power;
  mpz_pow_ui(power.get_mpz_t(), base.get_mpz_t(), exponent);
  return power;
}

mpq_class Fraction(const Decimal& number) {
  return mpq_class(Gmp(*Coefficient(number))) / GmpPower(10, number.scale());
}

mpz_class Cut(const mpq_class& exact, int64_t scale) {
  return mpz_class(exact * GmpPower(10, scale));
}

bool IsCut(const Decimal& result, const mpq_class& exact, int64_t scale) {
  return result.scale() == scale && Gmp(*Coefficient(result)) == Cut(exact, scale);
}

class Numbers {
 public:
  int64_t Below(int64_t limit) { return static_cast<int64_t>(engine_() % limit); }

  // Runs of extreme limbs are what provoke long carries and wrong estimates of a quotient.
  Integer OfLimbs(int64_t count) {
    constexpr Limb kExtremes[] = {0, 1, kBase / 2, kBase - 1, kBase - 1};
    const int64_t style = Below(4);
    Integer::Storage limbs(count);
    for (Limb& limb : limbs) limb = style == 0 ? kExtremes[Below(5)] : Below(kBase);
    if (style == 1) std::ranges::fill(limbs, kBase - 1);
    limbs.back() = std::max<Limb>(limbs.back() / kPowersOfTen[Below(2) * Below(kLimbDigits)], 1);
    return {std::move(limbs), Below(2) == 0};
  }

  Decimal OfDigits(int64_t most_digits, int64_t most_scale) {
    const Integer full = OfLimbs(most_digits / kLimbDigits + 1);
    return {full.ShiftDigits(Below(most_digits + 1) - full.DigitCount()),
            Below(2) * Below(most_scale + 1)};
  }

 private:
  std::mt19937_64 engine_{1};
};

std::vector<int64_t> TellingLengths() {
  std::vector<int64_t> lengths = {1, 2, 3, 4, 5, 7, 1024, 1025, 2500};
  for (const int64_t threshold :
       {kNewtonThreshold / 2, kNewtonThreshold, int64_t{kKaratsubaThreshold},
        int64_t{2 * kKaratsubaThreshold}, int64_t{kNttThreshold}})
    lengths.insert(lengths.end(), {threshold - 1, threshold, threshold + 1});
  return lengths;
}

TEST_CASE("integer sums, products and quotients agree with GMP") {
  Numbers numbers;
  for (const int64_t m : TellingLengths()) {
    for (const int64_t n : TellingLengths()) {
      CAPTURE(m, n);
      const Integer a = numbers.OfLimbs(m);
      const Integer b = numbers.OfLimbs(n);
      const mpz_class x = Gmp(a);
      const mpz_class y = Gmp(b);
      REQUIRE(Gmp(a + b) == x + y);
      REQUIRE(Gmp(a - b) == x - y);
      REQUIRE((a < b) == (x < y));
      REQUIRE(Gmp(a * b) == x * y);
      const Integer dividend =
          a * b + (numbers.Below(2) == 0 ? numbers.OfLimbs(n) : numbers.Below(3) - 1);
      const auto [quotient, remainder] = DivideWithRemainder(dividend, b);
      REQUIRE(Gmp(quotient) == Gmp(dividend) / y);
      REQUIRE(Gmp(remainder) == Gmp(dividend) % y);
    }
  }
}

TEST_CASE("short divisions with extreme limbs agree with GMP") {
  Numbers numbers;
  for (int round = 0; round < 20000; ++round) {
    const Integer a = numbers.OfLimbs(1 + numbers.Below(6));
    const Integer b = numbers.OfLimbs(1 + numbers.Below(4));
    const auto [quotient, remainder] = DivideWithRemainder(a, b);
    REQUIRE((Gmp(quotient) == Gmp(a) / Gmp(b) && Gmp(remainder) == Gmp(a) % Gmp(b)));
  }
}

TEST_CASE("very uneven products agree with GMP") {
  Numbers numbers;
  const Integer a = numbers.OfLimbs(20 * kNttThreshold);
  const Integer b = numbers.OfLimbs(kNttThreshold);
  CHECK(Gmp(a * b) == Gmp(a) * Gmp(b));
}

TEST_CASE("roots, shifts and bases agree with GMP") {
  Numbers numbers;
  for (const int64_t length : TellingLengths()) {
    CAPTURE(length);
    const Integer a = Abs(numbers.OfLimbs(length));
    REQUIRE(SquareRoot(a * a) == a);
    REQUIRE(SquareRoot(a * a - 1) == a - 1);
    REQUIRE(Gmp(SquareRoot(a)) == sqrt(Gmp(a)));
    const int64_t shift = numbers.Below(60);
    REQUIRE(Gmp(a.ShiftDigits(shift)) == Gmp(a) * GmpPower(10, shift));
    REQUIRE(Gmp(a.ShiftDigits(-shift)) == Gmp(a) / GmpPower(10, shift));
    for (const int base : {2, 7, 16}) {
      const std::string digits = Gmp(a).get_str(-base);
      REQUIRE(FormatNumber({a, 0}, base) == digits);
      REQUIRE(*Coefficient(ParseNumber(digits, base)) == a);
    }
    REQUIRE(*Coefficient(ParseNumber(Gmp(a).get_str(-36), 36)) == a);
  }
}

TEST_CASE("modular powers, divisors and factorials agree with GMP") {
  Numbers numbers;
  for (const int64_t length : {int64_t{1}, int64_t{3}, kNewtonThreshold / 2, kNewtonThreshold}) {
    const Integer base = Abs(numbers.OfLimbs(length + 1));
    const Integer exponent = Abs(numbers.OfLimbs(2));
    const Integer modulus = numbers.OfLimbs(length);
    mpz_class expected;
    mpz_powm(expected.get_mpz_t(), Gmp(base).get_mpz_t(), Gmp(exponent).get_mpz_t(),
             Gmp(modulus).get_mpz_t());
    CHECK(Gmp(PowerModulo(base, exponent, modulus)) == expected);
    CHECK(Gmp(GreatestCommonDivisor(base * exponent, modulus * exponent)) ==
          gcd(Gmp(base), Gmp(modulus)) * Gmp(exponent));
    CHECK(Gmp(Factorial(length * length - 1)) == factorial(mpz_class(length * length - 1)));
  }
}

TEST_CASE("decimal arithmetic is exact arithmetic, cut to bc's scales") {
  Numbers numbers;
  for (int round = 0; round < 10000; ++round) {
    const Decimal a = numbers.OfDigits(round % 2 == 0 ? 20 : 45, 40);
    const Decimal b = numbers.OfDigits(round % 3 == 0 ? 45 : 20, 20);
    const int64_t scale = numbers.Below(2) * numbers.Below(40);
    const mpq_class x = Fraction(a);
    const mpq_class y = Fraction(b);
    const int64_t larger = std::max(a.scale(), b.scale());
    CAPTURE(x, y, scale);
    REQUIRE(IsCut(a + b, x + y, larger));
    REQUIRE(IsCut(a - b, x - y, larger));
    REQUIRE(((a < b) == (x < y) && (a == b) == (x == y)));
    REQUIRE(IsCut(Multiply(a, b, scale), x * y,
                  std::min(a.scale() + b.scale(), std::max(scale, larger))));
    if (b.is_zero()) continue;
    REQUIRE(IsCut(Divide(a, b, scale), x / y, scale));
    REQUIRE(IsCut(Remainder(a, b, scale), x - Fraction(Divide(a, b, scale)) * y,
                  std::max(a.scale(), scale + b.scale())));
  }
}

TEST_CASE("powers from bounds equal exact powers") {
  Numbers numbers;
  for (int round = 0; round < 300; ++round) {
    const Decimal base =
        Decimal(round % 2) + Decimal(numbers.Below(2000) - 1000, 3 + numbers.Below(5));
    if (base.is_zero()) continue;
    const int64_t exponent = 1 + numbers.Below(1500);
    const int64_t scale = numbers.Below(30);
    const mpq_class x = Fraction(base);
    const mpq_class exact(GmpPower(x.get_num(), exponent), GmpPower(x.get_den(), exponent));
    REQUIRE(IsCut(Power(base, exponent, scale), exact,
                  std::min(base.scale() * exponent, std::max(scale, base.scale()))));
    REQUIRE(IsCut(Power(base, -exponent, scale), 1 / exact, scale));
  }
}

TEST_CASE("fractions and odd bases are spelled as bc and dc spell them") {
  CHECK(FormatNumber(ParseNumber(".75", 10), 2) == ".1100000");
  CHECK(FormatNumber(-ParseNumber("90.5", 10), 60) == "- 01 30.30");
  CHECK(FormatNumber(ParseNumber("1.8", 16), 10) == "1.5");
  CHECK(FormatNumber(ParseNumber("FFFFFFFFFFFFFFFFFFFF", 10), 10) == "166666666666666666665");
  CHECK(FormatNumber(-3, 1) == "-111");
  for (int64_t value = -300; value <= 300; ++value) {
    int64_t read_back = 0;
    for (const char digit : FormatNumber(value, -3)) read_back = read_back * -3 + (digit - '0');
    REQUIRE(read_back == value);
  }
}

using MpfrFunction = std::function<int(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>;

// With 200 bits to spare, MPFR's result truncates as the true value does for these arguments.
mpq_class Reference(const MpfrFunction& function, const Decimal& x, const Decimal& result) {
  mpfr_t value;
  mpfr_init2(value, 4 * (result.Length() + 2 * x.Length()) + 200);
  mpfr_set_q(value, Fraction(x).get_mpq_t(), MPFR_RNDN);
  function(value, value, MPFR_RNDN);
  mpq_class fraction;
  mpfr_get_q(fraction.get_mpq_t(), value);
  mpfr_clear(value);
  return fraction;
}

TEST_CASE("the math library gives every digit that MPFR gives") {
  Numbers numbers;
  for (int round = 0; round < 300; ++round) {
    const int64_t scale =
        numbers.Below(round % 10 == 0 ? 8 * kSplittingThreshold * kLimbDigits : 60);
    const Decimal digits = numbers.OfDigits(round % 4 == 0 ? scale + 1 : 12, 0);
    const Decimal wide = MovePoint(digits, numbers.Below(80) - 40 - digits.DigitCount());
    const Decimal modest = MovePoint(digits, numbers.Below(6) - 3 - digits.DigitCount());
    const Decimal& x = round % 3 == 0 ? wide : modest;
    CAPTURE(FormatNumber(x, 10), FormatNumber(modest, 10), scale);
    const auto agrees = [scale](const Decimal& result, const MpfrFunction& function,
                                const Decimal& argument) {
      return IsCut(result, Reference(function, argument, result), scale);
    };
    REQUIRE(agrees(math::Sine(x, scale), mpfr_sin, x));
    REQUIRE(agrees(math::Cosine(x, scale), mpfr_cos, x));
    REQUIRE(agrees(math::Arctangent(x, scale), mpfr_atan, x));
    REQUIRE(agrees(math::Exponential(modest, scale), mpfr_exp, modest));
    if (!x.is_zero()) REQUIRE(agrees(math::Logarithm(Abs(x), scale), mpfr_log, Abs(x)));
    const int64_t order = numbers.Below(40) - 10;
    REQUIRE(agrees(
        math::Bessel(order, modest, scale),
        [order](mpfr_ptr y, mpfr_srcptr z, mpfr_rnd_t mode) { return mpfr_jn(y, order, z, mode); },
        modest));
    REQUIRE(agrees(
        math::Pi(scale),
        [](mpfr_ptr y, mpfr_srcptr, mpfr_rnd_t mode) { return mpfr_const_pi(y, mode); }, 0));
  }
}

TEST_CASE("the short cut for everyday scales is right, and answers nearly always") {
  Numbers numbers;
  int unanswered = 0;
  for (int round = 0; round < 600; ++round) {
    const int64_t scale = numbers.Below(round % 2 == 0 ? 30 : 105);
    const Decimal digits = numbers.OfDigits(1 + numbers.Below(round % 3 == 0 ? 150 : 8), 0);
    const Decimal wide = MovePoint(digits, numbers.Below(22) - 7 - digits.DigitCount());
    const Decimal modest = MovePoint(digits, numbers.Below(5) - 3 - digits.DigitCount());
    if (digits.is_zero()) continue;
    CAPTURE(FormatNumber(wide, 10), FormatNumber(modest, 10), scale);
    const auto check = [&](const std::optional<Decimal>& result, const MpfrFunction& function,
                           const Decimal& argument) {
      unanswered += result ? 0 : 1;
      if (result) REQUIRE(IsCut(*result, Reference(function, argument, *result), scale));
    };
    check(everyday::Sine(wide, scale), mpfr_sin, wide);
    check(everyday::Cosine(wide, scale), mpfr_cos, wide);
    check(everyday::Arctangent(wide, scale), mpfr_atan, wide);
    check(everyday::Logarithm(Abs(wide), scale), mpfr_log, Abs(wide));
    check(everyday::Exponential(Multiply(modest, 3, 0), scale), mpfr_exp, Multiply(modest, 3, 0));
    const int64_t order = numbers.Below(12);
    check(
        everyday::Bessel(order, modest, scale),
        [order](mpfr_ptr y, mpfr_srcptr z, mpfr_rnd_t mode) { return mpfr_jn(y, order, z, mode); },
        modest);
  }
  CHECK(unanswered < 36);
}

TEST_CASE("the short cut gives no digit that its error leaves in doubt") {
  // The sine of 10^-20 is that less 1.7 * 10^-61.
  const Decimal tiny = MovePoint(1, -20);
  CHECK_FALSE(everyday::Sine(tiny, 20).has_value());
  CHECK(math::Sine(tiny, 20).is_zero());
}

TEST_CASE("bits are combined as GMP combines them") {
  Numbers numbers;
  for (int round = 0; round < 200; ++round) {
    const Integer a = round == 0 ? 0 : Abs(numbers.OfLimbs(1 + numbers.Below(40)));
    const Integer b = Abs(numbers.OfLimbs(1 + numbers.Below(40)));
    REQUIRE(Gmp(CombineBits(BitOperation::kAnd, a, b)) == (Gmp(a) & Gmp(b)));
    REQUIRE(Gmp(CombineBits(BitOperation::kOr, a, b)) == (Gmp(a) | Gmp(b)));
    REQUIRE(Gmp(CombineBits(BitOperation::kXor, a, b)) == (Gmp(a) ^ Gmp(b)));
  }
}

}  // namespace
}  // namespace pwb::bignum
