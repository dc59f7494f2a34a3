// A ball (see ball.h) of a few machine words, for the scales in everyday use.
//
// The middle is binary fixed point in two's complement: some words of fraction and one whole word.
// The radius is a double that counts units of the last place. Nothing is allocated and no carry
// needs a division, so an operation costs a fraction of a Ball's. What a WordBall says is still
// always true: a result that does not fit gets an infinite radius. Operands have the same
// precision.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "core/bignum/decimal.h"

namespace pwb::bignum {

class WordBall {
 public:
  // In words of fraction.
  static constexpr int kLeastPrecision = 2;
  static constexpr int kMostPrecision = 7;

  using Words = std::array<uint64_t, kMostPrecision + 1>;  // The lowest first.

  WordBall(int64_t whole, int precision);
  WordBall(const Decimal& exact, int precision);
  // From a positive constant of the most precision, which is right to within two units.
  static WordBall Constant(const Words& words, int precision);
  // An exact number within 2^-63 of `value`.
  static WordBall Near(double value, int precision);

  int precision() const { return precision_; }
  double unit() const;
  double ToDouble() const;  // The middle, roughly.
  double Bound() const;     // On the magnitude.

  WordBall Widened(double units) const;
  // What every number in the ball truncates to, if they agree.
  std::optional<Decimal> Truncate(int64_t scale) const;

  // A loop should use these, since copying a number costs as much as multiplying it.
  WordBall& Negate();
  WordBall& operator+=(const WordBall& other);
  WordBall& operator*=(const WordBall& other);

  friend WordBall operator-(WordBall a) { return a.Negate(); }
  friend WordBall operator+(WordBall a, const WordBall& b) { return a += b; }
  friend WordBall operator-(const WordBall& a, const WordBall& b) { return -b + a; }
  friend WordBall operator*(WordBall a, const WordBall& b) { return a *= b; }
  friend WordBall operator/(const WordBall& a, uint64_t divisor);

 private:
  std::span<uint64_t> words() { return {words_.data(), static_cast<size_t>(precision_) + 1}; }
  int64_t whole() const { return static_cast<int64_t>(words_[precision_]); }
  bool is_negative() const { return whole() < 0; }
  WordBall Magnitude() const { return is_negative() ? -*this : *this; }
  double BoundOfMiddle() const;
  void MultiplyMiddle(const WordBall& other);
  Integer TruncateMiddle(int64_t scale) const;

  Words words_{};
  double radius_ = 0;
  int precision_;
};

// In place, rounding down.
constexpr void DivideWords(std::span<uint64_t> words, const WordDivisor& divisor) {
  uint64_t remainder = 0;
  for (size_t i = words.size(); i-- > 0;) {
    const WordDivision step = divisor.Divide(Wide{remainder} << 64 | words[i]);
    words[i] = step.quotient;
    remainder = step.remainder;
  }
}

}  // namespace pwb::bignum
