#include "applets/sed/edits/transliteration.h"

#include <algorithm>
#include <numeric>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sort.h"
#include "core/lang/cursor.h"
#include "core/text/escape.h"
#include "core/text/utf8.h"

namespace pwb::sed {
namespace {

// The cursor is just after the backslash.
char TakeEscaped(Cursor& cursor, char delimiter) {
  if (cursor.Accept(delimiter)) return delimiter;
  // A last `\c` has no character to act on, and is left as it is.
  if (cursor.AtEnd() || cursor.rest() == "c") return '\\';
  if (const std::optional<char> byte = cursor.TakeWith(TakeSedEscape)) return *byte;
  return cursor.TakeByte();
}

std::string UnescapeList(std::string_view text, char delimiter) {
  std::string plain;
  for (Cursor cursor(text); !cursor.AtEnd();)
    plain += cursor.Accept('\\') ? TakeEscaped(cursor, delimiter) : cursor.TakeByte();
  return plain;
}

char32_t TakeCode(std::string_view& text) {
  const auto [code, size] = DecodeChar(text);
  text.remove_prefix(size);
  return code;
}

}  // namespace

Transliteration::Transliteration(std::string_view from, std::string_view to, char delimiter,
                                 bool utf8) {
  const std::string old_list = UnescapeList(from, delimiter);
  const std::string new_list = UnescapeList(to, delimiter);
  const bool is_bytewise = !utf8 || (IsAscii(old_list) && IsAscii(new_list));
  if (is_bytewise ? old_list.size() != new_list.size()
                  : CountChars(old_list) != CountChars(new_list))
    throw Error(ErrorKind::kSyntax, "strings for `y' command are different lengths");
  std::iota(bytes_.begin(), bytes_.end(), 0);
  if (is_bytewise) {
    for (size_t i = 0; i < old_list.size(); ++i)
      bytes_[static_cast<uint8_t>(old_list[i])] = new_list[i];
    return;
  }
  for (from = old_list, to = new_list; !from.empty();)
    characters_.emplace_back(TakeCode(from), TakeCode(to));
  SortCompactly(characters_);
}

void Transliteration::Apply(std::string_view text, Buffer& result) const {
  if (characters_.empty()) {
    std::ranges::transform(text, result.Extend(text.size()),
                           [this](char c) { return bytes_[static_cast<uint8_t>(c)]; });
    return;
  }
  std::string changed;
  while (!text.empty()) {
    const char32_t code = TakeCode(text);
    const auto entry = std::ranges::lower_bound(characters_, std::pair(code, char32_t{0}));
    AppendUtf8(changed, entry != characters_.end() && entry->first == code ? entry->second : code);
  }
  result.Append(changed);
}

[[gnu::cold]] std::string Transliteration::Dump() const {
  std::string from;
  for (size_t byte = 0; byte < bytes_.size(); ++byte) {
    if (bytes_[byte] != static_cast<char>(byte)) from += static_cast<char>(byte);
  }
  for (const auto& [code, replacement] : characters_) AppendUtf8(from, code);
  Buffer to;
  Apply(from, to);
  return Concat(QuoteForC(from), ' ', QuoteForC(to.text()));
}

}  // namespace pwb::sed
