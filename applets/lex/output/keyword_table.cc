#include "applets/lex/output/keyword_table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/sort.h"
#include "core/bytes/word.h"
#include "core/text/escape.h"

namespace pwb::lex {
namespace {

struct HashedKey {
  size_t bucket;
  size_t slot;  // Before the shift.
};

// As yy_hash_name in the template, which only little-endian targets use. LoadWord reads as they do.
HashedKey HashKey(const KeywordTable& table, std::string_view text) {
  std::array<char, kKeywordKeySize + 1> key{};
  for (size_t i = 0; i < std::min(text.size(), kKeywordKeySize); ++i) {
    key[i] = static_cast<char>(text[i] & ~table.ignored_bits);
  }
  // Each of the key's two words is multiplied by an odd number, which the seed decides.
  constexpr uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
  const uint64_t low_factor = kGoldenRatio * (2 * static_cast<uint64_t>(table.seed) + 1);
  const uint64_t high_factor = ((low_factor * low_factor) >> 7) | 1;
  const uint64_t hash = LoadWord(key.data()) * low_factor + LoadWord(key.data() + 8) * high_factor;

  const int bucket_bits = table.slot_bits - 1;
  PWB_CHECK(bucket_bits >= 0 && bucket_bits + table.slot_bits < 64);
  const uint64_t top = hash >> (64 - bucket_bits - table.slot_bits);
  const uint64_t slot_mask = (uint64_t{1} << table.slot_bits) - 1;
  return {static_cast<size_t>(top >> table.slot_bits), static_cast<size_t>(top & slot_mask)};
}

// Fails if two keywords agree in both bucket and slot, or a bucket fits nowhere.
bool FillSlots(std::span<const Keyword> keywords, KeywordTable& table) {
  const size_t size = size_t{1} << table.slot_bits;
  struct Member {
    const Keyword* keyword;
    size_t slot;
  };
  std::vector<std::vector<Member>> buckets(size / 2);
  for (const Keyword& keyword : keywords) {
    const auto [bucket, slot] = HashKey(table, keyword.text);
    if (std::ranges::count(buckets[bucket], slot, &Member::slot) > 0) return false;
    buckets[bucket].push_back({&keyword, slot});
  }
  std::vector<size_t> order(buckets.size());  // The fullest first, while there is most room.
  std::iota(order.begin(), order.end(), 0);
  SortCompactly(order, std::greater(),
                [&buckets](size_t bucket) { return std::pair(buckets[bucket].size(), bucket); });

  table.shifts.assign(buckets.size(), 0);
  table.slots.assign(size, {});
  for (const size_t bucket : order) {
    size_t shift = 0;
    const auto is_taken = [&](const Member& member) {
      return !table.slots[member.slot ^ shift].text.empty();
    };
    while (std::ranges::any_of(buckets[bucket], is_taken)) {
      if (++shift == size) return false;
    }
    table.shifts[bucket] = static_cast<int>(shift);
    for (const auto& [keyword, slot] : buckets[bucket]) table.slots[slot ^ shift] = *keyword;
  }
  return true;
}

}  // namespace

std::optional<KeywordTable> HashKeywords(const KeywordList& list) {
  constexpr int kMostSeeds = 64;  // It bounds the time that hopeless keywords take.
  const size_t count = list.vocabulary.keywords.size();
  const size_t least_slots = count + count / 4;  // The last buckets need free slots to choose from.
  KeywordTable table{.loop = list.loop,
                     .ignored_bits = list.vocabulary.ignores_case_bit ? kCaseBit : uint8_t{0},
                     .slot_bits = static_cast<int>(std::bit_width(least_slots))};
  for (; table.seed < kMostSeeds; ++table.seed) {
    if (FillSlots(list.vocabulary.keywords, table)) return table;
  }
  return std::nullopt;
}

void PrintKeywordTable(const KeywordTable& table, CodeWriter& out) {
  constexpr size_t kSlotsPerLine = 4;
  out.Print("static const struct yy_keyword yy_keywords_", table.loop, "[] = {");
  for (size_t slot = 0; slot < table.slots.size(); ++slot) {
    const auto& [text, state, rule] = table.slots[slot];
    const int outcome = rule != kNoRule ? static_cast<int>(rule) : -static_cast<int>(state);
    out.Print(slot % kSlotsPerLine == 0 ? "\n  {" : " {", QuoteForC(text), ", ", outcome, "},");
  }
  out.Print("\n};\n");
  out.PrintArray(Concat("yy_shifts_", table.loop), table.shifts);
}

}  // namespace pwb::lex
