#include "core/regex/char_run.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/bytes/scan.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

constexpr size_t kNoEnd = std::string_view::npos;

const Node& MemberOfRun(const Node& run) {
  return run.kind == Node::Kind::kRepeat ? run.child() : run;
}

}  // namespace

// An automaton lets an invalid byte in a set match a part of a valid character too.
bool IsCharRun(const Node& node) {
  const Node& member = MemberOfRun(node);
  if (member.kind != Node::Kind::kChars) return member.kind == Node::Kind::kBytes;
  return std::ranges::none_of(member.chars(), [](CodeRange range) {
    return range.first <= kRawByteBase + 0xFF && range.last >= kRawByteBase;
  });
}

CharRun::CharRun(const Node& node, ByteSet followers)
    : followers_(followers),
      chars_(MemberOfRun(node).chars()),
      bytes_(SingleBytesOf(MemberOfRun(node))) {
  PWB_CHECK(IsCharRun(node));
  if (node.kind == Node::Kind::kRepeat) {
    min_ = node.min;
    max_ = node.max;
  }
  ByteSet starts = SingleBytesOf(MemberOfRun(node));
  takes_any_byte_ = starts == ByteSet::All();
  if (!chars_.empty()) starts |= kLeadBytes;
  inner_followers_ = followers.Extract(starts);
  inner_follower_count_ = inner_followers_.size();
}

// 0 if there is none.
inline size_t CharRun::SizeOfMemberAt(std::string_view text, size_t position) const {
  if (position == text.size()) return 0;
  if (bytes_.Has(text[position])) return 1;
  if (chars_.empty() || static_cast<uint8_t>(text[position]) < 0x80) return 0;
  const DecodedChar c = DecodeMultibyte(text.substr(position));
  const auto range = std::ranges::lower_bound(chars_, c.code, {}, &CodeRange::last);
  return range != chars_.end() && range->first <= c.code ? c.size : 0;
}

inline size_t CharRun::Skip(std::string_view text, size_t position, uint32_t count) const {
  for (; count > 0; --count) {
    const size_t size = SizeOfMemberAt(text, position);
    if (size == 0) break;
    position += size;
  }
  return position;
}

inline size_t CharRun::SkipAll(std::string_view text, size_t position) const {
  if (takes_any_byte_) return text.size();
  for (;;) {
    while (position < text.size() && bytes_.Has(text[position])) ++position;
    const size_t size = SizeOfMemberAt(text, position);
    if (size == 0) return position;
    position += size;
  }
}

Span CharRun::Ends(std::string_view text, size_t position) const {
  for (uint32_t count = 0; count < min_; ++count) {
    const size_t size = SizeOfMemberAt(text, position);
    if (size == 0) return {};
    position += size;
  }
  return {position,
          max_ == kUnbounded ? SkipAll(text, position) : Skip(text, position, max_ - min_)};
}

size_t CharRun::EndBefore(char follower, std::string_view text, Span ends) {
  const size_t found = FindLastByte(ends.In(text), follower);
  return found == kNoEnd ? kNoEnd : ends.begin + found;
}

// No continuation byte is an inner follower of wide characters, so an end is never inside one.
size_t CharRun::ShorterEnd(std::string_view text, Span ends) const {
  if (inner_follower_count_ == 0) return kNoEnd;
  if (inner_follower_count_ == 1)
    return EndBefore(static_cast<char>(inner_followers_.First()), text, ends);
  for (size_t end = ends.end; end-- > ends.begin;) {
    if (inner_followers_.Has(static_cast<uint8_t>(text[end]))) return end;
  }
  return kNoEnd;
}

}  // namespace pwb::regex
