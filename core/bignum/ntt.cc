#include "core/bignum/ntt.h"

#include <algorithm>
#include <vector>

#include "core/bignum/poll.h"

namespace pwb::bignum {
namespace {

// Arithmetic modulo a prime p, in Montgomery's way: Multiply divides by R = 2^64 as well, so one
// of its factors is kept "scaled", that is multiplied by R. As 4p fits a word, sums are reduced
// only when they could next overflow.
class Field {
 public:
  constexpr Field(uint64_t prime, uint64_t non_residue) : p_(prime), inverse_(prime) {
    for (int step = 0; step < 5; ++step) inverse_ *= 2 - p_ * inverse_;
    scaled_non_residue_ = Scaled(non_residue);
  }

  constexpr uint64_t prime() const { return p_; }
  constexpr uint64_t Scaled(uint64_t x) const { return LowWord((Wide{x} << 64) % p_); }
  constexpr uint64_t BelowP(uint64_t x) const { return std::min(x, x - p_); }
  constexpr uint64_t BelowTwoP(uint64_t x) const { return std::min(x, x - 2 * p_); }

  // The product must be under pR. The result is under 2p.
  constexpr uint64_t Multiply(uint64_t x, uint64_t y) const {
    const Wide product = Wide{x} * y;
    return HighWord(product) + p_ - HighWord(Wide{LowWord(product) * inverse_} * p_);
  }

  // Scaled, and under p.
  constexpr uint64_t Power(uint64_t scaled_base, uint64_t exponent) const {
    uint64_t result = Scaled(1);
    for (; exponent > 0; exponent /= 2) {
      if (exponent % 2 == 1) result = Multiply(result, scaled_base);
      scaled_base = Multiply(scaled_base, scaled_base);
    }
    return BelowP(result);
  }
  constexpr uint64_t ScaledInverse(uint64_t x) const { return Power(Scaled(x), p_ - 2); }
  uint64_t ScaledRootOfUnity(uint64_t order) const {
    return Power(scaled_non_residue_, (p_ - 1) / order);
  }

 private:
  uint64_t p_;
  uint64_t inverse_;  // Of p, modulo R.
  uint64_t scaled_non_residue_ = 0;
};

// Each prime is one more than a multiple of 2^32, and so has roots of unity of up to that order.
constexpr std::array<Field, 3> kFields = {
    Field(0x3fffffee00000001, 3), Field(0x3fffffb400000001, 17), Field(0x3fffffa000000001, 3)};

// Splits a polynomial modulo x^n - 1 into its remainders modulo x^(n/2) - w and x^(n/2) + w, and
// those likewise, down to single values. Block k of any level uses root k, and its halves are
// blocks 2k and 2k + 1. Recursion keeps the work in cache, and each pass does two levels.
class Transform {
 public:
  Transform(Field field, size_t size) : field_(field), roots_(size / 2) {
    roots_[0] = field.Scaled(1);
    for (size_t known = 1; known < roots_.size(); known *= 2) {
      const uint64_t step = field.ScaledRootOfUnity(4 * known);
      for (size_t i = 0; i < known; ++i)
        roots_[known + i] = field.BelowP(field.Multiply(roots_[i], step));
    }
  }

  // Values go in and come out under 4p.
  void Split(uint64_t* values, size_t size, size_t block = 0) const {
    const Field field = field_;  // A copy cannot alias the values, and stays in registers.
    const auto butterfly = [field](uint64_t& x, uint64_t& y, uint64_t root) {
      const uint64_t kept = field.BelowTwoP(x);
      const uint64_t turned = field.Multiply(y, root);
      x = kept + turned;
      y = kept + 2 * field.prime() - turned;
    };
    const size_t parts = PartsOf(size);
    const size_t part = size / parts;
    ForEachColumn(values, size, block, butterfly,
                  [butterfly](Column& v, uint64_t root, uint64_t left, uint64_t right) {
                    butterfly(v[0], v[2], root);
                    butterfly(v[1], v[3], root);
                    butterfly(v[0], v[1], left);
                    butterfly(v[2], v[3], right);
                  });
    for (size_t i = 0; i < parts && part > 1; ++i)
      Split(values + i * part, part, parts * block + i);
  }

  // Split's steps backwards, with the same roots. That undoes it, but for a factor of `size` and
  // a reversal of every value after the first. Values go in and come out under 2p.
  void Join(uint64_t* values, size_t size, size_t block = 0) const {
    const Field field = field_;
    const auto butterfly = [field](uint64_t& x, uint64_t& y, uint64_t root) {
      const uint64_t difference = x + 2 * field.prime() - y;
      x = field.BelowTwoP(x + y);
      y = field.Multiply(difference, root);
    };
    const size_t parts = PartsOf(size);
    const size_t part = size / parts;
    for (size_t i = 0; i < parts && part > 1; ++i) Join(values + i * part, part, parts * block + i);
    ForEachColumn(values, size, block, butterfly,
                  [butterfly](Column& v, uint64_t root, uint64_t left, uint64_t right) {
                    butterfly(v[0], v[1], left);
                    butterfly(v[2], v[3], right);
                    butterfly(v[0], v[2], root);
                    butterfly(v[1], v[3], root);
                  });
  }

 private:
  using Column = std::array<uint64_t, 4>;

