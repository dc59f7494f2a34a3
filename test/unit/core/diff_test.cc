#include "core/text/diff.h"

#include <random>

#include "test/unit/catch.h"

namespace pwb {
namespace {

using LineList = std::vector<std::string_view>;

LineList RandomLines(std::mt19937& random, size_t size) {
  LineList text(size);
  for (std::string_view& line : text) line = std::string_view("abcde").substr(random() % 5, 1);
  return text;
}

size_t CommonSubsequenceSize(const LineList& a, const LineList& b) {
  std::vector<size_t> row(b.size() + 1);
  for (const std::string_view line : a) {
    const std::vector<size_t> above = row;
    for (size_t j = 0; j < b.size(); ++j)
      row[j + 1] = line == b[j] ? above[j] + 1 : std::max(row[j], above[j + 1]);
  }
  return row.back();
}

// Checks that the hunks turn `a` into `b`, and returns how many lines they keep.
size_t CheckedLinesKept(const LineList& a, const LineList& b) {
  LineList patched;
  size_t kept = a.size();
  size_t next = 0;
  for (const Hunk& hunk : DiffLines(a, b)) {
    patched.insert(patched.end(), a.begin() + next, a.begin() + hunk.old_begin);
    patched.insert(patched.end(), b.begin() + hunk.new_begin, b.begin() + hunk.new_end);
    kept -= hunk.old_end - hunk.old_begin;
    next = hunk.old_end;
  }
  patched.insert(patched.end(), a.begin() + next, a.end());
  REQUIRE(patched == b);
  return kept;
}

TEST_CASE("a diff is a shortest edit") {
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    const LineList a = RandomLines(random, random() % 30);
    const LineList b = RandomLines(random, random() % 30);
    REQUIRE(CheckedLinesKept(a, b) == CommonSubsequenceSize(a, b));
  }
}

TEST_CASE("so is one too long for the search that small edits get") {
  std::mt19937 random(2);
  for (int round = 0; round < 5; ++round) {
    const LineList a = RandomLines(random, 600 + random() % 300);
    const LineList b = RandomLines(random, 600 + random() % 300);
    REQUIRE(CheckedLinesKept(a, b) == CommonSubsequenceSize(a, b));
  }
}

TEST_CASE("a diff too costly to minimise is still right") {
  std::mt19937 random(2);
  const LineList a = RandomLines(random, 20000);
  CHECK(CheckedLinesKept(a, RandomLines(random, 20000)) > 10000);
}

}  // namespace
}  // namespace pwb
