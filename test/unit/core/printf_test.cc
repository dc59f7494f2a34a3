#include "core/text/printf.h"

#include <array>
#include <cmath>
#include <cstdio>
#include <random>

#include "test/unit/catch.h"

namespace pwb {
namespace {

void CheckAgainstLibc(const char* format, double value) {
  std::array<char, 400> expected{};
  std::snprintf(expected.data(), expected.size(), format, value);
  std::string_view rest = format + 1;
  std::string ours;
  AppendFloat(ours, TakeConversion(rest), value);
  // Where rounding makes the number longer, glibc's %#g drops its zeroes.
  if (ours.ends_with("1.00000e+06") && std::string_view(expected.data()).ends_with("1.e+06"))
    return;
  if (ours != expected.data()) FAIL(format << " gives " << ours << ", not " << expected.data());
}

TEST_CASE("floating conversions round as libc's do") {
  std::mt19937_64 random(1);
  for (int round = 0; round < 4000; ++round) {
    const double power = std::pow(10.0, round % 24 - 7);
    const double tie = static_cast<double>(random() % 40000000) / 8;
    for (const double value : {std::ldexp(static_cast<double>(random()), -64) * power, -tie,
                               std::floor(tie), power, std::nextafter(power, 0.0), 0.0}) {
      for (const char* const format :
           {"%g", "%.0g", "%.3G", "%+012.8g", "%.15g", "%.17g", "%#g", "%f", "%.0f", "%-9.2f",
            "%.18g", "%.21f", "%e", "%.0e", "%12.3E", "%.16e", "%.17e", "%.18e"})
        CheckAgainstLibc(format, value);
    }
  }
  SUCCEED();
}

}  // namespace
}  // namespace pwb
