// Reading backslash escapes, and writing any bytes as a string of another language.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pwb {

// The character that `\a \b \f \n \r \t \v` stand for, by the letter.
std::optional<char> ControlEscape(char letter);
// Takes up to `most` digits of `base` off `text`; none if it starts with no such digit.
std::optional<char32_t> TakeDigits(std::string_view& text, int base, int most);
// `text` follows a backslash. Takes off a C escape: a control letter, up to three octal digits, or
// `x` and up to two hexadecimal digits. None, with `text` unchanged, for anything else.
std::optional<char> TakeCEscape(std::string_view& text);
// Likewise for GNU sed's escapes: a control letter but `b`, `dNNN`, `oNNN`, `xHH` or `cX`.
std::optional<char> TakeSedEscape(std::string_view& text);

// Each result includes its quotes.
std::string QuoteForC(std::string_view text);      // Safe from trigraphs too.
std::string QuoteForJson(std::string_view text);   // A byte that is not UTF-8 becomes \udcXX.
std::string QuoteForDot(std::string_view text);    // A label; a newline ends a left-justified line.
std::string QuoteForShell(std::string_view text);  // A plain word stays bare.

}  // namespace pwb
