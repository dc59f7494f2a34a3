// Seeded comparisons of bc's library with MPFR and GMP, and of exact results with their making.
#include <gmpxx.h>
#include <mpfr.h>

#include <functional>
#include <random>
#include <string>

#include "applets/bc/library/binary_words.h"
#include "applets/bc/library/counting.h"
#include "applets/bc/library/exact_powers.h"
#include "applets/bc/library/real_functions.h"
#include "core/bignum/math_library.h"
#include "core/bignum/radix.h"
#include "core/bignum/random.h"
#include "test/unit/catch.h"

namespace pwb::bc {
namespace {

using bignum::Decimal;
using bignum::Integer;

mpz_class Gmp(const Integer& value) {
  return mpz_class((value.is_negative() ? "-0" : "0") + value.Digits(), 10);
}

mpz_class TenTo(int64_t exponent) { return Gmp(bignum::PowerOfTen(exponent)); }

mpq_class Fraction(const Decimal& number) {
  return mpq_class(Gmp(*bignum::Coefficient(number))) / TenTo(number.scale());
}

std::string Text(const Decimal& number) { return FormatNumber(number, 10); }

bool IsCutOf(const Decimal& result, const mpq_class& exact, int64_t scale) {
  return result.scale() == scale &&
         Gmp(*bignum::Coefficient(result)) == mpz_class(exact * TenTo(scale));
}

Decimal ExactPower(const Decimal& base, int64_t exponent) {
  return Power(base, exponent, base.scale() * exponent);
}

class Arguments {
 public:
  int64_t Below(int64_t limit) { return static_cast<int64_t>(engine_() % limit); }

  Integer Whole(int64_t most_digits) {
    Integer value = 1 + Below(9);
    for (int64_t count = Below(most_digits); count > 0; --count) value = value * 10 + Below(10);
    return value;
  }

  // Within so many powers of ten of 1, and never 1 itself.
  Decimal Positive(int64_t most_digits, int64_t range) {
    const Decimal digits(Whole(most_digits), 0);
    const Decimal number = MovePoint(digits, Below(2 * range + 1) - range - digits.DigitCount());
    return number == 1 ? 2 : number;
  }

  Decimal Signed(int64_t most_digits, int64_t range) {
    const Decimal number = Positive(most_digits, range);
    return Below(2) == 0 ? number : -number;
  }

  // Now and then one at which series are split.
  int64_t Scale() { return Below(Below(20) == 0 ? 400 : 50); }

