#pragma once

#include <cstdint>
#include <string_view>

#include "core/bignum/decimal.h"
#include "core/os/writer.h"

namespace pwb {

// The output of bc and dc, which ends a full line with a backslash and goes on in the next.
class NumberPrinter {
 public:
  struct Style {
    int64_t line_width = 0;  // Characters before the backslash; 0 never splits.
    // As in bc, text is split too, and a line goes on from one print to the next. Otherwise, as in
    // dc, each number starts counting anew.
    bool splits_text = false;
    bool leading_zero = false;
    bool keeps_last_digit = false;  // It may take the place of the backslash, as in the BSD dc.
  };

  NumberPrinter(Writer& out, Style style) : out_(out), style_(style) {}

  void PrintNumber(const bignum::Decimal& number, int64_t base);
  // For a number that the caller has written out.
  void PrintDigits(std::string_view text);
  void PrintText(std::string_view text);

  const Style& style() const { return style_; }
  void set_style(Style style) { style_ = style; }

 private:
  void PrintWithinLine(std::string_view text);

  Writer& out_;
  Style style_;
  int64_t column_ = 0;
};

// The length that an environment variable asks for: 0 for no splitting, else at least `least`.
int64_t LineLengthFromEnvironment(const char* variable, int64_t least);

}  // namespace pwb
