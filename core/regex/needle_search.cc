#include "core/regex/needle_search.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/cpu.h"
#include "core/base/sort.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace pwb::regex {
namespace {

constexpr size_t kBucketCount = 8;

// The offsets that every needle has, those with the rarest bytes first.
std::vector<size_t> OffsetsByRarity(const Needles& needles, size_t shortest) {
  std::vector<std::pair<double, size_t>> scored;
  for (size_t offset = 0; offset < shortest; ++offset) {
    double total = 0;
    for (const Needle& needle : needles) total += Frequency(needle[offset]);
    scored.emplace_back(total, offset);
  }
  SortCompactly(scored);
  std::vector<size_t> offsets(scored.size());
  std::ranges::transform(scored, offsets.begin(), &std::pair<double, size_t>::second);
  return offsets;
}

bool NeedleStarts(const Needle& needle, std::string_view text) {
  if (needle.size() > text.size()) return false;
  for (size_t i = 0; i < needle.size(); ++i) {
    if (!needle[i].Has(static_cast<uint8_t>(text[i]))) return false;
  }
  return true;
}

}  // namespace

NeedleSearch::NeedleSearch(Needles needles)
    : needles_(std::move(needles)), has_avx2_(MayUseAvx2()) {
  PWB_CHECK(std::ranges::none_of(needles_, &Needle::empty));
  SortCompactly(needles_, std::greater(), &Needle::size);
  shortest_ = needles_.back().size();
  probes_decide_ = needles_.size() == 1 && shortest_ <= probes_.size();
  const std::vector<size_t> offsets = OffsetsByRarity(needles_, shortest_);
  for (size_t i = 0; i < probes_.size(); ++i) {
    Probe& probe = probes_[i];
    probe.offset = offsets[i % offsets.size()];
    for (size_t number = 0; number < needles_.size(); ++number) {
      const auto bucket = static_cast<uint8_t>(1U << number % kBucketCount);
      needles_[number][probe.offset].ForEach([&](uint8_t byte) {
        probe.buckets[byte] |= bucket;
        probe.by_low_half[byte % 16] |= bucket;
        probe.by_high_half[byte / 16] |= bucket;
      });
    }
  }
}

inline uint8_t NeedleSearch::BucketsAt(std::string_view text, size_t at) const {
  const auto look_up = [&](const Probe& probe) {
    return probe.buckets[static_cast<uint8_t>(text[at + probe.offset])];
  };
  return look_up(probes_[0]) & look_up(probes_[1]) & look_up(probes_[2]);
}

inline Span NeedleSearch::Check(std::string_view text, size_t at, uint8_t buckets) const {
  if (probes_decide_) return buckets != 0 ? Span{at, at + shortest_} : Span{};
  // Each bucket's bit, repeated for every needle that it may have, gives them longest first.
  const uint64_t existing = (uint64_t{1} << needles_.size()) - 1;
  for (uint64_t numbers = buckets * uint64_t{0x0101010101010101} & existing; numbers != 0;
       numbers &= numbers - 1) {
    const Needle& needle = needles_[std::countr_zero(numbers)];
    if (NeedleStarts(needle, {text.data() + at, text.size() - at})) return {at, at + needle.size()};
  }
  return {};
}

Span NeedleSearch::FindPortably(std::string_view text, size_t from) const {
  for (size_t at = from; at + shortest_ <= text.size(); ++at) {
    const uint8_t buckets = BucketsAt(text, at);
    if (buckets == 0) continue;
    if (const Span found = Check(text, at, buckets); found.matched()) return found;
  }
  return {};
}

#ifdef __x86_64__

namespace {

constexpr size_t kVectorSize = 32;

struct VectorProbe {
  [[gnu::target("avx2")]] VectorProbe(const char* text, const uint8_t* low, const uint8_t* high)
      : base(text),
        by_low_half(
            _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(low)))),
        by_high_half(
            _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(high)))) {}

  [[gnu::target("avx2")]] __m256i BucketsAt(size_t at) const {
    const __m256i half = _mm256_set1_epi8(0x0F);
    const __m256i bytes = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(base + at));
    return _mm256_shuffle_epi8(by_low_half, bytes & half) &
           _mm256_shuffle_epi8(by_high_half, _mm256_srli_epi16(bytes, 4) & half);
  }

  const char* base;
  __m256i by_low_half;
  __m256i by_high_half;
};

}  // namespace

// The text has at least a vector's worth of positions. The last block is moved back to fit.
[[gnu::target("avx2")]] Span NeedleSearch::FindWithAvx2(std::string_view text, size_t from) const {
  const VectorProbe a(text.data() + probes_[0].offset, probes_[0].by_low_half.data(),
                      probes_[0].by_high_half.data());
  const VectorProbe b(text.data() + probes_[1].offset, probes_[1].by_low_half.data(),
                      probes_[1].by_high_half.data());
  const VectorProbe c(text.data() + probes_[2].offset, probes_[2].by_low_half.data(),
                      probes_[2].by_high_half.data());
  const size_t last_block = text.size() - shortest_ + 1 - kVectorSize;
  for (size_t at = from; at < last_block + kVectorSize; at += kVectorSize) {
    const size_t block = std::min(at, last_block);
    const __m256i buckets = a.BucketsAt(block) & b.BucketsAt(block) & c.BucketsAt(block);
    const auto empty = static_cast<uint32_t>(
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(buckets, _mm256_setzero_si256())));
    for (uint32_t hits = ~empty >> (at - block); hits != 0; hits &= hits - 1) {
      const size_t position = at + std::countr_zero(hits);
      if (const Span found = Check(text, position, BucketsAt(text, position)); found.matched())
        return found;
    }
  }
  return {};
}

#endif

Span NeedleSearch::Find(std::string_view text, size_t from) const {
#ifdef __x86_64__
  if (text.size() >= kVectorSize + shortest_ && has_avx2_) return FindWithAvx2(text, from);
#endif
  return FindPortably(text, from);
}

}  // namespace pwb::regex
