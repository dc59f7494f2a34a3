// Arithmetic that is not compiled into the dispatch loop, operations on bits, and time.
#include <array>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <ctime>
#include <functional>
#include <optional>
#include <string>

#include "applets/awk/run/arithmetic.h"
#include "applets/awk/run/handlers.h"
#include "core/base/concat.h"
#include "core/base/trigonometry.h"
#include "core/os/clock.h"
#include "core/os/local_zone.h"
#include "core/text/calendar.h"
#include "core/text/time_format.h"

namespace pwb::awk::handlers {
namespace {

uint64_t BitsOf(Converter& converter, const Value& operand) {
  const double number = converter.Number(operand);
  if (number < 0) RefuseNegativeBits();
  return number < 0x1p64 ? static_cast<uint64_t>(number) : 0;
}

// As in gawk, high bits that a double cannot hold along with the lowest are dropped.
void SetBits(Value& result, uint64_t bits) {
  constexpr uint64_t kSignificand = (uint64_t{1} << 53) - 1;
  if (bits > kSignificand) bits &= kSignificand << std::countr_zero(bits);
  result.SetNumber(static_cast<double>(bits));
}

template <typename Operation>
void CombineBits(Converter& converter, const Step& s, Operation operation) {
  uint64_t bits = BitsOf(converter, *s.b);
  for (const Value* const operand : s.operands().subspan(1))
    bits = operation(bits, BitsOf(converter, *operand));
  SetBits(*s.a, bits);
}

// A program may change its time zone through ENVIRON.
const TimeZone& ZoneOfProgram(Registers& registers, Converter& converter) {
  if (!registers[kENVIRON].is_array()) return LocalZone();
  const Value* const zone = registers.FindIn(kENVIRON, "TZ");
  return zone != nullptr ? ZoneFor(converter.String(*zone)) : ZoneFor(std::nullopt);
}

// "YYYY MM DD HH MM SS [DST]"
std::optional<tm> ParseDate(const std::string& text) {
  std::array<int64_t, 7> parts{0, 0, 0, 0, 0, 0, -1};
  const char* at = text.c_str();
  for (size_t i = 0; i < parts.size(); ++i) {
    char* end = nullptr;
    const int64_t part = std::strtoll(at, &end, 10);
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

void Power(const Step& s, Converter& converter) {
  s.a->SetNumber(PowerOf(converter.Number(*s.b), converter.Number(*s.c)));
}
void Negate(const Step& s, Converter& converter) { s.a->SetNumber(-converter.Number(*s.b)); }
void Sqrt(const Step& s, Converter& converter) {
  s.a->SetNumber(std::sqrt(converter.Number(*s.b)));
}
void Exp(const Step& s, Converter& converter) { s.a->SetNumber(std::exp(converter.Number(*s.b))); }
void Log(const Step& s, Converter& converter) { s.a->SetNumber(std::log(converter.Number(*s.b))); }
void Sin(const Step& s, Converter& converter) { s.a->SetNumber(Sine(converter.Number(*s.b))); }
void Cos(const Step& s, Converter& converter) { s.a->SetNumber(Cosine(converter.Number(*s.b))); }
void Atan2(const Step& s, Converter& converter) {
  s.a->SetNumber(Arctangent(converter.Number(*s.b), converter.Number(*s.c)));
}

void Rand(const Step& s, RandomNumbers& random) { s.a->SetNumber(random.Next()); }

void Srand(const Step& s, RandomNumbers& random, Converter& converter) {
  const int64_t previous = random.seed();
  random.Seed(s.b != nullptr ? ToClampedInteger(converter.Number(*s.b)) : WallSeconds());
  s.a->SetNumber(static_cast<double>(previous));
}

void Strtonum(const Step& s, Converter& converter) {
  const Value value = converter.Copy(*s.b);
  s.a->SetNumber(value.has_string() ? ScanNumberInAnyBase(value.text()).value
                                    : converter.Number(value));
}

void And(const Step& s, Converter& converter) { CombineBits(converter, s, std::bit_and()); }
void Or(const Step& s, Converter& converter) { CombineBits(converter, s, std::bit_or()); }
void Xor(const Step& s, Converter& converter) { CombineBits(converter, s, std::bit_xor()); }
void Compl(const Step& s, Converter& converter) { SetBits(*s.a, ~BitsOf(converter, *s.b)); }
void Lshift(const Step& s, Converter& converter) {
  CombineBits(converter, s,
              [](uint64_t bits, uint64_t count) { return count < 64 ? bits << count : 0; });
}
void Rshift(const Step& s, Converter& converter) {
  CombineBits(converter, s,
              [](uint64_t bits, uint64_t count) { return count < 64 ? bits >> count : 0; });
}

void Systime(const Step& s) { s.a->SetNumber(static_cast<double>(WallSeconds())); }

// strftime([format [, time [, is_utc]]])
void Strftime(const Step& s, Registers& registers, Converter& converter) {
  const int64_t when = s.c != nullptr ? ToClampedInteger(converter.Number(*s.c)) : WallSeconds();
  const bool is_utc = s.d != nullptr && converter.IsTrue(*s.d);
  const std::optional<tm> date =
      is_utc ? UtcDate(when) : ZoneOfProgram(registers, converter).DateAt(when);
  if (!date) {
    *s.a = Value::Of("");
    return;
  }
  const Value& facts = registers[kPROCINFO];
  const Value* format = s.b;
  if (format == nullptr && facts.is_array()) format = &facts.array().Named("strftime");
  *s.a = Value::Of(
      FormatTime(format != nullptr ? converter.String(*format) : kDefaultTimeFormat, *date));
}

// mktime(date [, is_utc])
void Mktime(const Step& s, Registers& registers, Converter& converter) {
  const std::optional<tm> date = ParseDate(std::string(converter.String(*s.b)));
  if (!date) return s.a->SetNumber(-1);
  const bool is_utc = s.c != nullptr && converter.IsTrue(*s.c);
  const int64_t seconds =
      is_utc ? UtcSeconds(*date) : ZoneOfProgram(registers, converter).SecondsAt(*date);
  s.a->SetNumber(UtcDate(seconds) ? static_cast<double>(seconds) : -1);
}

// strptime(text, format)
void Strptime(const Step& s, Registers& registers, Converter& converter) {
  const std::string text(converter.String(*s.b));
  std::optional<ParsedTime> parsed = ParseTime(text, converter.String(*s.c));
  if (!parsed) return s.a->SetNumber(-1);
  parsed->date.tm_isdst = -1;
  const int64_t seconds = ZoneOfProgram(registers, converter).SecondsAt(parsed->date);
  s.a->SetNumber(static_cast<double>(parsed->seconds.value_or(seconds)));
}

}  // namespace pwb::awk::handlers
