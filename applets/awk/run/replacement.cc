#include "applets/awk/run/replacement.h"

#include "core/text/strings.h"

namespace pwb::awk {

Replacement Replacement::ForSub(const Value& string) {
  const Text text = string.text();
  Replacement replacement;
  size_t begin = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '&') replacement.Add(text.Slice(std::exchange(begin, at + 1), at), 0);
    if (text[at] != '\\') continue;
    const Text rest = text.From(at + 1);
    const bool has_two = rest.starts_with("\\\\&") || rest.starts_with("\\\\\\");
    if (!has_two && !rest.starts_with("\\&") && !rest.starts_with('&')) continue;
    for (int escapes = has_two ? 2 : 1; escapes > 0; --escapes, at += 2)
      replacement.Add(text.Slice(std::exchange(begin, at + 1), at), kNoGroup);
    --at;
  }
  replacement.Finish(string, begin);
  return replacement;
}

Replacement Replacement::ForGensub(const Value& string) {
  const Text text = string.text();
  Replacement replacement;
  size_t begin = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '&') replacement.Add(text.Slice(std::exchange(begin, at + 1), at), 0);
    if (text[at] != '\\' || at + 1 == text.size()) continue;
    const bool is_group = IsDigit(text[at + 1]);
    replacement.Add(text.Slice(begin, at),
                    is_group ? static_cast<size_t>(DigitValue(text[at + 1])) : kNoGroup);
    begin = is_group ? at + 2 : at + 1;
    ++at;
  }
  replacement.Finish(string, begin);
  return replacement;
}

void Replacement::Add(Text literal, size_t group) {
  pieces_.push_back({literal, group});
  uses_groups_ |= group != 0 && group != kNoGroup;
}

void Replacement::Finish(const Value& string, size_t rest_begin) {
  string_ = string;
  if (rest_begin < string.text().size()) Add(string.text().From(rest_begin), kNoGroup);
}

}  // namespace pwb::awk
