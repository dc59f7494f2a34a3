#include "applets/awk/run/characters.h"

#include <algorithm>

namespace pwb::awk {
namespace {

// Up to this many bytes, a text beyond ASCII is read again rather than remembered. A loop over the
// characters of lines of 8 to 100 took 1% fewer instructions at 16, and 16% more at 64.
constexpr size_t kShortWideText = 32;
// Up to this many bytes, a field is not kept as a string to remember that it is ASCII. Ten substr
// of each field of 20 to 1,000 bytes took 1% more instructions at 128, and 1% fewer at 512.
constexpr size_t kShortField = 256;
// This many characters from either end are found without an index. The loop over characters took
// the same number of instructions at 4, and 1% more at 16.
constexpr size_t kShortWalk = 8;

size_t OffsetFromEnd(Text text, size_t count) {
  for (; count > 0; --count) text.remove_suffix(DecodeLastChar(text).size);
  return text.size();
}

}  // namespace

// The same string each time for one field, so that what was found out about it lasts.
inline const Value& Characters::StringOf(const Value& value) {
  const Value& held = value.is_field() ? record_.Keep(value.field()) : value;
  if (held.has_string()) return held;
  converted_ = converter_.AsString(held);
  return converted_;
}

bool Characters::IsLongTextAscii(const Value& value, Text text) {
  if (value.is_field()) {
    // An assigned record is new to `record_`, but not to its string.
    if (const Value& held = converter_.Resolve(value); held.has_long_string())
      return held.string().IsAscii();
    input_.WindowIsAscii();  // If it is, the records that follow arrive known to be.
    if (record_.IsAscii()) return true;
  }
  const bool is_worth_keeping = value.Is(Value::Field(0)) || text.size() > kShortField;
  return is_worth_keeping ? StringOf(value).string().IsAscii() : AllAscii(text);
}

inline bool Characters::IsWorthRemembering(Text text) const {
  return text.size() > kShortWideText && remembers_;
}

size_t Characters::CountWide(const Value& value, Text text) {
  return IsWorthRemembering(text) ? StringOf(value).string().CountWide() : CountChars(text);
}

Text Characters::SliceWide(const Value& value, Text text, size_t skipped, size_t count) {
  const bool is_near = !IsWorthRemembering(text) || skipped <= kShortWalk;
  const Text rest =
      text.From(is_near ? PrefixSize(text, skipped) : OffsetOf(StringOf(value), skipped));
  if (count >= rest.size()) return rest;
  if (count == 1) return rest.Slice(0, DecodeChar(rest).size);
  if (!remembers_ || !String::IsLong(count)) return rest.Slice(0, PrefixSize(rest, count));
  // A long part is not read to find its end, which is mostly at or near that of the whole.
  return text.Slice(text.size() - rest.size(), OffsetOf(StringOf(value), skipped + count));
}

// The last characters need no index, which a string loses whenever it grows.
size_t Characters::OffsetOf(const Value& string, size_t skipped) {
  const Text text = string.text();
  if (string.string().is_wide_counted()) {
    const size_t count = string.string().CountWide();
    if (skipped + kShortWalk >= count) return OffsetFromEnd(text, count - std::min(skipped, count));
  }
  return IndexOf(string).PrefixSize(text, skipped);
}

CharacterIndex& Characters::IndexOf(const Value& string) {
  if (string.Is(lent_[0].string)) return lent_[0].index;
  if (string.has_long_string()) return string.string().character_index();
  auto* const lent = std::find_if(lent_.begin(), lent_.end() - 1, [&string](const LentIndex& one) {
    return one.string.Is(string);
  });
  if (!lent->string.Is(string)) {
    lent->string = string;
    lent->index.Clear();
  }
  for (auto* later = lent; later != lent_.begin(); --later) std::swap(later[-1], later[0]);
  return lent_[0].index;
}

}  // namespace pwb::awk
