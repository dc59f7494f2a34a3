#include "core/lang/source.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"
#include "test/unit/catch.h"

namespace pwb {

TEST_CASE("program text is the same however an editor saved it") {
  using namespace std::string_literals;
  for (const std::string& saved : {"é\r\nb"s, "é\rb\r"s, "\xEF\xBB\xBFé\nb\n"s,
                                   "\xFF\xFE\xE9\0\r\0\n\0b\0"s, "\xFE\xFF\0\xE9\0\n\0b"s}) {
    CHECK(Source::FromBytes("file", saved).text() == "é\nb\n");
  }
  CHECK(DecodeProgramText("caf\xE9\n") == "caf\xE9\n");
}

TEST_CASE("lone carriage returns end lines unless there are newlines, or the first is quoted") {
  CHECK(DecodeProgramText("a\rb") == "a\nb");
  CHECK(DecodeProgramText("a\r'b\r'\n") == "a\n'b\n'\n");
  CHECK(DecodeProgramText("don't\rb") == "don't\nb");
  CHECK(DecodeProgramText("x # \"\rb") == "x # \"\nb");
  for (const std::string kept : {"a\rb\nc", "tr -d '\r' a\r", "\"\\\"\r\"\n", "[\r]P"})
    CHECK(DecodeProgramText(kept) == kept);
}

TEST_CASE("only the first piece of a program can have lone carriage returns for line ends") {
  PiecewiseDecoder decoder;
  CHECK(decoder.Decode("a\rb\n") == "a\nb\n");
  CHECK(decoder.Decode("c\rd\r\n") == "c\rd\n");
}

TEST_CASE("every code point survives UTF-8") {
  int faults = 0;
  for (char32_t code = 0; code <= kLastCodePoint; code += 7) {
    if (IsSurrogate(code)) continue;
    std::string text;
    AppendUtf8(text, code);
    if (DecodeChar(text).code != code || DecodeLastChar(text).size != text.size()) ++faults;
  }
  CHECK(faults == 0);
}

TEST_CASE("each byte of a bad sequence is a character of its own") {
  CHECK(CountChars("a€") == 2);
  CHECK(CountChars("\xC0\xAF") == 2);      // Overlong.
  CHECK(CountChars("\xED\xA0\x80") == 3);  // A surrogate.
  CHECK(CountChars("\xE2\x82") == 2);      // Cut off.
  CHECK(PrefixSize("é€x", 2) == 5);
}

TEST_CASE("any bytes can be quoted") {
  CHECK(QuoteForC("a\"\\\n") == R"("a\"\\\n")");
  CHECK(QuoteForC("?\?/").find("?\?") == std::string::npos);
  CHECK(QuoteForJson("\x01é\xFF") == R"("\u0001é\udcff")");
  CHECK(QuoteForShell("plain.c") == "plain.c");
  CHECK(QuoteForShell("it's") == R"('it'\''s')");
}

TEST_CASE("an integer must fill its text and fit") {
  CHECK(ParseInteger("-9223372036854775808").value_or(0) == INT64_MIN);
  CHECK_FALSE(ParseInteger("9223372036854775808").has_value());
  CHECK_FALSE(ParseInteger("12x").has_value());
}

TEST_CASE("a swap of neighbours is one edit") {
  CHECK(EditDistance("mkae", "make") == 1);
  CHECK(EditDistance("", "awk") == 3);
}

}  // namespace pwb
