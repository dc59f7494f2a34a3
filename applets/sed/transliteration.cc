#include "applets/sed/transliteration.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/text/escape.h"
#include "core/text/utf8.h"

namespace pwb::sed {
namespace {

std::string UnescapeList(std::string_view text, char delimiter) {
  std::string plain;
  while (!text.empty()) {
    const char c = std::exchange(text, text.substr(1)).front();
    if (c != '\\' || text.empty() || (text == "c" && delimiter != 'c')) {
      plain += c;
    } else if (const std::optional<char> byte =
                   text[0] == delimiter ? std::nullopt : TakeSedEscape(text)) {
      plain += *byte;
    } else {
      plain += text[0];
      text.remove_prefix(1);
    }
  }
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
    throw Error("strings for `y' command are different lengths");
  std::iota(bytes_.begin(), bytes_.end(), 0);
  if (is_bytewise) {
    for (size_t i = 0; i < old_list.size(); ++i)
      bytes_[static_cast<uint8_t>(old_list[i])] = new_list[i];
    return;
  }
  for (from = old_list, to = new_list; !from.empty();)
    characters_.emplace_back(TakeCode(from), TakeCode(to));
  std::ranges::sort(characters_);
}

void Transliteration::Apply(std::string_view text, std::string& result) const {
  if (characters_.empty()) {
    result.resize(text.size());
    std::ranges::transform(text, result.begin(),
                           [this](char c) { return bytes_[static_cast<uint8_t>(c)]; });
    return;
  }
  for (result.clear(); !text.empty();) {
    const char32_t code = TakeCode(text);
    const auto entry = std::ranges::lower_bound(characters_, std::pair(code, char32_t{0}));
    AppendUtf8(result, entry != characters_.end() && entry->first == code ? entry->second : code);
  }
}

}  // namespace pwb::sed
