// Lay the old text along x and the new along y. A path from one corner of that grid to the other is
// an edit: a step across deletes a line, a step down inserts one, and a diagonal step over two
// equal lines is free. Myers' search finds how far each diagonal can be followed with 0, 1, 2...
// edits.
//
// To trace the path back it must keep every step, which takes memory in the square of the edits.
// That is done only for small edits. For large ones, searches from both corners meet at a point of
// a shortest path, and the two halves are solved in turn. Before that, lines are replaced by
// numbers and those that only one text has are left out. If the searches do not meet in time, the
// furthest point reached is taken instead: any point gives a correct edit, though not a shortest
// one.
#include "core/text/diff.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>

#include "core/base/hash_map.h"

namespace pwb {
namespace {

using Lines = std::span<const std::string_view>;
using Index = std::ptrdiff_t;

// A search gives up on the shortest edit after this many steps from each end, which bounds
// the time that grows with their square.
constexpr Index kMostSearchSteps = 2048;

// One text, reduced to the lines that also occur in the other: the rest are certain to change.
struct DiffSide {
  std::vector<size_t> ids;    // Equal lines have equal ids.
  std::vector<size_t> lines;  // Where each of `ids` is in the text.
  std::vector<bool> kept;     // The result, for each line of the text.
};

struct GridPoint {
  Index x;  // In the old text.
  Index y;  // In the new.
};

// Paths that grow from one corner of a box of the edit grid, in coordinates that start there.
class Frontier {
 public:
  static constexpr Index kUnreached = -1;

  void Start(const size_t* old_ids, const size_t* new_ids, Index direction, GridPoint size) {
    old_ids_ = old_ids;
    new_ids_ = new_ids;
    direction_ = direction;
    size_ = size;
    steps_ = 0;
    furthest_[kMostSearchSteps] = 0;  // The box's corners differ, so no line is common at first.
  }

  // How far along `diagonal` (x - y) a path has come. Only every other one is current.
  Index Reach(Index diagonal) const {
    const bool current = std::abs(diagonal) <= steps_ && (diagonal + steps_) % 2 == 0;
    return current ? furthest_[diagonal + kMostSearchSteps] : kUnreached;
  }

  // Lengthens every path by one edit and the common lines after it.
  void Step() {
    for (Index diagonal = -steps_ - 1; diagonal <= steps_ + 1; diagonal += 2) {
      const Index left = Reach(diagonal - 1);
      const Index above = Reach(diagonal + 1);
      Index x = left != kUnreached && left < size_.x ? left + 1 : kUnreached;
      if (above - diagonal <= size_.y) x = std::max(x, above);
      furthest_[diagonal + kMostSearchSteps] = x == kUnreached ? x : Slide(x, diagonal);
    }
    ++steps_;
  }

  GridPoint FurthestPoint() const {
    GridPoint best{0, 0};
    for (Index diagonal = -steps_; diagonal <= steps_; diagonal += 2) {
      const Index x = Reach(diagonal);
      if (x != kUnreached && 2 * x - diagonal > best.x + best.y) best = {x, x - diagonal};
    }
    return best;
  }

  Index steps() const { return steps_; }

 private:
  Index Slide(Index x, Index diagonal) const {
    const Index limit = std::min(size_.x, size_.y + diagonal);
    while (x < limit && old_ids_[x * direction_] == new_ids_[(x - diagonal) * direction_]) ++x;
    return x;
  }

  std::vector<Index> furthest_ = std::vector<Index>(2 * kMostSearchSteps + 1);
  const size_t* old_ids_ = nullptr;
  const size_t* new_ids_ = nullptr;
  Index direction_ = 1;
  GridPoint size_{};
  Index steps_ = 0;
};

class CommonLineFinder {
 public:
  CommonLineFinder(DiffSide& old_side, DiffSide& new_side) : old_(old_side), new_(new_side) {}

