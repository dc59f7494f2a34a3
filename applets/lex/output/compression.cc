#include "applets/lex/output/compression.h"

#include <algorithm>
#include <string>

#include "core/base/hash_map.h"

namespace pwb::lex {
namespace {

using regex::Dfa;
using regex::StateId;
using Row = std::span<const StateId>;

// In a shape's cells, of a byte each. An entry has a check and a value.
constexpr size_t kCostOfEntry = 3;
// A state asks another only to save more than this, since asking takes a second round of look-ups.
constexpr size_t kCostOfAsking = 2 * kCostOfEntry - 1;
constexpr int kLongestChain = 3;
// It keeps the search linear. The first candidates are the likeliest.
constexpr size_t kMostCandidates = 8;

size_t CountDifferences(Row row, Row other) {
  uint32_t count = 0;
  for (size_t column = 0; column < row.size(); ++column) {
    count += row[column] != other[column] ? 1 : 0;
  }
  return count;
}

size_t CountEntriesTo(Row row, StateId target) {
  uint32_t count = 0;
  for (const StateId entry : row) count += entry == target ? 1 : 0;
  return count;
}

// What is known of a row by itself.
struct RowSummary {
  StateId main_target = Dfa::kDead;  // The live state to which most columns lead.
  uint32_t live_entries = 0;
  uint32_t other_entries = 0;  // Those of them that lead elsewhere.
  uint32_t shape = 0;          // The number of the shape of its live columns.
};

struct Shape {
  std::string cells;
  size_t rows = 0;  // How many could use it.
  int offset = -1;  // Once one does.
};

struct Default {
  StateId link;
  uint32_t shape;
  size_t cost;
};

class Compressor {
 public:
  explicit Compressor(const Dfa& dfa)
      : dfa_(dfa),
        columns_(dfa.classes.count),
        tally_(dfa.size()),
        plainest_(dfa.size(), Dfa::kDead),
        first_source_(dfa.size(), Dfa::kDead),
        chain_(dfa.size(), kLongestChain),
        differences_(dfa.size()) {
    NumberShape(std::string(columns_, kStop));
    NumberShape(std::string(columns_, kAskLink));
    compact_.link.resize(dfa.size());
    compact_.shape.resize(dfa.size());
  }

  // The plainest rows are settled first, so that the others can ask them.
  CompactTransitions Compress() && {
    SummarizeRows();
    for (const bool plainest : {true, false}) {
      for (StateId state = 0; state < dfa_.size(); ++state) {
        if ((plainest_[summaries_[state].main_target] == state) == plainest) Settle(state);
      }
    }
    compact_.differences = PackRows(differences_, static_cast<int>(columns_));
    return std::move(compact_);
  }

 private:
  static constexpr uint32_t kEmptyShape = 0;
  static constexpr uint32_t kAskingShape = 1;

  Row RowOf(StateId state) const {
    return std::span(dfa_.transitions).subspan(size_t{state} * columns_, columns_);
  }

  uint32_t NumberShape(const std::string& cells) {
    const auto [found, is_new] = shape_numbers_.try_emplace(cells, shapes_.size());
    if (is_new) shapes_.push_back({cells});
    return found->second;
  }

  StateId MainTarget(Row row) {
    StateId leader = Dfa::kDead;
    for (const StateId target : row) {
      if (target != Dfa::kDead && ++tally_[target] > tally_[leader]) leader = target;
    }
    for (const StateId target : row) tally_[target] = 0;
    return leader;
  }

  // Neighbouring states tend to agree in shape and main target, which is quick to confirm.
  RowSummary Summarize(Row row, RowSummary summary, std::string& cells) {
    std::ranges::transform(row, cells.begin(),
                           [](StateId target) { return target == Dfa::kDead ? kStop : kGoToLink; });
    if (cells != shapes_[summary.shape].cells) {
      summary.shape = NumberShape(cells);
      summary.live_entries = columns_ - CountEntriesTo(row, Dfa::kDead);
    }
    size_t main_entries = CountEntriesTo(row, summary.main_target);
    if (summary.main_target == Dfa::kDead || 2 * main_entries <= summary.live_entries) {
      summary.main_target = MainTarget(row);
      main_entries = summary.live_entries == 0 ? 0 : CountEntriesTo(row, summary.main_target);
    }
    summary.other_entries = summary.live_entries - main_entries;
    return summary;
  }

