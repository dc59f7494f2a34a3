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
      parts_.back().literal.Append(c);
    }
  }
  if (parts_.back().literal.size() == 0) parts_.pop_back();
}

void Substitution::ParseEscape(Cursor& cursor, char delimiter) {
  if (cursor.Accept(delimiter)) {
    parts_.back().literal.Append(delimiter);
    return;
  }
  if (const std::optional<char> byte = cursor.TakeWith(TakeSedEscape)) {
    parts_.back().literal.Append(*byte);
    return;
  }
  const char c = cursor.TakeByte();
  if (IsDigit(c)) return AddGroup(static_cast<size_t>(DigitValue(c)));
  if (TryChangeCase(c)) return;
  // A last `\c` has no character to act on, and leaves its backslash.
  parts_.back().literal.Append(c == 'c' ? '\\' : c);
}

void Substitution::AddGroup(size_t group) {
  highest_group_ = std::max(highest_group_, group);
  parts_.back().group = group;
  parts_.push_back({.all = parts_.back().all});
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
  if (parts_.back().literal.size() > 0) parts_.push_back({.all = parts_.back().all});
  return parts_.back();
}

regex::Span Substitution::Apply(regex::Regex& regex, Text text, size_t long_text, Buffer& result) {
  size_t begin = 0;
  size_t copied = 0;
  int64_t count = 0;
  regex::ForEachMatch(regex, text, [&](regex::Span match) {
    ++count;
    if (count < occurrence) return true;
    if (match.begin >= long_text && count == occurrence && match.begin > text.size() / 2)
      begin = copied = match.begin;
    result.Append(text.Slice(copied, match.begin));
    groups_[0] = match;
    if (highest_group_ > 0) regex.Capture(text, match, groups_);
    Expand(text, result);
    copied = match.end;
    return is_global;
  });
  if (count < occurrence) return {};
  const Text rest = text.From(copied);
  if (rest.size() >= long_text && begin == 0 && rest.size() > result.size()) return {0, copied};
  result.Append(rest);
  return {begin, text.size()};
}

inline Text Substitution::GroupOf(const Part& part, Text text) const {
  if (part.group >= groups_.size()) return {};
  const regex::Span group = groups_[part.group];
  return group.matched() ? text.Slice(group.begin, group.end) : Text();
}

inline void Substitution::Expand(Text text, Buffer& result) const {
  if (changes_case_) return ExpandInCase(text, result);
  for (const Part& part : parts_) {
    result.Append(part.literal.text());
    if (part.group != kNoGroup) result.Append(GroupOf(part, text));
  }
}

void Substitution::ExpandInCase(Text text, Buffer& result) const {
  Case first = Case::kAsIs;  // It waits for a character, past any empty group.
  for (const Part& part : parts_) {
    if (part.first != Case::kAsIs) first = part.first;
    AppendInCase(part.literal.text(), part.all, first, result);
    AppendInCase(GroupOf(part, text), part.all, first, result);
  }
}

void Substitution::AppendInCase(std::string_view text, Case all, Case& first,
                                Buffer& result) const {
  while (!text.empty()) {
    const Case wanted = first != Case::kAsIs ? first : all;
    first = Case::kAsIs;
    if (wanted == Case::kAsIs) break;
    const auto [code, size] = DecodeChar(text, utf8_);
    if (size == 1) {
      result.Append(wanted == Case::kUpper ? ToUpper(text[0]) : ToLower(text[0]));
    } else {
      std::string changed;
      AppendUtf8(changed, wanted == Case::kUpper ? UpperCaseOf(code) : LowerCaseOf(code));
      result.Append(changed);
    }
    text.remove_prefix(size);
  }
  result.Append(text);
}

[[gnu::cold]] std::string Substitution::Dump() const {
  constexpr const char* kForAll[] = {"", "\\U", "\\L"};  // By Case.
  constexpr const char* kForFirst[] = {"", "\\u", "\\l"};
  std::string out;
  for (const Part& part : parts_) {
    Append(out, ' ', kForAll[static_cast<size_t>(part.all)],
           kForFirst[static_cast<size_t>(part.first)], QuoteForC(part.literal.text()));
    if (part.group != kNoGroup) Append(out, '\\', part.group);
  }
  Append(out, " flags=", occurrence, is_global ? "g" : "", prints_before_running ? "p" : "",
         runs ? "e" : "", prints ? "p" : "");
  return out;
}

}  // namespace pwb::sed
