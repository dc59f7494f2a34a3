#include "core/text/escape.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb {
namespace {

constexpr std::string_view kEscapeLetters = "abfnrtv";
constexpr std::string_view kEscapedControls = "\a\b\f\n\r\t\v";

std::string FixedDigits(char32_t value, unsigned base, size_t width) {
  std::string digits(width, '0');
  for (; width > 0; value /= base) digits[--width] = "0123456789abcdef"[value % base];
  return digits;
}

// JSON and DOT both want valid UTF-8 between double quotes, and differ in how they spell the rest.
std::string QuoteUtf8(std::string_view text, std::string (*spell_unprintable)(char32_t)) {
  std::string out = "\"";
  while (!text.empty()) {
    const DecodedChar c = DecodeChar(text);
    if (c.code == '"' || c.code == '\\') out += '\\';
    if (c.code < ' ' || c.code == 0x7F || IsRawByte(c.code)) {
      out += spell_unprintable(c.code);
    } else {
      out += text.substr(0, c.size);
    }
    text.remove_prefix(c.size);
  }
  return out + '"';
}

}  // namespace

std::optional<char> ControlEscape(char letter) {
  const size_t index = kEscapeLetters.find(letter);
  if (index == std::string_view::npos) return std::nullopt;
  return kEscapedControls[index];
}

std::optional<char32_t> TakeDigits(std::string_view& text, int base, int most) {
  std::optional<char32_t> value;
  for (; most > 0 && !text.empty() && DigitValue(text[0]) < base; --most) {
    value = value.value_or(0) * static_cast<char32_t>(base) +
            static_cast<char32_t>(DigitValue(text[0]));
    text.remove_prefix(1);
  }
  return value;
}

std::optional<char> TakeCEscape(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  if (const std::optional<char> control = ControlEscape(text[0])) {
    text.remove_prefix(1);
    return control;
  }
  std::string_view rest = text;
  const std::optional<char32_t> code =
      ConsumePrefix(rest, "x") ? TakeDigits(rest, 16, 2) : TakeDigits(rest, 8, 3);
  if (!code) return std::nullopt;
  text = rest;
  return static_cast<char>(*code);
}

std::optional<char> TakeSedEscape(std::string_view& text) {
  if (text.empty() || text[0] == 'b' || IsDigit(text[0])) return std::nullopt;
  std::string_view rest = text.substr(1);
  std::optional<char32_t> code;
  if (text[0] == 'd' || text[0] == 'o') {
    code = TakeDigits(rest, text[0] == 'd' ? 10 : 8, 3);
  } else if (text[0] == 'c' && !rest.empty()) {
    code = static_cast<uint8_t>(ToUpper(rest[0])) ^ 0x40U;
    if (rest.starts_with('\\') && !rest.starts_with("\\\\"))
      throw Error(ErrorKind::kSyntax, "recursive escaping after \\c not allowed");
    rest.remove_prefix(rest[0] == '\\' ? 2 : 1);
  } else {
    return TakeCEscape(text);
  }
  if (!code) return std::nullopt;
  text = rest;
  return static_cast<char>(*code);
}

std::string QuoteForC(std::string_view text) {
  std::string out = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || (c == '?' && out.back() == '?')) {
      Append(out, '\\', c);
    } else if (IsPrintable(c)) {
      out += c;
    } else if (const size_t index = kEscapedControls.find(c); index != std::string_view::npos) {
      Append(out, '\\', kEscapeLetters[index]);
    } else {
      Append(out, '\\', FixedDigits(static_cast<uint8_t>(c), 8, 3));
    }
  }
  return out + '"';
}

std::string QuoteForJson(std::string_view text) {
  return QuoteUtf8(text, [](char32_t code) -> std::string {
    if (code == '\n') return "\\n";
    if (code == '\t') return "\\t";
    return Concat("\\u", FixedDigits(code, 16, 4));
  });
}

std::string QuoteForDot(std::string_view text) {
  std::string without_entities;  // Graphviz would show `&lt;` as `<`.
  for (size_t i = 0; i < text.size(); ++i) {
    without_entities += text[i];
    const bool entity =
        text[i] == '&' && i + 1 < text.size() && (IsAlpha(text[i + 1]) || text[i + 1] == '#');
    if (entity) without_entities += "amp;";
  }
  return QuoteUtf8(without_entities, [](char32_t code) -> std::string {
    return code == '\n' ? "\\l" : Concat("\\\\x", FixedDigits(code, 16, 2));
  });
}

std::string QuoteForShell(std::string_view text) {
  const auto is_plain = [](char c) { return IsWordChar(c) || Contains("+,-./:@", c); };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  return Concat('\'', Join(Split(text, '\''), "'\\''"), '\'');
}

}  // namespace pwb
