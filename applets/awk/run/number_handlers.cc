// Arithmetic that is not compiled into the dispatch loop, operations on bits, and time.
#include <cmath>
#include <cstdlib>
#include <ctime>

#include "applets/awk/run/handlers.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::awk::handlers {
namespace {

// Repeated squaring, as in gawk, which is exact while the result is.
double PowerOf(double base, double exponent) {
  int64_t count = 0;
  if (!ToExactInteger(exponent, count)) return std::pow(base, exponent);
  double result = 1;
  for (int64_t left = std::abs(count); left > 0; left /= 2, base *= base) {
    if (left % 2 == 1) result *= base;
  }
  return count < 0 ? 1 / result : result;
}

uint64_t BitsOf(Machine& m, const Value& operand) {
  const double number = m.converter.Number(operand);
  if (number < 0) throw Error("operations on bits take no negative numbers");
  return number < 0x1p64 ? static_cast<uint64_t>(number) : 0;
}

// As in gawk, high bits that a double cannot hold along with the lowest are dropped.
void SetBits(Value& result, uint64_t bits) {
  constexpr uint64_t kSignificand = (uint64_t{1} << 53) - 1;
  if (bits > kSignificand) bits &= kSignificand << std::countr_zero(bits);
  result.SetNumber(static_cast<double>(bits));
}

template <typename Operation>
void CombineBits(Machine& m, const Step& s, Operation operation) {
  uint64_t bits = BitsOf(m, *s.b);
  for (const Value* const operand : s.operands().subspan(1))
    bits = operation(bits, BitsOf(m, *operand));
  SetBits(*s.a, bits);
}

// A program may change its time zone through ENVIRON.
void AdoptTimeZone(Machine& m) {
  if (!m.global(kENVIRON).is_array()) return;
  const Value* const zone = m.global(kENVIRON).array().Find(Value::Of("TZ").text());
  if (zone == nullptr) {
    unsetenv("TZ");
  } else {
    setenv("TZ", std::string(m.converter.String(*zone)).c_str(), 1);
  }
  tzset();
}

// "YYYY MM DD HH MM SS [DST]"
std::optional<tm> ParseDate(const std::string& text) {
  std::array<int64_t, 7> parts{0, 0, 0, 0, 0, 0, -1};
  const char* at = text.c_str();
  for (size_t i = 0; i < parts.size(); ++i) {
    char* end = nullptr;
    const int64_t part = std::strtol(at, &end, 10);
    if (end == at && i == parts.size() - 1) break;
    if (end == at || part < -INT32_MAX / 2 || part > INT32_MAX) return std::nullopt;
    parts[i] = part;
    at = end;
  }
  tm date{};
  date.tm_year = static_cast<int>(parts[0] - 1900);
  date.tm_mon = static_cast<int>(parts[1] - 1);
  date.tm_mday = static_cast<int>(parts[2]);
  date.tm_hour = static_cast<int>(parts[3]);
  date.tm_min = static_cast<int>(parts[4]);
  date.tm_sec = static_cast<int>(parts[5]);
  date.tm_isdst = static_cast<int>(parts[6]);
  return date;
}

}  // namespace

void Power(Machine& m, const Step& s) {
  s.a->SetNumber(PowerOf(m.converter.Number(*s.b), m.converter.Number(*s.c)));
}
void Negate(Machine& m, const Step& s) { s.a->SetNumber(-m.converter.Number(*s.b)); }
void Sqrt(Machine& m, const Step& s) { s.a->SetNumber(std::sqrt(m.converter.Number(*s.b))); }
void Exp(Machine& m, const Step& s) { s.a->SetNumber(std::exp(m.converter.Number(*s.b))); }
void Log(Machine& m, const Step& s) { s.a->SetNumber(std::log(m.converter.Number(*s.b))); }
void Sin(Machine& m, const Step& s) { s.a->SetNumber(std::sin(m.converter.Number(*s.b))); }
void Cos(Machine& m, const Step& s) { s.a->SetNumber(std::cos(m.converter.Number(*s.b))); }
void Atan2(Machine& m, const Step& s) {
  s.a->SetNumber(std::atan2(m.converter.Number(*s.b), m.converter.Number(*s.c)));
}

// SplitMix64.
void Rand(Machine& m, const Step& s) {
  uint64_t bits = m.random.state += 0x9E3779B97F4A7C15;
  bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
  s.a->SetNumber(static_cast<double>(static_cast<int64_t>((bits ^ bits >> 31) >> 11)) * 0x1p-53);
}

void Srand(Machine& m, const Step& s) {
  const int64_t seed = s.b != nullptr ? ToClampedInteger(m.converter.Number(*s.b)) : time(nullptr);
  const double previous = m.random.seed;
  m.random = {static_cast<double>(seed), static_cast<uint64_t>(seed)};
  s.a->SetNumber(previous);
}

void Strtonum(Machine& m, const Step& s) {
  const Value value = m.converter.Copy(*s.b);
  s.a->SetNumber(value.has_string() ? ScanNumberInAnyBase(value.text())
                                    : m.converter.Number(value));
}

void And(Machine& m, const Step& s) { CombineBits(m, s, std::bit_and()); }
void Or(Machine& m, const Step& s) { CombineBits(m, s, std::bit_or()); }
void Xor(Machine& m, const Step& s) { CombineBits(m, s, std::bit_xor()); }
void Compl(Machine& m, const Step& s) { SetBits(*s.a, ~BitsOf(m, *s.b)); }
void Lshift(Machine& m, const Step& s) {
  CombineBits(m, s, [](uint64_t bits, uint64_t count) { return count < 64 ? bits << count : 0; });
}
void Rshift(Machine& m, const Step& s) {
  CombineBits(m, s, [](uint64_t bits, uint64_t count) { return count < 64 ? bits >> count : 0; });
}

void Systime(Machine&, const Step& s) { s.a->SetNumber(static_cast<double>(time(nullptr))); }

// strftime([format [, time [, is_utc]]])
void Strftime(Machine& m, const Step& s) {
  AdoptTimeZone(m);
  const Value& facts = m.global(kPROCINFO);
  const Value* format = s.b;
  if (format == nullptr && facts.is_array()) format = &facts.array().Named("strftime");
  // The blank tells an empty result from a lack of room.
  const std::string marked =
      Concat(' ', format != nullptr ? m.converter.String(*format) : kDefaultTimeFormat);
  const time_t when = s.c != nullptr ? ToClampedInteger(m.converter.Number(*s.c)) : time(nullptr);
  const bool is_utc = s.d != nullptr && m.converter.IsTrue(*s.d);
  tm date{};
  std::string text = " ";
  if ((is_utc ? gmtime_r(&when, &date) : localtime_r(&when, &date)) != nullptr) {
    size_t size = 0;
    for (size_t room = 64 + marked.size(); size == 0; room *= 4) {
      text.resize(room);
      size = strftime(text.data(), room, marked.c_str(), &date);
    }
    text.resize(size);
  }
  *s.a = Value::Of(std::string_view(text).substr(1));
}

// mktime(date [, is_utc])
void Mktime(Machine& m, const Step& s) {
  AdoptTimeZone(m);
  std::optional<tm> date = ParseDate(std::string(m.converter.String(*s.b)));
  if (!date) return s.a->SetNumber(-1);
  const bool is_utc = s.c != nullptr && m.converter.IsTrue(*s.c);
  s.a->SetNumber(static_cast<double>(is_utc ? timegm(&*date) : mktime(&*date)));
}

}  // namespace pwb::awk::handlers
