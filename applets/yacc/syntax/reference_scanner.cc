#include "applets/yacc/syntax/reference_scanner.h"

#include <algorithm>

#include "applets/yacc/syntax/scanner.h"
#include "core/base/concat.h"
#include "core/bytes/byte_set.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/cursor.h"
#include "core/lang/location.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

// Numbers beyond this are past any rule or stack, and are cut to it so that sums cannot overflow.
constexpr uint64_t kFarthestPosition = 1'000'000'000;

bool IsInPlainName(char c) { return IsWordChar(c) || !IsAscii(c); }
bool IsInBracketedName(char c) { return IsInPlainName(c) || c == '.' || c == '-'; }

bool TakeTag(Cursor& cursor, Mention& mention) {
  const size_t start = cursor.offset();
  if (!SkipTag(cursor, "$\n")) return false;
  const std::string_view bracketed = cursor.Since(start);
  mention.tag = Trim(bracketed.substr(1, bracketed.size() - 2));
  return true;
}

// Takes what says which symbol is meant: `$`, a number, a name or `[name]`.
bool TakeSubject(Cursor& cursor, Mention& mention) {
  if (cursor.Accept('$')) return true;
  if (cursor.Accept('[')) {
    mention.name = cursor.TakeWhile(IsInBracketedName);
    return !mention.name.empty() && cursor.Accept(']');
  }
  const bool negative = cursor.Accept('-');
  if (const std::optional<uint64_t> digits = cursor.TakeNumber(kFarthestPosition)) {
    const auto number = static_cast<int>(*digits);
    mention.number = negative ? -number : number;
    return true;
  }
  mention.name = cursor.TakeWhile(IsInPlainName);
  return !negative && !mention.name.empty();
}

// `text` starts with `$` or `@`, and stands at `location`.
std::optional<Mention> ParseMention(std::string_view text, SourceLocation location) {
  Mention mention{location, text};
  Cursor cursor(text);
  cursor.Skip();
  if (!mention.is_location() && cursor.At('<') && !TakeTag(cursor, mention)) return std::nullopt;
  if (!TakeSubject(cursor, mention)) return std::nullopt;
  mention.text = cursor.Since(0);
  return mention;
}

}  // namespace

std::vector<Mention> FindMentions(const Code& code, Reporter& reporter) {
  static constexpr ByteTable kMayStartSomething("$@\"'/");  // A mention, a literal or a comment.
  const Source& source = *code.location.source;
  std::vector<Mention> mentions;
  for (Cursor cursor(code.text);;) {
    cursor.Skip(kMayStartSomething.FindIn(cursor.rest()));
    if (cursor.AtEnd()) return mentions;
    const SourceLocation here{&source, code.location.offset + cursor.offset()};
    if (!cursor.At('$') && !cursor.At('@')) {
      const size_t literal_size = SkipCLiteralOrComment(source, here.offset) - here.offset;
      cursor.Skip(std::max<size_t>(literal_size, 1));
    } else if (const std::optional<Mention> mention = ParseMention(cursor.rest(), here)) {
      mentions.push_back(*mention);
      cursor.Skip(mention->text.size());
    } else {
      reporter.Warn(Warning::kOther, here, Concat("stray '", cursor.TakeByte(), '\''));
    }
  }
}

}  // namespace pwb::yacc
