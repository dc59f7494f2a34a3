// Stores a sparse table compactly, by sliding its rows over each other so that the entries of one
// fall into the gaps of others (Tarjan and Yao, 1979).
#pragma once

#include <span>
#include <vector>

namespace pwb {

struct SparseEntry {
  int column;
  int value;

  friend bool operator==(const SparseEntry&, const SparseEntry&) = default;
  friend bool operator<(const SparseEntry& a, const SparseEntry& b) {
    return a.column != b.column ? a.column < b.column : a.value < b.value;
  }
};

using SparseRow = std::vector<SparseEntry>;  // By ascending column.

// With i = base[row] + column, the table has an entry if check[i] == column, and it is value[i].
// Every such i is within the arrays, so a look-up tests no bounds. Rows have the same base exactly
// when they are equal.
struct PackedRows {
  std::vector<int> base;
  std::vector<int> check;  // The number of columns, in a gap.
  std::vector<int> value;
};

PackedRows PackRows(std::span<const SparseRow> rows, int column_count);

}  // namespace pwb
