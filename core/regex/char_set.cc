#include "core/regex/char_set.h"

#include <algorithm>

#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

constexpr char32_t kLastAscii = 0x7F;
constexpr CodeRange kSurrogates = {0xD800, 0xDFFF};

}  // namespace

void CharSet::Add(CodeRange range) {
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

void CharSet::Add(const CharSet& other) {
  for (const CodeRange range : other.ranges_) Add(range);
}

void CharSet::Add(CharClass named) {
  for (const CodeRange range : CharClassRanges(named)) {
    if (encoding_ == Encoding::kUtf8) {
      Add(range);
    } else if (range.first <= kLastAscii) {
      Add({range.first, std::min(range.last, kLastAscii)});
    }
  }
}

void CharSet::AddOtherCases() {
  for (CodeRange range : std::vector(ranges_)) {
    if (encoding_ == Encoding::kBytes) range.last = std::min(range.last, kLastAscii);
    for (const char32_t other : OtherCasesIn(range)) {
      if (encoding_ != Encoding::kBytes || other <= kLastAscii) Add(other);
    }
  }
}

void CharSet::Remove(CodeRange range) {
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
  for (const CodeRange range : other.ranges_) Remove(range);
}

void CharSet::Negate() {
  CharSet all(encoding_);
  all.Add({0, encoding_ == Encoding::kUtf8 ? kLastCodePoint : 0xFF});
  all.Remove(*this);
  *this = std::move(all);
}

}  // namespace pwb::regex
