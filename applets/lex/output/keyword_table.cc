#include "applets/lex/output/keyword_table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "core/text/escape.h"

namespace pwb::lex {
namespace {

struct HashedKey {
  size_t bucket;
  size_t slot;  // Before the shift.
};

// As yy_hash_name in the template.
HashedKey HashKey(const KeywordTable& table, std::string_view text) {
  std::array<uint64_t, 2> words{};
  for (size_t i = 0; i < std::min(text.size(), kKeywordKeySize); ++i) {
    words[i / 8] |= uint64_t{static_cast<uint8_t>(text[i] & ~table.ignored_bits)} << i % 8 * 8;
  }
  const uint64_t low_factor = 0x9e3779b97f4a7c15 * (2 * static_cast<uint64_t>(table.seed) + 1);
  const uint64_t hash = words[0] * low_factor + words[1] * (low_factor * low_factor >> 7 | 1);
  const uint64_t top = hash >> (65 - 2 * table.slot_bits);
  return {top >> table.slot_bits, top & ((uint64_t{1} << table.slot_bits) - 1)};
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
  std::ranges::sort(order, std::greater(), [&buckets](size_t bucket) {
    return std::pair(buckets[bucket].size(), bucket);
  });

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

size_t KeywordTable::SlotOf(std::string_view text) const {
  const auto [bucket, slot] = HashKey(*this, text);
  return slot ^ static_cast<size_t>(shifts[bucket]);
}

std::optional<KeywordTable> HashKeywords(const KeywordList& list) {
  constexpr int kMostSeeds = 64;  // About every second one works.
  const size_t count = list.vocabulary.keywords.size();
  KeywordTable table{.loop = list.loop,
                     .ignored_bits = list.vocabulary.ignores_case_bit ? kCaseBit : uint8_t{0},
                     .slot_bits = static_cast<int>(std::bit_width(count + count / 4))};
  for (; table.seed < kMostSeeds; ++table.seed) {
    if (FillSlots(list.vocabulary.keywords, table)) return table;
  }
  return std::nullopt;
}

void PrintKeywordTable(const KeywordTable& table, CodeWriter& out) {
  constexpr size_t kSlotsPerLine = 4;
  out.Print("static const struct yy_keyword yy_keywords_", table.loop, "[] = {");
  for (size_t slot = 0; slot < table.slots.size(); ++slot) {
    const auto& [text, state] = table.slots[slot];
    out.Print(slot % kSlotsPerLine == 0 ? "\n  {" : " {", QuoteForC(text), ", ", state, "},");
  }
  out.Print("\n};\n");
  out.PrintArray(Concat("yy_shifts_", table.loop), table.shifts);
}

}  // namespace pwb::lex
