#include "applets/sed/substitution.h"

#include <algorithm>
#include <utility>

#include "core/text/char_class.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::sed {

Substitution::Substitution(std::string_view replacement, char delimiter, bool utf8) : utf8_(utf8) {
  while (!replacement.empty()) {
    const char c = std::exchange(replacement, replacement.substr(1)).front();
    if (c == '&') {
      AddGroup(0);
    } else if (c == '\\' && !replacement.empty()) {
      ParseEscape(replacement, delimiter);
    } else {
      parts_.back().literal += c;
    }
  }
  if (parts_.back().literal.empty()) parts_.pop_back();
}

void Substitution::ParseEscape(std::string_view& rest, char delimiter) {
  const char c = rest.front();
  if (const std::optional<char> byte = c == delimiter ? std::nullopt : TakeSedEscape(rest)) {
    parts_.back().literal += *byte;
    return;
  }
  rest.remove_prefix(1);
  if (c != delimiter && IsDigit(c)) return AddGroup(c - '0');
  if (c != delimiter && Contains("ULEul", c)) return ChangeCase(c);
  // A last `\c` has no character to act on, and leaves its backslash.
  parts_.back().literal += c == 'c' && c != delimiter ? '\\' : c;
}

void Substitution::AddGroup(int group) {
  highest_group_ = std::max<size_t>(highest_group_, group);
  parts_.back().group = group;
  parts_.push_back({.literal = "", .all = parts_.back().all});
}

void Substitution::ChangeCase(char letter) {
  changes_case_ = true;
  if (!parts_.back().literal.empty()) parts_.push_back({.literal = "", .all = parts_.back().all});
  Case& setting = IsLower(letter) ? parts_.back().first : parts_.back().all;
  setting = ToUpper(letter) == 'U' ? Case::kUpper : Case::kLower;
  if (letter == 'E') setting = Case::kAsIs;
}

// An empty match counts only where no other has just ended.
bool Substitution::Apply(regex::Regex& regex, std::string_view text, std::string& result) {
  size_t copied = 0;
  size_t previous_end = std::string_view::npos;
  int64_t count = 0;
  for (size_t from = 0; from <= text.size();) {
    const regex::Span match = regex.Find(text, from);
    if (!match.matched()) break;
    from = match.end;
    if (match.size() == 0)
      from += from < text.size() ? DecodeChar(text.substr(from), utf8_).size : 1;
    if (std::exchange(previous_end, match.end) == match.end || ++count < occurrence) continue;
    if (count == occurrence) result.clear();
    result.append(text.data() + copied, match.begin - copied);
    groups_[0] = match;
    if (highest_group_ > 0) regex.Capture(text, match, groups_);
    Expand(text, result);
    copied = match.end;
    if (!is_global) break;
  }
  if (count < occurrence) return false;
  result.append(text.data() + copied, text.size() - copied);
  return true;
}

void Substitution::Expand(std::string_view text, std::string& result) const {
  Case first = Case::kAsIs;  // It waits for a character, past any empty group.
  for (const Part& part : parts_) {
    const auto index = static_cast<size_t>(part.group);
    const std::string_view group = index < groups_.size() ? groups_[index].In(text) : "";
    if (changes_case_) {
      if (part.first != Case::kAsIs) first = part.first;
      AppendInCase(part.literal, part.all, first, result);
      AppendInCase(group, part.all, first, result);
    } else {
      if (!part.literal.empty()) result += part.literal;
      if (!group.empty()) result += group;
    }
  }
}

void Substitution::AppendInCase(std::string_view text, Case all, Case& first,
                                std::string& result) const {
  while (!text.empty()) {
    const Case wanted = first != Case::kAsIs ? std::exchange(first, Case::kAsIs) : all;
    if (wanted == Case::kAsIs) break;
    const auto [code, size] = DecodeChar(text, utf8_);
    if (size == 1) {
      result += wanted == Case::kUpper ? ToUpper(text[0]) : ToLower(text[0]);
    } else {
      AppendUtf8(result, wanted == Case::kUpper ? UpperCaseOf(code) : LowerCaseOf(code));
    }
    text.remove_prefix(size);
  }
  result += text;
}

}  // namespace pwb::sed
