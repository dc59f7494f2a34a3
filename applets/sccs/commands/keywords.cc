#include "applets/sccs/commands/keywords.h"

#include "applets/sccs/base/faults.h"
#include "core/bytes/scan.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

constexpr size_t kKeywordSize = 3;

size_t FindKeyword(std::string_view text, std::string_view letters) {
  for (size_t at = text.find('%'); at != std::string_view::npos; at = text.find('%', at + 1)) {
    if (at + 2 < text.size() && text[at + 2] == '%' && IsUpper(text[at + 1]) &&
        Contains(letters, text[at + 1]))
      return at;
  }
  return std::string_view::npos;
}

// Flag s confines keywords to that many first lines.
size_t LastScannedLine(const History& history) {
  const uint32_t lines = ParseNumber(Trim(history.Value(Flag::kScannedLines))).value_or(0);
  return lines == 0 ? SIZE_MAX : lines;
}

bool HasKeyword(const History& history, const Runs& text) {
  const std::string_view required = history.Value(Flag::kKeywordsRequired);
  for (const Run& run : text) {
    const size_t at =
        required.empty() ? FindKeyword(run.text, kKeywordLetters) : run.text.find(required);
    if (at == std::string_view::npos) continue;
    if (!history.Has(Flag::kScannedLines)) return true;
    size_t line = 1 + CountByte(run.text.substr(0, at), '\n');
    for (const Run& earlier : std::span(text.data(), &run)) line += CountByte(earlier.text, '\n');
    return line <= LastScannedLine(history);
  }
  return false;
}

}  // namespace

void CheckKeywords(const Session& session, const History& history, const Runs& text) {
  if (history.encoded() || HasKeyword(history, text)) return;
  if (history.Has(Flag::kKeywordsRequired)) Fail(Fault::kKeywordsRequired);
  session.WriteToStderr(Describe(Fault::kNoKeywords) + '\n');
}

KeywordExpander::KeywordExpander(const SFile& file, const Delta& retrieved, const Delta& newest,
                                 std::optional<std::string_view> what_string)
    : file_(file),
      retrieved_(retrieved),
      newest_(newest),
      what_string_(what_string),
      letters_(file.history().Has(Flag::kExpandOnly) ? file.history().Value(Flag::kExpandOnly)
                                                     : kKeywordLetters),
      last_line_(LastScannedLine(file.history())) {}

std::string_view KeywordExpander::TakePlain(std::string_view& lines) {
  std::string_view plain = lines.substr(0, FindKeyword(lines, letters_));
  line_ += CountByte(plain, '\n');
  if (line_ > last_line_) plain = lines;
  lines.remove_prefix(plain.size());
  return plain;
}

std::string KeywordExpander::TakeValue(std::string_view& lines) {
  const char letter = lines[1];
  lines.remove_prefix(kKeywordSize);
  return ValueOf(letter);
}

void KeywordExpander::Write(std::string_view lines, GatheringWriter& out) {
  while (!lines.empty()) {
    out.Refer(TakePlain(lines));
    if (!lines.empty()) out.Copy(TakeValue(lines));
  }
}

std::string KeywordExpander::Expand(std::string_view lines) {
  std::string text;
  while (!lines.empty()) {
    text += TakePlain(lines);
    if (!lines.empty()) text += TakeValue(lines);
  }
  return text;
}

std::string KeywordExpander::ValueOf(char letter) {
  const Sid& sid = retrieved_.sid;
  switch (letter) {
    case 'A':
      return Concat(kWhatMark, ValueOf('Y'), ' ', file_.module(), ' ', sid.ToString(), kWhatMark);
    case 'B': return Concat(sid.branch);
    case 'C': return Concat(line_);
    case 'D': return Now().YearFirst();
    case 'E': return newest_.date.YearFirst();
    case 'F': return std::string(BaseName(file_.names().s_file()));
    case 'G': return newest_.date.MonthFirst();
    case 'H': return Now().MonthFirst();
    case 'I': return sid.ToString();
    case 'L': return Concat(sid.level);
    case 'M': return file_.module();
    case 'P': return file_.names().AbsolutePath();
    case 'Q': return std::string(file_.history().Value(Flag::kUserText));
    case 'R': return Concat(sid.release);
    case 'S': return Concat(sid.sequence);
    case 'T': return Now().Time();
    case 'U': return newest_.date.Time();
    case 'W':
      return what_string_ ? std::string(*what_string_)
                          : Concat(kWhatMark, file_.module(), '\t', sid.ToString());
    case 'Y': return std::string(file_.history().Value(Flag::kType));
    case 'Z': return std::string(kWhatMark);
    default: return Concat('%', letter, '%');  // Flag y may list another program's letters.
  }
}

const Date& KeywordExpander::Now() {
  if (!now_) now_ = Date::Now();
  return *now_;
}

const Delta& NewestApplied(const History& history, const Version& version, const Delta& fallback) {
  for (size_t index = version.size(); index-- > 0;) {
    if (IsApplied(version[index])) return history.deltas[index];
  }
  return fallback;
}

}  // namespace pwb::sccs
