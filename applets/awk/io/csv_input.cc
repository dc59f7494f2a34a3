#include "applets/awk/io/csv_input.h"

#include <string>

#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

// A file with CRs and no LF in so many bytes is taken to have none, which bounds the look ahead.
constexpr size_t kLongestSurvey = size_t{1} << 20;

// What the start of a file has outside quotes.
struct Survey {
  bool has_line_feed = false;
  bool has_return = false;
  // These two are about the first record.
  bool has_comma = false;
  std::optional<char> other_separator;
};

// It reads up to the first LF. A quote opens a field after anything that might be a separator.
Survey SurveyStart(std::string_view text, char separator) {
  Survey survey;
  bool is_quoted = false;
  char previous = separator;
  for (const char c : text.substr(0, kLongestSurvey)) {
    const bool may_open = previous == separator || Contains("\";\t\r", previous);
    previous = c;
    if (c == '"') is_quoted = !is_quoted && may_open;
    if (is_quoted) continue;
    if (c == '\n') {
      survey.has_line_feed = true;
      break;
    }
    survey.has_return |= c == '\r';
    if (survey.has_return) continue;
    survey.has_comma |= c == ',';
    if (c == ';' || c == '\t') survey.other_separator = c;
  }
  return survey;
}

// The X of a line `sep=X`, which may be in quotes.
std::optional<char> StatedSeparator(std::string_view line) {
  if (line.size() > 2 && line.starts_with('"') && line.ends_with('"'))
    line = line.substr(1, line.size() - 2);
  if (!ConsumePrefix(line, "sep=") && !ConsumePrefix(line, "SEP=")) return std::nullopt;
  return line.size() == 1 && line != "\"" ? std::optional(line[0]) : std::nullopt;
}

}  // namespace

std::optional<CsvStart> CsvInput::Examine(std::string_view text, bool is_whole,
                                          std::string_view name) {
  const size_t line_size = std::min(text.find_first_of("\r\n"), text.size());
  const std::optional<char> stated = StatedSeparator(text.substr(0, line_size));
  const char separator = given_.value_or(stated.value_or(','));
  const Survey survey = SurveyStart(text, separator);
  if (!survey.has_line_feed && !is_whole && text.size() < kLongestSurvey) return std::nullopt;
  const CsvDialect dialect{separator, survey.has_return && !survey.has_line_feed ? '\r' : '\n'};
  if (stated) {
    const size_t end_size = text.substr(line_size).starts_with("\r\n") ? 2 : 1;
    return CsvStart{dialect, std::min(line_size + end_size, text.size())};
  }
  if (!given_ && !survey.has_comma && survey.other_separator)
    SuggestSeparator(*survey.other_separator, name);
  return CsvStart{dialect};
}

void CsvInput::SuggestSeparator(char found, std::string_view name) {
  if (std::exchange(has_warned_, true)) return;
  diagnostics_.Warn({std::string(name)},
                    Concat("the first record has no comma, and so is one field; if ",
                           found == ';' ? "semicolons separate fields, give -F';'"
                                        : R"(tabs separate fields, give -F'\t')"));
}

}  // namespace pwb::awk
