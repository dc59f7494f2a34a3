#include "core/bignum/word_ball.h"

#include <algorithm>
#include <cmath>

#include "core/base/check.h"

namespace pwb::bignum {
namespace {

// No middle is larger, so a sum of two cannot overflow.
constexpr double kLargestMiddle = 0x1p61;
// A bound that was computed with a few roundings is still one when multiplied by this.
constexpr double kRoundingSlack = 1 + 0x1p-48;

// Multiplies a fraction by `factor`, and returns the whole part that this pushes out.
uint64_t MultiplyFraction(std::span<uint64_t> fraction, uint64_t factor) {
  uint64_t carry = 0;
  for (uint64_t& word : fraction) {
    const Wide product = Wide{word} * factor + carry;
    word = LowWord(product);
    carry = HighWord(product);
  }
  return carry;
}

// Sums the columns from the one below the last place. Each that is left out is worth less than a
// unit for each of its products, so the result is too small by less than 2 * precision units. A
// word of `a` is overwritten only after the last column that reads it, so `b` may be `a`.
[[gnu::always_inline]] inline void MultiplyWords(WordBall::Words& a, const WordBall::Words& b,
                                                 int precision) {
  Wide sum = 0;
  for (int column = precision - 1; column <= 2 * precision; ++column) {
    uint64_t overflow = 0;
    for (int i = std::max(column - precision, 0); i <= std::min(column, precision); ++i) {
      const Wide term = Wide{a[i]} * b[column - i];
      sum += term;
      overflow += sum < term ? 1 : 0;
    }
    if (column >= precision) a[column - precision] = LowWord(sum);
    sum = Wide{overflow} << 64 | HighWord(sum);
  }
}

}  // namespace

WordBall::WordBall(int64_t whole, int precision) : precision_(precision) {
  PWB_CHECK(precision >= kLeastPrecision && precision <= kMostPrecision);
  words_[precision] = static_cast<uint64_t>(whole);
}

// Horner's rule, from the last limb that could matter.
WordBall::WordBall(const Decimal& exact, int precision) : WordBall(0, precision) {
  const int64_t places = std::min<int64_t>(exact.scale() / kLimbDigits + 1, precision + 1);
  const Coefficient coefficient(exact, places * kLimbDigits);
  const ConstLimbs limbs = coefficient->limbs();
  for (int64_t place = 0; place <= places; ++place) {
    if (place > 0) DivideWords(words(), kBaseDivisor);
    words_[precision] = place < std::ssize(limbs) ? limbs[place] : 0;
  }
  radius_ = std::ssize(limbs) > places + 1 ? HUGE_VAL : 3;
  if (exact.is_negative()) Negate();
}

WordBall WordBall::Constant(const Words& words, int precision) {
  WordBall constant(0, precision);
  std::ranges::copy(std::span(words).last(precision + 1), constant.words_.begin());
  constant.radius_ = 3;
  return constant;
}

WordBall WordBall::Near(double value, int precision) {
  if (!(std::fabs(value) < kLargestMiddle)) return WordBall(0, precision).Widened(HUGE_VAL);
  const double whole = std::floor(std::fabs(value));
  WordBall near(static_cast<int64_t>(whole), precision);
  near.words_[precision - 1] = static_cast<uint64_t>((std::fabs(value) - whole) * 0x1p64);
  return value < 0 ? -near : near;
}

double WordBall::unit() const {
  static constexpr std::array<double, kMostPrecision + 1> kUnits = {
      1, 0x1p-64, 0x1p-128, 0x1p-192, 0x1p-256, 0x1p-320, 0x1p-384, 0x1p-448};
  return kUnits[precision_];
}

double WordBall::ToDouble() const {
  const WordBall magnitude = Magnitude();
  const double value = static_cast<double>(magnitude.whole()) +
                       static_cast<double>(magnitude.words_[precision_ - 1]) * 0x1p-64 +
                       static_cast<double>(magnitude.words_[precision_ - 2]) * 0x1p-128;
  return is_negative() ? -value : value;
}

// The complement of a negative number is its magnitude less one unit.
inline double WordBall::BoundOfMiddle() const {
  const uint64_t flip = is_negative() ? ~uint64_t{0} : 0;
  const auto whole = static_cast<int64_t>(words_[precision_] ^ flip);
  const auto fraction = static_cast<int64_t>((words_[precision_ - 1] ^ flip) >> 2);
  return static_cast<double>(whole) + static_cast<double>(fraction + 1) * 0x1p-62;
}

double WordBall::Bound() const { return (BoundOfMiddle() + radius_ * unit()) * kRoundingSlack; }

WordBall WordBall::Widened(double units) const {
  WordBall wider = *this;
  wider.radius_ = (radius_ + units) * kRoundingSlack;
  return wider;
}

// The coefficient of the middle at `scale`, whose places come out a limb at a time.
Integer WordBall::TruncateMiddle(int64_t scale) const {
  WordBall rest = Magnitude();
  const auto whole = static_cast<Limb>(rest.whole());
  const size_t places = static_cast<size_t>(scale) / kLimbDigits + 1;
  Integer::Storage limbs(places + 2);
  limbs[places + 1] = whole / kBase;
  limbs[places] = whole % kBase;
  for (size_t place = places; place-- > 0;)
    limbs[place] = MultiplyFraction(rest.words().first(precision_), kBase);
  return Integer(std::move(limbs), is_negative()).ShiftDigits(scale % kLimbDigits - kLimbDigits);
}

std::optional<Decimal> WordBall::Truncate(int64_t scale) const {
  constexpr double kWidestRadius = 0x1p126;
  if (!(radius_ < kWidestRadius)) return std::nullopt;
  WordBall radius(0, precision_);
  const Wide units = static_cast<Wide>(radius_) + 1;
  radius.words_[0] = LowWord(units);
  radius.words_[1] = HighWord(units);
  Integer low = (*this - radius).TruncateMiddle(scale);
  if (low != (*this + radius).TruncateMiddle(scale)) return std::nullopt;
  return Decimal(std::move(low), scale);
}

WordBall& WordBall::Negate() {
  bool carries = true;
  for (uint64_t& word : words()) {
    word = ~word + (carries ? 1 : 0);
    carries = carries && word == 0;
  }
  return *this;
}

WordBall& WordBall::operator+=(const WordBall& other) {
  PWB_CHECK(precision_ == other.precision_);
  Wide sum = 0;
  for (int i = 0; i <= precision_; ++i) {
    sum = Wide{HighWord(sum)} + words_[i] + other.words_[i];
    words_[i] = LowWord(sum);
  }
  const bool fits = std::fabs(static_cast<double>(whole())) < kLargestMiddle;
  radius_ = fits ? (radius_ + other.radius_) * kRoundingSlack : HUGE_VAL;
  return *this;
}

WordBall& WordBall::operator*=(const WordBall& other) {
  PWB_CHECK(precision_ == other.precision_);
  const double bound = Bound();
  if (!(bound * other.Bound() < kLargestMiddle))
    return *this = WordBall(0, precision_).Widened(HUGE_VAL);
  const double spread = bound * other.radius_ + other.BoundOfMiddle() * radius_;
  if (is_negative() || other.is_negative()) {
    const bool signs_differ = is_negative() != other.is_negative();
    const WordBall factor = other.Magnitude();
    *this = Magnitude();
    MultiplyMiddle(factor);
    if (signs_differ) Negate();
  } else {
    MultiplyMiddle(other);
  }
  radius_ = (spread + 2 * precision_) * kRoundingSlack;
  return *this;
}

// Neither is negative. The precision of bc -l gets loops of known length.
void WordBall::MultiplyMiddle(const WordBall& other) {
  if (precision_ == kLeastPrecision) return MultiplyWords(words_, other.words_, kLeastPrecision);
  MultiplyWords(words_, other.words_, precision_);
}

WordBall operator/(const WordBall& a, uint64_t divisor) {
  WordBall quotient = a.Magnitude();
  DivideWords(quotient.words(), WordDivisor(divisor));
  quotient.radius_ = (a.radius_ / static_cast<double>(divisor) + 1) * kRoundingSlack;
  return a.is_negative() ? -quotient : quotient;
}

}  // namespace pwb::bignum
