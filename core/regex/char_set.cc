#include "core/regex/char_set.h"

#include <algorithm>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

constexpr char32_t kLastAscii = 0x7F;
constexpr CodeRange kSurrogates = {0xD800, 0xDFFF};

}  // namespace

// Precedes every change that is made in place.
void CharSet::CopyClass() {
  if (!whole_class_) return;
  const std::span<const CodeRange> table = CharClassRanges(*whole_class_);
  ranges_.assign(table.begin(), table.end());
  whole_class_.reset();
}

void CharSet::Add(CodeRange range) {
  CopyClass();
  if (range.first < kSurrogates.first && range.last > kSurrogates.last) {
    Add({range.first, kSurrogates.first - 1});
    range.first = kSurrogates.last + 1;
  } else if (!IsRawByte(range.first) && IsRawByte(range.last)) {  // As in [\001-\377].
    if (range.first <= kLastAscii) Add({range.first, kLastAscii});
    range.first = kRawByteBase + kLastAscii + 1;
  }
  const auto first =
      std::ranges::partition_point(ranges_, [&](CodeRange r) { return r.last + 1 < range.first; });
  auto end = first;
  for (; end != ranges_.end() && end->first <= range.last + 1; ++end) {
    range = {std::min(range.first, end->first), std::max(range.last, end->last)};
  }
  ranges_.insert(ranges_.erase(first, end), range);
}

// One pass over both, since a Unicode class has hundreds of ranges.
void CharSet::AddSorted(std::span<const CodeRange> more) {
  if (more.empty()) return;
  std::vector<CodeRange> merged(ranges().size() + more.size());
  std::ranges::merge(ranges(), more, merged.begin());
  auto last = merged.begin();
  for (const CodeRange range : merged) {
    if (range.first > last->last + 1) *++last = range;
    last->last = std::max(last->last, range.last);
  }
  merged.erase(last + 1, merged.end());
  ranges_ = std::move(merged);
  whole_class_.reset();
}

void CharSet::Add(const CharSet& other) { AddSorted(other.ranges()); }

void CharSet::Add(CharClass named) {
  if (encoding_ == Encoding::kUtf8 && ranges().empty()) {
    whole_class_ = named;
    return;
  }
  if (encoding_ == Encoding::kUtf8) return AddSorted(CharClassRanges(named));
  for (const CodeRange range : CharClassRanges(named)) {
    if (range.first > kLastAscii) break;
    Add({range.first, std::min(range.last, kLastAscii)});
  }
}

void CharSet::AddOtherCases() {
  if (encoding_ == Encoding::kUtf8) {
    for (const char32_t other : OtherCasesIn(ranges())) Add(other);
    return;
  }
  for (const CodeRange range : std::vector(ranges_)) {
    for (char32_t code = range.first; code <= std::min(range.last, kLastAscii); ++code) {
      Add(static_cast<char32_t>(ToLower(static_cast<char>(code))));
      Add(static_cast<char32_t>(ToUpper(static_cast<char>(code))));
    }
  }
}

void CharSet::Remove(CodeRange range) {
  CopyClass();
  auto first =
      std::ranges::partition_point(ranges_, [&](CodeRange r) { return r.last < range.first; });
  const auto end =
      std::ranges::partition_point(ranges_, [&](CodeRange r) { return r.first <= range.last; });
  if (first == end) return;
  const CodeRange touched{first->first, std::prev(end)->last};
  first = ranges_.erase(first, end);
  if (touched.last > range.last) first = ranges_.insert(first, {range.last + 1, touched.last});
  if (touched.first < range.first) ranges_.insert(first, {touched.first, range.first - 1});
}

void CharSet::Remove(const CharSet& other) {
  for (const CodeRange range : other.ranges()) Remove(range);
}

void CharSet::Negate() {
  CharSet all(encoding_);
  all.Add({0, encoding_ == Encoding::kUtf8 ? kLastCodePoint : 0xFF});
  all.Remove(*this);
  *this = std::move(all);
}

}  // namespace pwb::regex