  // An odd number of levels starts with a single one.
  static size_t PartsOf(size_t size) { return std::countr_zero(size) % 2 == 1 ? 2 : 4; }

  // Applies `to_two` or `to_four` to the values that lie at the same place in each part.
  void ForEachColumn(uint64_t* values, size_t size, size_t block, auto to_two, auto to_four) const {
    const uint64_t root = roots_[block];
    if (PartsOf(size) == 2) {
      for (size_t i = 0; i < size / 2; ++i) to_two(values[i], values[size / 2 + i], root);
      return;
    }
    const uint64_t left = roots_[2 * block];
    const uint64_t right = roots_[2 * block + 1];
    const size_t part = size / 4;
    for (uint64_t* at = values; at != values + part; ++at) {
      Column column = {at[0], at[part], at[2 * part], at[3 * part]};
      to_four(column, root, left, right);
      at[0] = column[0];
      at[part] = column[1];
      at[2 * part] = column[2];
      at[3 * part] = column[3];
    }
  }

  Field field_;
  std::vector<uint64_t> roots_;  // Scaled, in bit-reversed order.
};

void LoadAndSplit(const Transform& transform, std::span<uint64_t> values, ConstLimbs limbs) {
  Poll();
  std::fill(std::ranges::copy(limbs, values.begin()).out, values.end(), 0);
  transform.Split(values.data(), values.size());
}

// The product's columns modulo one prime, each under 2p. `scratch` is empty for a square.
void Convolve(Field field, std::span<uint64_t> columns, std::span<uint64_t> scratch, ConstLimbs a,
              ConstLimbs b) {
  const size_t size = columns.size();
  const Transform transform(field, size);
  LoadAndSplit(transform, columns, a);
  if (!scratch.empty()) LoadAndSplit(transform, scratch, b);
  const std::span<const uint64_t> other = scratch.empty() ? columns : scratch;
  // Cancels the factor that Join leaves, and the R that each multiplication takes.
  const uint64_t correction = field.Scaled(field.ScaledInverse(size));
  for (size_t i = 0; i < size; ++i) {
    columns[i] = field.Multiply(
        field.Multiply(field.BelowTwoP(columns[i]), field.BelowTwoP(other[i])), correction);
  }
  transform.Join(columns.data(), size);
  std::reverse(columns.begin() + 1, columns.end());
}

// Garner's digits of a column: it equals d[0] + d[1] p0 + d[2] p0 p1.
std::array<uint64_t, 3> MixedRadixDigits(uint64_t r0, uint64_t r1, uint64_t r2) {
  constexpr Field kFirst = kFields[0];
  constexpr Field kSecond = kFields[1];
  constexpr Field kThird = kFields[2];
  constexpr uint64_t kOverP0InSecond = kSecond.ScaledInverse(kFirst.prime());
  constexpr uint64_t kOverP0InThird = kThird.ScaledInverse(kFirst.prime());
  constexpr uint64_t kOverP1InThird = kThird.ScaledInverse(kSecond.prime());
  const auto subtract_and_divide = [](Field field, uint64_t x, uint64_t y, uint64_t inverse) {
    return field.BelowP(field.Multiply(x + 2 * field.prime() - y, inverse));
  };
  const uint64_t d0 = kFirst.BelowP(r0);
  const uint64_t d1 = subtract_and_divide(kSecond, r1, d0, kOverP0InSecond);
  const uint64_t partial = subtract_and_divide(kThird, r2, d0, kOverP0InThird);
  return {d0, d1, subtract_and_divide(kThird, partial, d1, kOverP1InThird)};
}

// The places p0 and p0 p1 are written in limbs, so that each column adds to three of the product's.
void CarryColumns(Limbs product, std::span<const uint64_t> residues) {
  constexpr Limb kP0 = kFields[0].prime();
  constexpr Wide kP0P1 = Wide{kP0} * kFields[1].prime();
  constexpr std::array<Limb, 3> kP0P1Limbs = {
      LowWord(kP0P1 % kBase), LowWord(kP0P1 / kBase % kBase), LowWord(kP0P1 / kBase / kBase)};
  const size_t size = residues.size() / 3;
  Wide current = 0;
  Wide next = 0;
  for (size_t i = 0; i + 1 < product.size(); ++i) {
    const auto [d0, d1, d2] =
        MixedRadixDigits(residues[i], residues[size + i], residues[2 * size + i]);
    current += d0 + Wide{d1} * (kP0 % kBase) + Wide{d2} * kP0P1Limbs[0];
    product[i] = TakeLowLimb(current);
    current += next + Wide{d1} * (kP0 / kBase) + Wide{d2} * kP0P1Limbs[1];
    next = Wide{d2} * kP0P1Limbs[2];
  }
  product.back() = LowWord(current);
}

}  // namespace

void MultiplyByNtt(Limbs product, ConstLimbs a, ConstLimbs b) {
  const size_t size = std::bit_ceil(product.size() - 1);
  const bool is_square = a.data() == b.data() && a.size() == b.size();
  std::vector<uint64_t> memory((is_square ? 3 : 4) * size);
  const std::span<uint64_t> residues = std::span(memory).first(3 * size);
  for (size_t i = 0; i < kFields.size(); ++i) {
    Convolve(kFields[i], residues.subspan(i * size, size), std::span(memory).subspan(3 * size), a,
             b);
  }
  CarryColumns(product, residues);
}

}  // namespace pwb::bignum
