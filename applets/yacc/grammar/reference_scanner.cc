#include "applets/yacc/grammar/reference_scanner.h"

#include <algorithm>

#include "core/codegen/c_scanner.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

// Numbers beyond this are past any rule or stack, and are cut to it so that sums cannot overflow.
constexpr int64_t kFarthestPosition = 1'000'000'000;

std::string_view TakeWhile(std::string_view& text, bool (*belongs)(char)) {
  const std::string_view run =
      text.substr(0, std::ranges::find_if_not(text, belongs) - text.begin());
  text.remove_prefix(run.size());
  return run;
}

void TakeTag(std::string_view& text, Mention& mention) {
  int depth = 0;
  for (size_t at = 0; at < text.size() && text[at] != '$' && text[at] != '\n'; ++at) {
    if (text[at] == '<') ++depth;
    if (text[at] == '>' && text[at - 1] != '-' && --depth == 0) {
      mention.tag = Trim(text.substr(1, at - 1));
      return text.remove_prefix(at + 1);
    }
  }
}

// Takes what says which symbol is meant: `$`, a number, a name or `[name]`.
bool TakeSubject(std::string_view& text, Mention& mention) {
  if (ConsumePrefix(text, "$")) return true;
  if (ConsumePrefix(text, "[")) {
    mention.name = TakeWhile(
        text, [](char c) { return IsWordChar(c) || !IsAscii(c) || c == '.' || c == '-'; });
    return !mention.name.empty() && ConsumePrefix(text, "]");
  }
  const bool negative = ConsumePrefix(text, "-");
  if (const std::string_view digits = TakeWhile(text, IsDigit); !digits.empty()) {
    const int64_t number = std::min(ParseInteger(digits).value_or(INT64_MAX), kFarthestPosition);
    mention.number = static_cast<int>(negative ? -number : number);
    return true;
  }
  mention.name = TakeWhile(text, [](char c) { return IsWordChar(c) || !IsAscii(c); });
  return !negative && !mention.name.empty();
}

std::optional<Mention> ParseMention(std::string_view text, size_t offset) {
  Mention mention{offset, text};
  std::string_view rest = text.substr(1);
  if (!mention.is_location() && rest.starts_with('<')) TakeTag(rest, mention);
  if (!TakeSubject(rest, mention)) return std::nullopt;
  mention.text.remove_suffix(rest.size());
  return mention;
}

}  // namespace

std::vector<Mention> FindMentions(const Source& source, const Code& code, Reporter& reporter) {
  std::vector<Mention> mentions;
  for (size_t at = 0; at < code.text.size();) {
    const char c = code.text[at];
    const size_t offset = code.offset + at;
    size_t size = 1;
    if (c == '"' || c == '\'' || c == '/') {
      size = std::max(size, SkipCLiteralOrComment(source, offset) - offset);
    } else if (c != '$' && c != '@') {
      // Plain C.
    } else if (const std::optional<Mention> mention = ParseMention(code.text.substr(at), offset)) {
      size = mentions.emplace_back(*mention).text.size();
    } else {
      reporter.Warn(Warning::kOther, offset, Concat("stray '", c, '\''));
    }
    at += size;
  }
  return mentions;
}

}  // namespace pwb::yacc
