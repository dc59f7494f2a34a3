#include "applets/m4/syntax/integer.h"

#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::m4 {

// A negative number is built as one, since the least has no positive counterpart.
LeadingInteger ReadLeadingInteger(std::string_view text) {
  Cursor cursor(text);
  cursor.SkipWhile(IsSpace);
  const bool negative = cursor.Accept('-');
  if (!negative) cursor.Accept('+');
  LeadingInteger number;
  const size_t start = cursor.offset();
  while (IsDigit(cursor.Peek())) {
    const int digit = cursor.TakeByte() - '0';
    number.overflowed |= __builtin_mul_overflow(number.value, 10, &number.value);
    number.overflowed |=
        __builtin_add_overflow(number.value, negative ? -digit : digit, &number.value);
  }
  if (number.overflowed) number.value = negative ? INT64_MIN : INT64_MAX;
  number.is_whole = cursor.offset() > start && cursor.AtEnd();
  return number;
}

}  // namespace pwb::m4
