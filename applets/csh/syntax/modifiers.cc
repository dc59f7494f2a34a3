#include "applets/csh/syntax/modifiers.h"

#include "core/base/check.h"
#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

constexpr std::string_view kVariableModifiers = "htreulqQxs";
constexpr std::string_view kHistoryModifiers = "htreulqxs&p";

// False if the line ends first. A backslash quotes the delimiter.
bool TakeUntilDelimiter(Cursor& cursor, char delimiter, std::string& out) {
  while (!cursor.AtEnd() && !cursor.At('\n')) {
    if (cursor.Accept(delimiter)) return true;
    if (cursor.rest().size() > 1 && cursor.At('\\') && cursor.Peek(1) == delimiter) cursor.Skip();
    out += cursor.TakeByte();
  }
  return false;
}

bool ReplaceText(const Modifier& modifier, std::string& word) {
  const std::string& old_text = modifier.old_text;
  size_t found = old_text.empty() ? std::string::npos : word.find(old_text);
  if (found == std::string::npos) return false;
  std::string result;
  size_t copied = 0;
  do {
    result.append(word, copied, found - copied).append(modifier.new_text);
    copied = found + old_text.size();
    found = modifier.repeatedly ? word.find(old_text, copied) : std::string::npos;
  } while (found != std::string::npos);
  word = result.append(word, copied);
  return true;
}

bool ChangeCase(const Modifier& modifier, std::string& word) {
  std::string result;
  bool changed = false;
  std::string_view rest = word;
  while (!rest.empty() && (modifier.repeatedly || !changed)) {
    const DecodedChar c = DecodeChar(rest);
    const char32_t other = modifier.letter == 'u' ? UpperCaseOf(c.code) : LowerCaseOf(c.code);
    changed |= other != c.code;
    AppendUtf8(result, other);
    rest.remove_prefix(c.size);
  }
  word = result.append(rest);
  return changed;
}

void KeepPathPart(const Modifier& modifier, std::string& word) {
  std::string_view part = PathPart(modifier.letter, word);
  for (size_t before = word.size(); modifier.repeatedly && part.size() != before;) {
    before = part.size();
    part = PathPart(modifier.letter, part);
  }
  word = std::string(part);
}

// Without `g`, a modifier applies to the first word for which this holds.
bool IsSubject(const Modifier& modifier, std::string_view word) {
  if (modifier.letter == 's') return Contains(word, modifier.old_text);
  const bool needs_slash = modifier.letter == 'h' || modifier.letter == 't';
  return !needs_slash || Contains(word, '/');
}

bool ModifyWord(const Modifier& modifier, std::string& word, Quoting quoting) {
  switch (modifier.letter) {
    case 's': return ReplaceText(modifier, word);
    case 'u':
    case 'l': return ChangeCase(modifier, word);
    default: break;
  }
  // Once quoted, slashes and dots no longer divide a path.
  if (quoting == Quoting::kNone) {
    KeepPathPart(modifier, word);
  } else if (modifier.letter == 'e') {
    word.clear();
  }
  return true;
}

}  // namespace

bool TakeReplacement(Cursor& cursor, ModifierOwner owner, Modifier& modifier) {
  if (cursor.AtEnd() || IsAlnum(cursor.Peek()) || IsSpace(cursor.Peek())) return false;
  const char delimiter = cursor.TakeByte();
  const bool closed = TakeUntilDelimiter(cursor, delimiter, modifier.old_text) &&
                      TakeUntilDelimiter(cursor, delimiter, modifier.new_text);
  return closed || owner == ModifierOwner::kHistory;
}

std::optional<Modifier> TakeModifier(Cursor& cursor, ModifierOwner owner) {
  Cursor ahead = cursor;
  if (!ahead.Accept(':')) return std::nullopt;
  Modifier modifier;
  modifier.every_word = ahead.Accept('g');
  modifier.repeatedly = ahead.Accept('a');
  modifier.every_word = modifier.every_word || ahead.Accept('g');
  if (!ahead.AtAnyOf(owner == ModifierOwner::kHistory ? kHistoryModifiers : kVariableModifiers))
    return std::nullopt;
  modifier.letter = ahead.TakeByte();
  if (modifier.letter == 's' && !TakeReplacement(ahead, owner, modifier)) return std::nullopt;
  cursor = ahead;
  return modifier;
}

std::string_view PathPart(char letter, std::string_view path) {
  if (letter == 'h') return path.substr(0, path.rfind('/'));
  if (letter == 't') return path.substr(path.rfind('/') + 1);
  const size_t dot = path.find_last_of("./");
  const bool has_extension = dot != std::string_view::npos && path[dot] == '.';
  if (letter == 'r') return has_extension ? path.substr(0, dot) : path;
  PWB_CHECK(letter == 'e');
  return has_extension ? path.substr(dot + 1) : "";
}

bool ApplyModifier(const Modifier& modifier, std::span<std::string> words, Quoting& quoting) {
  switch (modifier.letter) {
    case 'q': quoting = Quoting::kWholeWords; return true;
    case 'Q': quoting = Quoting::kEvenEmptyWords; return true;
    case 'x': quoting = Quoting::kSplitAtBlanks; return true;
    default: break;
  }
  bool changed = false;
  for (std::string& word : words) {
    const bool takes_it = IsSubject(modifier, word);
    changed |= ModifyWord(modifier, word, quoting);
    if (takes_it && !modifier.every_word) break;
  }
  return changed;
}

}  // namespace pwb::csh
