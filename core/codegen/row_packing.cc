// First fit, with the fullest rows first: each row goes to the least base at which all its entries
// fall into gaps. A bit for each place lets 64 bases be tried at once.
//
// No two different rows share a base. That is why `check` can hold just the column: an entry of
// another row that lies at base + column must have come from another column.
#include "core/codegen/row_packing.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace pwb {
namespace {

constexpr size_t kPlacesPerWord = 64;

// An unbounded set of places, which can be tested 64 at a time.
class TakenPlaces {
 public:
  void Take(size_t place) {
    if (place / kPlacesPerWord >= words_.size()) words_.resize(place / kPlacesPerWord + 1);
    words_[place / kPlacesPerWord] |= uint64_t{1} << place % kPlacesPerWord;
    while (Word(full_words_) == UINT64_MAX) ++full_words_;
  }
  // Bit i says whether place `first + i` is taken.
  uint64_t From(size_t first) const {
    const size_t word = first / kPlacesPerWord;
    const size_t shift = first % kPlacesPerWord;
    return Word(word) >> shift | Word(word + 1) << 1 << (kPlacesPerWord - 1 - shift);
  }

  // All places before this one are taken. It moves on a word at a time.
  size_t FirstGap() const { return full_words_ * kPlacesPerWord; }

 private:
  uint64_t Word(size_t index) const { return index < words_.size() ? words_[index] : 0; }

  std::vector<uint64_t> words_;
  size_t full_words_ = 0;
};

// The least base from `start` on that is no other row's, and where all of `row` falls into gaps.
size_t FirstFit(const SparseRow& row, size_t start, const TakenPlaces& bases,
                const TakenPlaces& cells) {
  const size_t lead = row.empty() ? SIZE_MAX : static_cast<size_t>(row[0].column);
  start = std::max({start, bases.FirstGap(), cells.FirstGap() - std::min(cells.FirstGap(), lead)});
  for (;; start += kPlacesPerWord) {
    uint64_t candidates = ~bases.From(start);
    for (auto entry = row.begin(); candidates != 0 && entry != row.end(); ++entry) {
      candidates &= ~cells.From(start + static_cast<size_t>(entry->column));
    }
    if (candidates != 0) return start + static_cast<size_t>(std::countr_zero(candidates));
  }
}

// Most rows have one entry or none, and are ordered by this alone, without a look at the row.
struct RowKey {
  size_t size;
  SparseEntry first;
  size_t index;
};

// Full rows first, as they are the hardest to fit; rows of one shape, and equal rows, together.
std::vector<RowKey> PackingOrder(std::span<const SparseRow> rows) {
  std::vector<RowKey> order(rows.size());
  for (size_t i = 0; i < rows.size(); ++i) {
    order[i] = {rows[i].size(), rows[i].empty() ? SparseEntry() : rows[i][0], i};
  }
  const auto short_rows =
      std::partition(order.begin(), order.end(), [](const RowKey& key) { return key.size > 1; });
  std::sort(short_rows, order.end(), [](const RowKey& one, const RowKey& other) {
    return one.size != other.size ? one.size > other.size : one.first < other.first;
  });
  std::sort(order.begin(), short_rows, [rows](const RowKey& one, const RowKey& other) {
    if (one.size != other.size) return one.size > other.size;
    const SparseRow& a = rows[one.index];
    const SparseRow& b = rows[other.index];
    const auto [in_a, in_b] =
        std::ranges::mismatch(a, b, {}, &SparseEntry::column, &SparseEntry::column);
    return in_a != a.end() ? in_a->column < in_b->column : a < b;
  });
  return order;
}

}  // namespace

PackedRows PackRows(std::span<const SparseRow> rows, int column_count) {
  // Gaps further back than this are given up, which keeps the cost linear.
  constexpr size_t kLeastReach = 16384;
  const size_t reach = kLeastReach + 2 * static_cast<size_t>(column_count);
  PackedRows packed{.base = std::vector<int>(rows.size()), .check = {}, .value = {}};
  auto likely_size = static_cast<size_t>(column_count);
  for (const SparseRow& row : rows) likely_size += 2 * row.size();
  packed.check.reserve(likely_size);
  packed.value.reserve(likely_size);
  TakenPlaces bases;
  TakenPlaces cells;
  size_t highest_base = 0;
  size_t base = 0;
  const SparseRow* previous = nullptr;
  for (const RowKey& key : PackingOrder(rows)) {
    const SparseRow& row = rows[key.index];
    if (previous == nullptr || row != *previous) {
      // Where a row did not fit, neither will the next one of its shape.
      const bool same_shape =
          previous != nullptr &&
          std::ranges::equal(row, *previous, {}, &SparseEntry::column, &SparseEntry::column);
      base = FirstFit(row, same_shape ? base : highest_base - std::min(highest_base, reach), bases,
                      cells);
      bases.Take(base);
      highest_base = std::max(highest_base, base);
      packed.check.resize(highest_base + static_cast<size_t>(column_count), column_count);
      packed.value.resize(packed.check.size());
      for (const SparseEntry& entry : row) {
        const size_t place = base + static_cast<size_t>(entry.column);
        cells.Take(place);
        packed.check[place] = entry.column;
        packed.value[place] = entry.value;
      }
    }
    packed.base[key.index] = static_cast<int>(base);
    previous = &row;
  }
  return packed;
}

}  // namespace pwb
