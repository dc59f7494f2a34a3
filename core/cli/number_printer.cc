#include "core/cli/number_printer.h"

#include <algorithm>
#include <cstdlib>

#include "core/bignum/radix.h"
#include "core/text/strings.h"

namespace pwb {

void NumberPrinter::PrintNumber(const bignum::Decimal& number, int64_t base) {
  PrintDigits(FormatWithZero(number, base, style_.leading_zero));
}

void NumberPrinter::PrintDigits(std::string_view text) {
  if (!style_.splits_text) column_ = 0;
  PrintWithinLine(text);
}

void NumberPrinter::PrintText(std::string_view text) {
  if (!style_.splits_text) return out_.Write(text);
  for (size_t end = 0; (end = text.find('\n')) != std::string_view::npos;) {
    PrintWithinLine(text.substr(0, end));
    out_.Put('\n');
    column_ = 0;
    text.remove_prefix(end + 1);
  }
  PrintWithinLine(text);
}

void NumberPrinter::PrintWithinLine(std::string_view text) {
  const int64_t longest_line = style_.line_width + (style_.keeps_last_digit ? 1 : 0);
  while (style_.line_width > 0 && std::ssize(text) > longest_line - column_) {
    const size_t room = std::max<int64_t>(style_.line_width - column_, 0);
    out_.Print(text.substr(0, room), "\\\n");
    text.remove_prefix(room);
    column_ = 0;
  }
  out_.Write(text);
  column_ += std::ssize(text);
}

int64_t LineLengthFromEnvironment(const char* variable, int64_t least) {
  constexpr int64_t kUsual = 70;
  const char* value = std::getenv(variable);
  if (value == nullptr || !IsDigit(*value)) return kUsual;
  const int64_t length = std::strtoll(value, nullptr, 10);  // Too many digits give the largest.
  return length == 0 || length >= least ? length : kUsual;
}

}  // namespace pwb