  void MarkCommonLines(GridPoint begin, GridPoint end) {
    for (;;) {
      while (begin.x < end.x && begin.y < end.y && KeepIfEqual(begin))
        begin = {begin.x + 1, begin.y + 1};
      while (begin.x < end.x && begin.y < end.y && KeepIfEqual({end.x - 1, end.y - 1}))
        end = {end.x - 1, end.y - 1};
      if (begin.x == end.x || begin.y == end.y) return;
      const GridPoint offset = FindMiddle(begin, end);
      const GridPoint middle{begin.x + offset.x, begin.y + offset.y};
      MarkCommonLines(begin, middle);
      begin = middle;
    }
  }

 private:
  bool KeepIfEqual(GridPoint point) {
    if (old_.ids[point.x] != new_.ids[point.y]) return false;
    old_.kept[old_.lines[point.x]] = true;
    new_.kept[new_.lines[point.y]] = true;
    return true;
  }

  // A point of a shortest path, relative to `begin`: where paths from the two corners first meet.
  GridPoint FindMiddle(GridPoint begin, GridPoint end) {
    const GridPoint size{end.x - begin.x, end.y - begin.y};
    forward_.Start(&old_.ids[begin.x], &new_.ids[begin.y], 1, size);
    backward_.Start(&old_.ids[end.x - 1], &new_.ids[end.y - 1], -1, size);
    while (backward_.steps() < kMostSearchSteps) {
      Frontier& behind = forward_.steps() == backward_.steps() ? forward_ : backward_;
      behind.Step();
      for (Index diagonal = -forward_.steps(); diagonal <= forward_.steps(); diagonal += 2) {
        const Index x = forward_.Reach(diagonal);
        const Index from_end = backward_.Reach(size.x - size.y - diagonal);
        if (std::min(x, from_end) != Frontier::kUnreached && x + from_end >= size.x)
          return {x, x - diagonal};
      }
    }
    return forward_.FurthestPoint();
  }

  DiffSide& old_;
  DiffSide& new_;
  Frontier forward_;
  Frontier backward_;
};

std::array<DiffSide, 2> NumberLines(std::array<Lines, 2> texts) {
  absl::flat_hash_map<std::string_view, size_t, StringHash> id_of_line(texts[0].size());
  std::vector<std::array<bool, 2>> occurs_in;
  std::array<std::vector<size_t>, 2> ids;
  for (const size_t side : {0, 1}) {
    for (const std::string_view line : texts[side]) {
      const auto [entry, is_new] = id_of_line.try_emplace(line, occurs_in.size());
      if (is_new) occurs_in.emplace_back();
      occurs_in[entry->second][side] = true;
      ids[side].push_back(entry->second);
    }
  }
  std::array<DiffSide, 2> sides;
  for (const size_t side : {0, 1}) {
    sides[side].kept.resize(texts[side].size());
    for (size_t line = 0; line < ids[side].size(); ++line) {
      if (!occurs_in[ids[side][line]][1 - side]) continue;
      sides[side].ids.push_back(ids[side][line]);
      sides[side].lines.push_back(line);
    }
  }
  return sides;
}

std::vector<Hunk> CollectHunks(const std::vector<bool>& old_kept, const std::vector<bool>& new_kept,
                               size_t offset) {
  std::vector<Hunk> hunks;
  for (size_t x = 0, y = 0; x < old_kept.size() || y < new_kept.size(); ++x, ++y) {
    const size_t old_begin = x;
    const size_t new_begin = y;
    while (x < old_kept.size() && !old_kept[x]) ++x;
    while (y < new_kept.size() && !new_kept[y]) ++y;
    if (x > old_begin || y > new_begin)
      hunks.push_back({old_begin + offset, x + offset, new_begin + offset, y + offset});
  }
  return hunks;
}

// Most edits are small, and for them comparing the lines themselves costs less than numbering them
// all. This is Myers' plain forward search, which keeps every step so as to trace the path back.
class SmallEditSearch {
 public:
  SmallEditSearch(Lines old_lines, Lines new_lines)
      : old_(old_lines), new_(new_lines), matches_left_(kMostPasses * std::ssize(old_lines)) {}