  void SummarizeRows() {
    std::string cells(columns_, kStop);
    RowSummary summary;
    summaries_.reserve(dfa_.size());
    for (StateId state = 0; state < dfa_.size(); ++state) {
      summary = Summarize(RowOf(state), summary, cells);
      summaries_.push_back(summary);
      ++shapes_[summary.shape].rows;
      StateId& plainest = plainest_[summary.main_target];
      if (plainest == Dfa::kDead || summary.other_entries < summaries_[plainest].other_entries) {
        plainest = state;
      }
    }
  }

  // The cheaper of going to the main target and having no default. Rows share a shape's cost.
  Default OwnDefault(const RowSummary& summary) const {
    const Shape& shape = shapes_[summary.shape];
    const size_t share = shape.offset < 0 ? columns_ / shape.rows : 0;
    const Default shaped{summary.main_target, summary.shape,
                         kCostOfEntry * summary.other_entries + share};
    const Default none{Dfa::kDead, kEmptyShape, kCostOfEntry * summary.live_entries};
    return shaped.cost < none.cost ? shaped : none;
  }

  // A similar row shares targets with this one. So the candidates are the plainest row with its
  // main target, the row before it, and those that were the first to store an entry for each
  // target.
  std::vector<StateId> Candidates(StateId state) const {
    std::vector<StateId> candidates;
    const auto add = [&](StateId other) {
      if (other == Dfa::kDead || chain_[other] == kLongestChain) return;
      if (candidates.size() == kMostCandidates || std::ranges::count(candidates, other) > 0) return;
      candidates.push_back(other);
    };
    add(plainest_[summaries_[state].main_target]);
    add(state - 1);
    for (const StateId target : RowOf(state)) add(first_source_[target]);
    return candidates;
  }

  Default ChooseDefault(StateId state) const {
    Default best = OwnDefault(summaries_[state]);
    if (best.cost <= kCostOfAsking + kCostOfEntry) return best;  // Rows differ in one at least.
    for (const StateId other : Candidates(state)) {
      const size_t cost =
          kCostOfEntry * CountDifferences(RowOf(state), RowOf(other)) + kCostOfAsking;
      if (cost < best.cost) best = {other, kAskingShape, cost};
    }
    return best;
  }

  void Settle(StateId state) {
    const Default chosen = ChooseDefault(state);
    const bool asks = chosen.shape == kAskingShape;
    chain_[state] = asks ? chain_[chosen.link] + 1 : 0;
    compact_.link[state] = static_cast<int>(chosen.link);
    compact_.shape[state] = PlaceShape(shapes_[chosen.shape]);

    const Row row = RowOf(state);
    const Row asked = RowOf(chosen.link);
    for (size_t column = 0; column < columns_; ++column) {
      const StateId target = row[column];
      if (asks ? target == asked[column] : target == chosen.link || target == Dfa::kDead) continue;
      differences_[state].push_back({static_cast<int>(column), static_cast<int>(target)});
      if (first_source_[target] == Dfa::kDead) first_source_[target] = state;
    }
  }

  int PlaceShape(Shape& shape) {
    std::vector<int>& cells = compact_.shape_cells;
    if (shape.offset < 0) {
      shape.offset = static_cast<int>(cells.size());
      cells.insert(cells.end(), shape.cells.begin(), shape.cells.end());
    }
    return shape.offset;
  }

  const Dfa& dfa_;
  const size_t columns_;
  std::vector<Shape> shapes_;
  absl::flat_hash_map<std::string, uint32_t> shape_numbers_;

  // These are by state.
  std::vector<RowSummary> summaries_;
  std::vector<uint32_t> tally_;    // All 0 between calls of MainTarget.
  std::vector<StateId> plainest_;  // Of the rows with this main target, the one with least else.
  std::vector<StateId> first_source_;  // The first state that stored an entry for this one.
  std::vector<int> chain_;  // How many it may ask in turn; the most, until it is settled.
  std::vector<SparseRow> differences_;

  CompactTransitions compact_;
};

}  // namespace

CompactTransitions CompressTransitions(const Dfa& dfa) { return Compressor(dfa).Compress(); }

}  // namespace pwb::lex
