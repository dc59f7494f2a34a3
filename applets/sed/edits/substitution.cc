#include "applets/sed/edits/substitution.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/regex/matches.h"
#include "core/text/char_class.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::sed {

Substitution::Substitution(std::string_view replacement, char delimiter, bool utf8) : utf8_(utf8) {
  for (Cursor cursor(replacement); !cursor.AtEnd();) {
    const char c = cursor.TakeByte();
    if (c == '&') {
      AddGroup(0);
    } else if (c == '\\' && !cursor.AtEnd()) {
      ParseEscape(cursor, delimiter);
    } else {
      parts_.back().literal += c;
    }
  }
  if (parts_.back().literal.empty()) parts_.pop_back();
}

void Substitution::ParseEscape(Cursor& cursor, char delimiter) {
  if (cursor.Accept(delimiter)) {
    parts_.back().literal += delimiter;
    return;
  }
  if (const std::optional<char> byte = cursor.TakeWith(TakeSedEscape)) {
    parts_.back().literal += *byte;
    return;
  }
  const char c = cursor.TakeByte();
  if (IsDigit(c)) return AddGroup(static_cast<size_t>(DigitValue(c)));
  if (TryChangeCase(c)) return;
  // A last `\c` has no character to act on, and leaves its backslash.
  parts_.back().literal += c == 'c' ? '\\' : c;
}

void Substitution::AddGroup(size_t group) {
  highest_group_ = std::max(highest_group_, group);
  parts_.back().group = group;
  parts_.push_back({.literal = "", .all = parts_.back().all});
}

bool Substitution::TryChangeCase(char letter) {
  switch (letter) {
    case 'U': PartForCaseChange().all = Case::kUpper; return true;
    case 'L': PartForCaseChange().all = Case::kLower; return true;
    case 'E': PartForCaseChange().all = Case::kAsIs; return true;
    case 'u': PartForCaseChange().first = Case::kUpper; return true;
    case 'l': PartForCaseChange().first = Case::kLower; return true;
    default: return false;
  }
}

// A change holds from the start of a part.
Substitution::Part& Substitution::PartForCaseChange() {
  changes_case_ = true;
  if (!parts_.back().literal.empty()) parts_.push_back({.literal = "", .all = parts_.back().all});
  return parts_.back();
}

bool Substitution::Apply(regex::Regex& regex, std::string_view text, std::string& result) {
  size_t copied = 0;
  int64_t count = 0;
  regex::ForEachMatch(regex, text, [&](regex::Span match) {
    ++count;
    if (count < occurrence) return true;
    if (count == occurrence) result.clear();
    result.append(text.data() + copied, match.begin - copied);
    groups_[0] = match;
    if (highest_group_ > 0) regex.Capture(text, match, groups_);
    Expand(text, result);
    copied = match.end;
    return is_global;
  });
  if (count < occurrence) return false;
  result.append(text.data() + copied, text.size() - copied);
  return true;
}

void Substitution::Expand(std::string_view text, std::string& result) const {
  Case first = Case::kAsIs;  // It waits for a character, past any empty group.
  for (const Part& part : parts_) {
    const std::string_view group = part.group < groups_.size() ? groups_[part.group].In(text) : "";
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
    const Case wanted = first != Case::kAsIs ? first : all;
    first = Case::kAsIs;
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

[[gnu::cold]] std::string Substitution::Dump() const {
  constexpr const char* kForAll[] = {"", "\\U", "\\L"};  // By Case.
  constexpr const char* kForFirst[] = {"", "\\u", "\\l"};
  std::string out;
  for (const Part& part : parts_) {
    Append(out, ' ', kForAll[static_cast<size_t>(part.all)],
           kForFirst[static_cast<size_t>(part.first)], QuoteForC(part.literal));
    if (part.group != kNoGroup) Append(out, '\\', part.group);
  }
  Append(out, " flags=", occurrence, is_global ? "g" : "", prints_before_running ? "p" : "",
         runs ? "e" : "", prints ? "p" : "");
  return out;
}

}  // namespace pwb::sed