  // None if the edit is long, or the text so repetitive that many paths run far.
  std::optional<std::vector<Hunk>> Run(size_t offset) {
    for (Index edits = 0; edits <= kMostEdits; ++edits) {
      for (Index diagonal = -edits; diagonal <= edits; diagonal += 2) {
        const Index x = Slide(edits == 0 ? 0 : LastEdit(edits, diagonal).x, diagonal);
        if (x == std::ssize(old_) && x - diagonal == std::ssize(new_))
          return TraceBack(edits, diagonal, offset);
        if (matches_left_ < 0) return std::nullopt;
        reaches_.push_back(x);
      }
    }
    return std::nullopt;
  }

 private:
  // These bound what is wasted on a large edit: 80,000 remembered steps, and four comparisons a
  // line.
  static constexpr Index kMostEdits = 400;
  static constexpr Index kMostPasses = 4;

  struct Edit {
    Index x;  // After it.
    bool inserts;
  };

  Index Reach(Index edits, Index diagonal) const {
    return reaches_[edits * (edits + 1) / 2 + (diagonal + edits) / 2];
  }

  Edit LastEdit(Index edits, Index diagonal) const {
    const Index by_deleting = diagonal > -edits ? Reach(edits - 1, diagonal - 1) + 1 : -1;
    const Index by_inserting = diagonal < edits ? Reach(edits - 1, diagonal + 1) : -1;
    return {std::max(by_deleting, by_inserting), by_inserting >= by_deleting};
  }

  Index Slide(Index x, Index diagonal) {
    const Index limit = std::min(std::ssize(old_), std::ssize(new_) + diagonal);
    for (; x < limit && old_[x] == new_[x - diagonal]; ++x) --matches_left_;
    return x;
  }

  std::vector<Hunk> TraceBack(Index edits, Index diagonal, size_t offset) const {
    std::vector<Hunk> hunks;
    for (; edits > 0; --edits) {
      const Edit edit = LastEdit(edits, diagonal);
      const size_t x = offset + static_cast<size_t>(edit.x);
      const size_t y = offset + static_cast<size_t>(edit.x - diagonal);
      if (hunks.empty() || hunks.back().old_begin != x) hunks.push_back({x, x, y, y});
      if (edit.inserts) {
        --hunks.back().new_begin;
        ++diagonal;
      } else {
        --hunks.back().old_begin;
        --diagonal;
      }
    }
    std::ranges::reverse(hunks);
    return hunks;
  }

  Lines old_;
  Lines new_;
  Index matches_left_;
  std::vector<Index> reaches_;  // For each number of edits in turn, the x on each diagonal.
};

}  // namespace

std::vector<Hunk> DiffLines(Lines old_lines, Lines new_lines) {
  // Common ends are cheaper to compare than to hash.
  const auto [old_first, new_first] = std::ranges::mismatch(old_lines, new_lines);
  const auto [old_last, new_last] =
      std::mismatch(old_lines.rbegin(), std::reverse_iterator(old_first), new_lines.rbegin(),
                    std::reverse_iterator(new_first));
  const Lines old_middle(old_first, old_last.base());
  const Lines new_middle(new_first, new_last.base());
  const auto offset = static_cast<size_t>(old_first - old_lines.begin());
  if (auto hunks = SmallEditSearch(old_middle, new_middle).Run(offset)) return *std::move(hunks);
  auto [old_side, new_side] = NumberLines({old_middle, new_middle});
  CommonLineFinder(old_side, new_side)
      .MarkCommonLines({0, 0}, {std::ssize(old_side.ids), std::ssize(new_side.ids)});
  return CollectHunks(old_side.kept, new_side.kept, offset);
}

}  // namespace pwb
