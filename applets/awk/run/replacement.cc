#include "applets/awk/run/replacement.h"

#include "core/text/strings.h"

namespace pwb::awk {

// Each backslash that quotes is dropped, and the character after it is passed over unread.
Replacement Replacement::ForSub(const Value& string) {
  Replacement replacement;
  replacement.string_ = string;
  const Text text = string.text();
  for (size_t at = 0; at < text.size();) {
    const Text rest = text.From(at);
    if (rest.starts_with(R"(\\\&)") || rest.starts_with(R"(\\\\)")) {
      replacement.Cut(at, 1);
      replacement.Cut(at + 2, 1);
      at += 4;
    } else if (rest.starts_with(R"(\\&)") || rest.starts_with(R"(\&)")) {
      replacement.Cut(at, 1);
      at += 2;
    } else {
      if (rest.starts_with('&')) replacement.Cut(at, 1, 0);
      ++at;
    }
  }
  replacement.Finish();
  return replacement;
}

Replacement Replacement::ForPosixSub(const Value& string) {
  Replacement replacement;
  replacement.string_ = string;
  const Text text = string.text();
  for (size_t at = 0; at < text.size(); ++at) {
    const Text rest = text.From(at);
    if (rest.starts_with('&')) replacement.Cut(at, 1, 0);
    if (rest.starts_with(R"(\\)") || rest.starts_with(R"(\&)")) replacement.Cut(at++, 1);
  }
  replacement.Finish();
  return replacement;
}

Replacement Replacement::ForGensub(const Value& string) {
  Replacement replacement;
  replacement.string_ = string;
  const Text text = string.text();
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '&') replacement.Cut(at, 1, 0);
    if (text[at] != '\\' || at + 1 == text.size()) continue;
    if (const char quoted = text[at + 1]; IsDigit(quoted)) {
      replacement.Cut(at, 2, static_cast<size_t>(DigitValue(quoted)));
    } else {
      replacement.Cut(at, 1);
    }
    ++at;
  }
  replacement.Finish();
  return replacement;
}

void Replacement::Cut(size_t at, size_t size, size_t group) {
  pieces_.push_back({string_.text().Slice(literal_begin_, at), group});
  literal_begin_ = at + size;
  uses_groups_ |= group != 0 && group != kNoGroup;
}

void Replacement::Finish() {
  const size_t size = string_.text().size();
  if (literal_begin_ < size) Cut(size, 0);
}

}  // namespace pwb::awk
