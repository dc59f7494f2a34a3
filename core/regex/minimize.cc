// Hopcroft's algorithm. The states start out divided by their tags alone. A block is then split
// wherever one byte leads some of its states into another block and the others not, until no block
// can be. States in different blocks are always distinguishable, and at the end those in one block
// are equivalent.
//
// In a scanner most transitions enter one state, the dead one or that of identifiers. Its block is
// never used to split others, so its arrivals need not even be listed.
#include <algorithm>
#include <numeric>

#include "core/base/sequence_index.h"
#include "core/regex/dfa.h"

namespace pwb::regex {
namespace {

// A division of the states into blocks, each a range of `order_` with its marked states first.
// The pinned state stays in block 0.
class Partition {
 public:
  Partition(size_t size, StateId pinned)
      : pinned_(pinned),
        order_(size),
        place_(size),
        block_of_(size),
        blocks_{{0, 0, static_cast<uint32_t>(size)}} {
    std::iota(order_.begin(), order_.end(), 0);
    std::iota(place_.begin(), place_.end(), 0);
  }

  size_t block_count() const { return blocks_.size(); }
  uint32_t block_of(StateId state) const { return block_of_[state]; }
  std::span<const StateId> members(size_t block) const {
    return {order_.data() + blocks_[block].begin, order_.data() + blocks_[block].end};
  }

  // Separates `states`, which are distinct, from the rest of their blocks. The smaller part of a
  // block gets the new number, or of block 0 the part without the pinned state.
  void SplitOff(std::span<const StateId> states) {
    for (const StateId state : states) Mark(state);
    for (const uint32_t number : touched_) Split(number);
    touched_.clear();
  }

 private:
  struct Block {
    uint32_t begin;
    uint32_t marked_end;
    uint32_t end;
  };

  void Mark(StateId state) {
    Block& block = blocks_[block_of_[state]];
    if (block.marked_end == block.begin) touched_.push_back(block_of_[state]);
    const StateId displaced = order_[block.marked_end++];
    std::swap(order_[place_[state]], order_[place_[displaced]]);
    std::swap(place_[state], place_[displaced]);
  }

  void Split(uint32_t number) {
    const auto [begin, middle, end] = blocks_[number];
    Block stays{begin, begin, middle};
    Block leaves{middle, middle, end};
    if (number == 0 ? place_[pinned_] >= middle : middle - begin < end - middle) {
      std::swap(stays, leaves);
    }
    blocks_[number] = stays;
    if (leaves.begin == leaves.end) return;
    blocks_.push_back(leaves);
    for (const StateId state : members(blocks_.size() - 1))
      block_of_[state] = static_cast<uint32_t>(blocks_.size() - 1);
  }

  StateId pinned_;
  std::vector<StateId> order_;
  std::vector<uint32_t> place_;
  std::vector<uint32_t> block_of_;
  std::vector<Block> blocks_;
  std::vector<uint32_t> touched_;
};

// The state that most transitions enter, by a sample. A wrong guess costs only time.
StateId BusiestState(const Dfa& dfa) {
  constexpr size_t kStride = 13;
  std::vector<uint32_t> counts(dfa.size());
  for (size_t cell = 0; cell < dfa.transitions.size(); cell += kStride)
    ++counts[dfa.transitions[cell]];
  return static_cast<StateId>(std::ranges::max_element(counts) - counts.begin());
}

// For each state, the transitions that enter it, as indexes into Dfa::transitions. Those of the
// busiest state are left out: they are often nearly all, as for the dead or the identifier state.
struct Arrivals {
  explicit Arrivals(const Dfa& dfa) : busiest(BusiestState(dfa)), first(dfa.size() + 1) {
    std::vector<uint32_t> others;
    for (uint32_t cell = 0; const StateId target : dfa.transitions) {
      if (target != busiest) others.push_back(cell);
      ++cell;
    }
    for (const uint32_t cell : others) ++first[dfa.transitions[cell]];
    std::partial_sum(first.begin(), first.end(), first.begin());
    cells.resize(first.back());
    for (const uint32_t cell : others) cells[--first[dfa.transitions[cell]]] = cell;
  }
  std::span<const uint32_t> At(StateId state) const {
    return {cells.data() + first[state], cells.data() + first[state + 1]};
  }

  StateId busiest;
  std::vector<uint32_t> first;
  std::vector<uint32_t> cells;
};

Partition PartitionByTags(const Dfa& dfa, StateId pinned) {
  SequenceIndex tag_sets;
  std::vector<std::vector<StateId>> groups;
  for (StateId state = 0; state < dfa.size(); ++state) {
    const auto [number, is_new] = tag_sets.Insert(dfa.tags[state]);
    if (is_new) groups.emplace_back();
    groups[number].push_back(state);
  }
  Partition partition(dfa.size(), pinned);
  for (const std::vector<StateId>& group : groups) partition.SplitOff(group);
  return partition;
}

// Every block but the first splits the others once. Hopcroft's insight is that of a block that
// was split, the smaller half suffices, and that is the one that Partition appends. Either
// half of the first block will do, since a state leaves that only once.
Partition EquivalentStates(const Dfa& dfa) {
  const Arrivals arrivals(dfa);
  Partition partition = PartitionByTags(dfa, arrivals.busiest);
  std::vector<std::vector<StateId>> sources(dfa.classes.count);
  const auto columns = static_cast<uint32_t>(dfa.classes.count);
  for (size_t block = 1; block < partition.block_count(); ++block) {
    ByteSet columns_used;
    for (const StateId state : partition.members(block)) {
      for (const uint32_t cell : arrivals.At(state)) {
        sources[cell % columns].push_back(cell / columns);
        columns_used.Add(static_cast<uint8_t>(cell % columns));
      }
    }
    columns_used.ForEach([&](uint8_t column) {
      partition.SplitOff(sources[column]);
      sources[column].clear();
    });
  }
  return partition;
}

}  // namespace

Dfa Minimize(Dfa dfa) {
  constexpr StateId kUnnumbered = kUnbounded;
  const Partition partition = EquivalentStates(dfa);
  if (partition.block_count() == dfa.size()) return dfa;
  std::vector<StateId> number_of_block(partition.block_count(), kUnnumbered);
  std::vector<StateId> representatives;
  for (StateId state = 0; state < dfa.size(); ++state) {
    StateId& number = number_of_block[partition.block_of(state)];
    if (number != kUnnumbered) continue;
    number = static_cast<StateId>(representatives.size());
    representatives.push_back(state);
  }
  const auto renumbered = [&](StateId state) { return number_of_block[partition.block_of(state)]; };

  // No state moves up, so the rows can be rewritten where they are.
  for (StateId& start : dfa.starts) start = renumbered(start);
  size_t cell = 0;
  for (const StateId state : representatives) {
    dfa.tags[renumbered(state)].swap(dfa.tags[state]);
    for (size_t column = 0; column < dfa.classes.count; ++column)
      dfa.transitions[cell++] = renumbered(dfa.Next(state, column));
  }
  dfa.transitions.resize(cell);
  dfa.tags.resize(representatives.size());
  return dfa;
}

}  // namespace pwb::regex