 private:
  std::mt19937_64 engine_{1};
};

// Sets its first argument to a function of both.
using Oracle = std::function<void(mpfr_ptr, mpfr_ptr)>;

// MPFR's arguments are rounded, so its result may lie just beside a true value that is exact. With
// hundreds of digits to spare, all that near is taken for exact.
bool Agrees(const Decimal& result, int64_t scale, const Oracle& oracle, const Decimal& x,
            const Decimal& y = 0) {
  const int64_t digits = result.Length() + 2 * (x.Length() + y.Length()) + 150;
  mpfr_t first;
  mpfr_t second;
  mpfr_init2(first, 8 * digits);
  mpfr_init2(second, 8 * digits);
  mpfr_set_q(first, Fraction(x).get_mpq_t(), MPFR_RNDN);
  mpfr_set_q(second, Fraction(y).get_mpq_t(), MPFR_RNDN);
  oracle(first, second);
  mpq_class value;
  mpfr_get_q(value.get_mpq_t(), first);
  mpfr_clear(first);
  mpfr_clear(second);
  return IsCutOf(result, value + value / TenTo(2 * digits), scale);
}

void MpfrPower(mpfr_ptr x, mpfr_ptr y) { mpfr_pow(x, x, y, MPFR_RNDN); }

void MpfrRoot(mpfr_ptr x, mpfr_ptr degree) {
  mpfr_rootn_ui(x, x, mpfr_get_ui(degree, MPFR_RNDN), MPFR_RNDN);
}

void MpfrLogarithm(mpfr_ptr x, mpfr_ptr base) {
  mpfr_log(x, x, MPFR_RNDN);
  mpfr_log(base, base, MPFR_RNDN);
  mpfr_div(x, x, base, MPFR_RNDN);
}

void MpfrTangent(mpfr_ptr x, mpfr_ptr /*unused*/) { mpfr_tan(x, x, MPFR_RNDN); }

void MpfrAngle(mpfr_ptr y, mpfr_ptr x) { mpfr_atan2(y, y, x, MPFR_RNDN); }

void MpfrDegree(mpfr_ptr degree) {
  mpfr_const_pi(degree, MPFR_RNDN);
  mpfr_div_ui(degree, degree, 180, MPFR_RNDN);
}

void MpfrDegrees(mpfr_ptr x, mpfr_ptr spare) {
  MpfrDegree(spare);
  mpfr_div(x, x, spare, MPFR_RNDN);
}

void MpfrRadians(mpfr_ptr x, mpfr_ptr spare) {
  MpfrDegree(spare);
  mpfr_mul(x, x, spare, MPFR_RNDN);
}

TEST_CASE("powers, roots and logarithms have every digit that MPFR gives") {
  Arguments arguments;
  for (int round = 0; round < 300; ++round) {
    const int64_t scale = arguments.Scale();
    const int64_t digits = round % 2 == 0 ? 3 : 40;
    const Decimal x = arguments.Positive(digits, round % 3 == 0 ? 30 : 2);
    const Decimal exponent = arguments.Signed(digits, 1);
    const Decimal base = arguments.Positive(digits, 9);
    const int64_t degree = 1 + arguments.Below(round % 4 == 0 ? 1'000'000 : 40);
    const Decimal radicand = degree % 2 == 1 ? -x : x;
    CAPTURE(Text(x), Text(exponent), Text(base), degree, scale);
    REQUIRE(Agrees(real::Power(x, exponent, scale), scale, MpfrPower, x, exponent));
    REQUIRE(Agrees(real::Root(radicand, degree, scale), scale, MpfrRoot, radicand, degree));
    REQUIRE(Agrees(real::Logarithm(x, base, scale), scale, MpfrLogarithm, x, base));
  }
}

TEST_CASE("a base near 1 costs no digit") {
  Arguments arguments;
  for (int round = 0; round < 100; ++round) {
    const int64_t scale = arguments.Scale();
    const int64_t zeros = 3 + arguments.Below(60);
    const Decimal base = 1 + MovePoint(arguments.Signed(20, 1), -zeros);
    const Decimal exponent = MovePoint(arguments.Signed(70, 1), zeros);
    const Decimal x = arguments.Positive(20, 5);
    CAPTURE(Text(base), Text(exponent), Text(x), scale);
    REQUIRE(Agrees(real::Power(base, exponent, scale), scale, MpfrPower, base, exponent));
    REQUIRE(Agrees(real::Logarithm(x, base, scale), scale, MpfrLogarithm, x, base));
  }
}

TEST_CASE("a power near 1 is on the right side of it") {
  Arguments arguments;
  for (int round = 0; round < 100; ++round) {
    const int64_t scale = arguments.Below(20);
    const Decimal base = arguments.Positive(5, 100);
    const Decimal exponent = MovePoint(arguments.Signed(5, 10), -scale - 10);
    CAPTURE(Text(base), Text(exponent), scale);
    REQUIRE(Agrees(real::Power(base, exponent, scale), scale, MpfrPower, base, exponent));
  }
}

TEST_CASE("tangents and angles have every digit that MPFR gives") {
  Arguments arguments;
  for (int round = 0; round < 200; ++round) {
    const int64_t scale = arguments.Scale();
    const Decimal x = round % 20 == 0 ? 0 : arguments.Signed(30, round % 3 == 0 ? 40 : 2);
    const Decimal y = round % 20 == 1 ? 0 : arguments.Signed(30, round % 5 == 0 ? 40 : 2);
    const Decimal near_pole = Divide(bignum::math::Pi(round), 2, round);
    CAPTURE(Text(x), Text(y), round, scale);
    REQUIRE(Agrees(real::Tangent(x, scale), scale, MpfrTangent, x));
    REQUIRE(Agrees(real::Tangent(near_pole, scale), scale, MpfrTangent, near_pole));
    REQUIRE(Agrees(real::Angle(y, x, scale), scale, MpfrAngle, y, x));
    REQUIRE(Agrees(real::Angle(y, -y - 1, scale), scale, MpfrAngle, y, -y - 1));
    REQUIRE(Agrees(real::Degrees(x, scale), scale, MpfrDegrees, x));
    REQUIRE(Agrees(real::Radians(x, scale), scale, MpfrRadians, x));
  }
}

TEST_CASE("an exact result is found, and one just beside it is not taken for it") {
  constexpr int64_t kDenominators[] = {1, 2, 4, 5, 8, 10, 20, 25};
  Arguments arguments;
  for (int round = 0; round < 200; ++round) {
    const int64_t scale = arguments.Scale();
    const Decimal root = arguments.Positive(round % 2 == 0 ? 1 : 4, 3);
    const int64_t above = 1 + arguments.Below(12);
    const int64_t below = kDenominators[arguments.Below(std::size(kDenominators))];
    const Decimal base = ExactPower(root, below);
    const Decimal power = ExactPower(root, above);
    const Decimal exponent = Divide(above, Decimal(below), 3);
    CAPTURE(Text(root), above, below, scale);
    REQUIRE(IsCutOf(real::Root(base, below, scale), Fraction(root), scale));
    REQUIRE(IsCutOf(real::Power(base, exponent, scale), Fraction(power), scale));
    REQUIRE(IsCutOf(real::Power(base, -exponent, scale), 1 / Fraction(power), scale));
    REQUIRE(IsCutOf(real::Logarithm(power, base, scale), Fraction(exponent), scale));

    const int64_t side = round % 2 == 0 ? 1 : -1;
    const Decimal near_base = base + Decimal(side, base.scale() + scale + 30);
    const Decimal near_power = power + Decimal(side, power.scale() + scale + 30);
    REQUIRE(Agrees(real::Root(near_base, below, scale), scale, MpfrRoot, near_base, below));
    REQUIRE(Agrees(real::Power(near_base, exponent, scale), scale, MpfrPower, near_base, exponent));
    REQUIRE(
        Agrees(real::Logarithm(near_power, base, scale), scale, MpfrLogarithm, near_power, base));
  }
}

TEST_CASE("the logarithm of an exact reciprocal is exact") {
  for (const int64_t root : {2, 5, 10, 16, 20, 125}) {
    for (int64_t count = 1; count < 40; count += 3) {
      const Decimal reciprocal = Power(Decimal(root), -count, 4 * count);
      CAPTURE(root, count);
      REQUIRE(IsCutOf(real::Logarithm(reciprocal, root, 20), -count, 20));
      REQUIRE(IsCutOf(real::Logarithm(root * root, reciprocal, 20), mpq_class(-2) / count, 20));
    }
  }
}

TEST_CASE("whole roots are GMP's") {
  Arguments arguments;
  for (int round = 0; round < 300; ++round) {
    const int64_t degree = 1 + arguments.Below(round % 5 == 0 ? 300 : 9);
    const Integer power = ExactPower({arguments.Whole(30), 0}, degree).WholePart();
    for (const Integer& value : {power - 1, power, arguments.Whole(300)}) {
      mpz_class root;
      mpz_root(root.get_mpz_t(), Gmp(value).get_mpz_t(), degree);
      REQUIRE(Gmp(WholeRoot(value, degree)) == root);
    }
  }
}

TEST_CASE("counts are GMP's") {
  Arguments arguments;
  for (int64_t round = 0; round < 200; ++round) {
    const Integer n = round % 4 == 0 ? arguments.Whole(30) : arguments.Below(60);
    const int64_t k = arguments.Below(60);
    mpz_class combinations;
    mpz_bin_ui(combinations.get_mpz_t(), Gmp(n).get_mpz_t(), k);
    REQUIRE(Gmp(Combinations(n, k)) == combinations);
    REQUIRE(Gmp(Permutations(n, k)) == combinations * mpz_class::factorial(k));
    REQUIRE(Gmp(Fibonacci(round * round)) == mpz_class::fibonacci(round * round));
  }
}

// Its `size` lowest bytes as 0s and 1s.
std::string BitsOf(const Integer& value, int64_t size) {
  std::string bits;
  const mpz_class number = Gmp(value);
  for (int64_t bit = 8 * size; bit-- > 0;) bits += mpz_tstbit(number.get_mpz_t(), bit) ? '1' : '0';
  return bits;
}

TEST_CASE("words change as strings of bits do") {
  Arguments arguments;
  for (int round = 0; round < 200; ++round) {
    const Integer value = arguments.Whole(50);
    const int64_t size = 1 + arguments.Below(24);
    const int64_t places = arguments.Below(400);
    const std::string bits = BitsOf(value, size);
    const size_t turn = places % bits.size();
    const mpz_class rotated(bits.substr(turn) + bits.substr(0, turn), 2);
    REQUIRE(Gmp(word::Wrap(-value, size)) == mpz_class(BitsOf(-value, size), 2));
    REQUIRE(Gmp(word::Reverse(value, size)) ==
            mpz_class(std::string(bits.rbegin(), bits.rend()), 2));
    REQUIRE(Gmp(word::Complement(value, size)) + mpz_class(bits, 2) + 1 == mpz_class(1)
                                                                               << 8 * size);
    REQUIRE(Gmp(word::RotateLeft(value, places, size)) == rotated);
    REQUIRE(word::RotateLeft(word::RotateLeft(value, places, size), -places, size) ==
            word::Wrap(value, size));
    REQUIRE(Gmp(word::ShiftLeft(value, places)) == Gmp(value) << places);
    REQUIRE(Gmp(word::ShiftRight(value, places)) == Gmp(value) >> places);
  }
}

TEST_CASE("a generator goes on from its seed, and draws evenly below a bound") {
  // The bound has two limbs, the upper of which is 1: a careless draw would favour one half.
  const Decimal bound = bignum::MovePoint(15, 17);
  bignum::Random random(7);
  int in_last_third = 0;
  for (int round = 0; round < 3000; ++round) {
    bignum::Random resumed(random.seed());
    const Decimal number = random.Below(bound);
    REQUIRE(resumed.Below(bound) == number);
    REQUIRE(number < bound);
    in_last_third += number >= bignum::MovePoint(1, 18) ? 1 : 0;
  }
  CHECK(std::abs(in_last_third - 1000) < 100);
}

}  // namespace
}  // namespace pwb::bc
