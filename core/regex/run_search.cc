#include "core/regex/run_search.h"

#include <algorithm>

#include "core/base/cpu.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace pwb::regex {
namespace {

const Node& Unwrapped(const Node& node) {
  const bool wraps = node.kind == Node::Kind::kGroup || node.kind == Node::Kind::kConcat;
  return wraps && node.children.size() == 1 ? Unwrapped(node.child()) : node;
}

const Node* OneCharacter(const Node& node) {
  const Node& inner = Unwrapped(node);
  return inner.kind == Node::Kind::kBytes || inner.kind == Node::Kind::kChars ? &inner : nullptr;
}

// The character that `node` repeats without bound, at least `min` times.
const Node* RepeatedCharacter(const Node& node, uint32_t min) {
  const Node& inner = Unwrapped(node);
  const bool repeats =
      inner.kind == Node::Kind::kRepeat && inner.min == min && inner.max == kUnbounded;
  return repeats ? OneCharacter(inner.child()) : nullptr;
}

}  // namespace

std::optional<RunSearch> RunSearch::For(const Node& tree) {
  const Node& root = Unwrapped(tree);
  const Node* rest = RepeatedCharacter(root, 1);
  const Node* first = rest != nullptr ? rest : OneCharacter(root);
  if (root.kind == Node::Kind::kConcat && root.children.size() == 2) {
    rest = RepeatedCharacter(root.children[1], 0);
    if (rest != nullptr) first = OneCharacter(root.children[0]);
  }
  if (first == nullptr) return std::nullopt;
  RunSearch search;
  search.has_avx2_ = MayUseAvx2();
  search.Add(*first, kFirst);
  if (rest != nullptr) search.Add(*rest, kRest);
  return search;
}

// The search stops at any byte that may be part of a wide member: as a start, or as an end.
void RunSearch::Add(const Node& character, Membership membership) {
  has_wide_characters_ |= character.kind == Node::Kind::kChars;
  const ByteSet bytes = membership == kFirst ? FirstBytesOf(character) : SingleBytesOf(character);
  Rows& rows = membership == kFirst ? first_rows_ : rest_rows_;
  bytes.ForEach([&](uint8_t byte) {
    memberships_[byte] |= membership;
    rows[byte % 16 + byte / 0x80 * 16] |= static_cast<uint8_t>(1U << byte / 16 % 8);
  });
}

Span RunSearch::FindPortably(std::string_view text, size_t from) const {
  const auto is = [&](size_t at, Membership membership) {
    return (memberships_[static_cast<uint8_t>(text[at])] & membership) != 0;
  };
  while (from < text.size() && !is(from, kFirst)) ++from;
  if (from >= text.size()) return {};
  size_t end = from + 1;
  while (end < text.size() && is(end, kRest)) ++end;
  return {from, end};
}

#ifdef __x86_64__

namespace {

constexpr size_t kWindowSize = 32;

[[gnu::target("avx2")]] inline __m256i LoadSixteenRows(const uint8_t* rows) {
  return _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(rows)));
}

// Bit i is set if the byte at `at + i` is in the text and in the set. The text fills a window, and
// the last window is moved back to fit.
[[gnu::target("avx2")]] inline uint64_t MembersAt(std::string_view text, size_t at,
                                                  const uint8_t* rows) {
  const size_t window = std::min(at, text.size() - kWindowSize);
  const __m256i bytes = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text.data() + window));
  // A shuffle gives 0 for an index with its top bit set.
  const __m256i row =
      _mm256_shuffle_epi8(LoadSixteenRows(rows), bytes) |
      _mm256_shuffle_epi8(LoadSixteenRows(rows + 16), bytes ^ _mm256_set1_epi8(-128));
  const __m256i bit =
      _mm256_shuffle_epi8(_mm256_set1_epi64x(static_cast<int64_t>(0x8040201008040201)),
                          _mm256_srli_epi16(bytes, 4) & _mm256_set1_epi8(7));
  const auto members =
      static_cast<uint32_t>(_mm256_movemask_epi8(_mm256_cmpeq_epi8(row & bit, bit)));
  return uint64_t{members} >> (at - window);
}

}  // namespace

[[gnu::target("avx2")]] Span RunSearch::FindWithAvx2(std::string_view text, size_t from) const {
  for (size_t at = from; at < text.size(); at += kWindowSize) {
    const uint64_t firsts = MembersAt(text, at, first_rows_.data());
    if (firsts == 0) continue;
    const size_t begin = at + std::countr_zero(firsts);
    const uint64_t up_to_begin = firsts ^ (firsts - 1);
    size_t length = std::countr_one(MembersAt(text, at, rest_rows_.data()) | up_to_begin);
    while (length == kWindowSize)
      length = std::countr_one(MembersAt(text, at += kWindowSize, rest_rows_.data()));
    return {begin, at + length};
  }
  return {};
}

#endif

Span RunSearch::Find(std::string_view text, size_t from) const {
#ifdef __x86_64__
  if (text.size() >= kWindowSize && has_avx2_) return FindWithAvx2(text, from);
#endif
  return FindPortably(text, from);
}

}  // namespace pwb::regex
