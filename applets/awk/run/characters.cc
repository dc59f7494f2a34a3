#include "applets/awk/run/characters.h"

#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

constexpr size_t kWorthFollowing = 32;

}  // namespace

bool Characters::IsLongTextAscii(const Value& value, Text text) {
  if (value.is_field() && record_.IsAscii()) return true;
  const Value* const stored = value.is_field() ? record_.Stored(value.field()) : nullptr;
  return stored != nullptr && stored->has_string() ? stored->string().IsAscii() : AllAscii(text);
}

void Characters::Follow(const Value& value) {
  Value string = converter_.AsString(value);
  if (string.Is(followed_)) return;
  followed_ = std::move(string);
  count_.reset();
  index_ = offset_ = 0;
}

size_t Characters::CountWide(const Value& value, Text text) {
  if (text.size() < kWorthFollowing) return CountChars(text);
  Follow(value);
  if (!count_) count_ = CountChars(text);
  return *count_;
}

Text Characters::SliceWide(const Value& value, Text text, size_t skipped, size_t count) {
  if (text.size() < kWorthFollowing) {
    text = text.From(PrefixSize(text, skipped));
    return text.Slice(0, PrefixSize(text, count));
  }
  Follow(value);
  if (skipped < index_ / 2) index_ = offset_ = 0;
  for (; index_ > skipped; --index_) offset_ -= DecodeLastChar(text.Slice(0, offset_)).size;
  for (; index_ < skipped && offset_ < text.size(); ++index_)
    offset_ += DecodeChar(text.From(offset_)).size;
  text = text.From(offset_);
  return text.Slice(0, PrefixSize(text, count));
}

}  // namespace pwb::awk
