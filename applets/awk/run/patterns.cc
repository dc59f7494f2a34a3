#include "applets/awk/run/patterns.h"

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

// Characters that stand for themselves in a regex, whether or not it ignores case.
constexpr std::string_view kPlainPunctuation = " \t!\"#%&',-:;<=>@_`~";

regex::Syntax SyntaxOf(const Settings& settings, bool ignores_case) {
  return {.dialect = regex::Dialect::kAwk,
          .encoding = settings.utf8 ? regex::Encoding::kUtf8 : regex::Encoding::kBytes,
          .ignore_case = ignores_case,
          .intervals = settings.intervals};
}

Error Quoting(const Error& error, std::string_view pattern) {
  constexpr size_t kLongestQuoted = 80;  // A line of a terminal.
  return error.WithMessage(Concat(error.message(), ": /", pattern.substr(0, kLongestQuoted),
                                  pattern.size() > kLongestQuoted ? ".../" : "/"));
}

}  // namespace

Patterns::Patterns(const Settings& settings)
    : settings_(settings),
      exact_(SyntaxOf(settings, false), regex::ReadyFor::kAsciiText),
      caseless_(SyntaxOf(settings, true), regex::ReadyFor::kAsciiText) {}

regex::SharedRegex Patterns::CompileForAscii(std::string_view pattern) {
  try {
    return (ignores_case_ ? caseless_ : exact_).Get(pattern);
  } catch (const Error& error) {
    throw Quoting(error, pattern);
  }
}

// Any question about its searches makes a regex compile what it has put off.
void Patterns::MakeReadyForAnyText(regex::Regex& regex) {
  try {
    regex.has_clues();
  } catch (const Error& error) {
    throw Quoting(error, regex.pattern());
  }
}

regex::SharedRegex Patterns::Compile(std::string_view pattern) {
  regex::SharedRegex regex = CompileForAscii(pattern);
  MakeReadyForAnyText(*regex);
  return regex;
}

regex::SharedRegex Patterns::Compile(const RegexConstant& constant) {
  try {
    return Compile(constant.pattern);
  } catch (const Error& error) {
    throw error.At(constant.location.position());
  }
}

Splitter Patterns::SplitterFor(const Value& separator, bool newline_separates) {
  Text text = separator.text();
  if (text.empty()) return Splitter::IntoCharacters(settings_.utf8);
  if (separator.tag() == Value::kRegex) {
    const bool is_one_byte = text.size() == 1 && Contains(kPlainPunctuation, text[0]);
    return is_one_byte ? Splitter::AtByte(text[0], text[0]) : Splitter::AtMatches(Compile(text));
  }
  if (settings_.traditional) text = text.Slice(0, DecodeChar(text, settings_.utf8).size);
  if (text == " ") return {};
  if (text.size() == 1) return Splitter::AtByte(text[0], newline_separates ? '\n' : text[0]);
  const bool is_one_character = DecodeChar(text, settings_.utf8).size == text.size();
  return Splitter::AtMatches(
      Compile(Concat(std::string_view(text), is_one_character && newline_separates ? "|\n" : "")));
}

RecordSeparator Patterns::RecordSeparatorFor(const Value& separator) {
  const Text text = separator.text();
  if (text.empty()) return {.kind = RecordSeparator::Kind::kParagraph};
  if (text.size() == 1 && separator.tag() != Value::kRegex) return {.byte = text[0]};
  return {.kind = RecordSeparator::Kind::kRegex, .regex = Compile(text)};
}

std::string DumpRegexes(const Program& program, const Settings& settings) {
  Patterns patterns(settings);
  std::string out;
  for (const RegexConstant& constant : program.regex_constants)
    Append(out, '/', constant.pattern, "/\n", patterns.Compile(constant)->Dump());
  return out;
}

}  // namespace pwb::awk
