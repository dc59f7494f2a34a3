// The conversions of printf, for the languages that have it. A format is parsed once; each applet
// then fetches and converts its own arguments.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pwb {

// One conversion: %[N$][flags][width][.precision][size]letter. The size is skipped.
struct Conversion {
  static constexpr int kAbsent = -1;
  static constexpr int kFromArgument = -2;  // `*`: resolve it with SetWidth or SetPrecision.

  void SetWidth(int64_t value);      // A negative width sets `left`.
  void SetPrecision(int64_t value);  // A negative precision is absent.

  int argument = 0;  // N, from 1; 0 means the next.
  int width = 0;
  int precision = kAbsent;
  int width_argument = 0;  // The N of `*N$`.
  int precision_argument = 0;
  bool left = false;       // -
  bool plus = false;       // +
  bool space = false;      // blank
  bool alternate = false;  // #
  bool zero = false;       // 0
  char letter = '\0';      // '\0' if the format ended first.
};

// Takes a conversion off `format`, which starts just after the `%`. Any letter is accepted.
Conversion TakeConversion(std::string_view& format);

// `d` and `i` are signed; `o`, `u`, `x` and `X` take the same bits as unsigned.
void AppendInteger(std::string& out, const Conversion& conversion, int64_t value);
// For `a`, `e`, `f`, `g` and their capitals.
void AppendFloat(std::string& out, const Conversion& conversion, double value);
// Cut to the precision and padded to the width, which count characters with `utf8`, else bytes.
void AppendString(std::string& out, const Conversion& conversion, std::string_view text, bool utf8);

}  // namespace pwb
