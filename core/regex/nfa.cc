// Thompson's construction, from the top down: a node is handed the two states that it must connect,
// and adds only what lies between. Since nothing that it adds enters the first or leaves the
// second, alternatives can share both and need no empty edges. A loop therefore gets two states of
// its own. Counts are written out as copies, which is why the edges have a limit.
#include "core/regex/nfa.h"

#include <algorithm>
#include <numeric>

#include "core/base/check.h"
#include "core/base/error.h"
#include "core/base/hash_map.h"
#include "core/base/sort.h"
#include "core/regex/char_run.h"
#include "core/regex/utf8_paths.h"

namespace pwb::regex {

namespace {

// The answer is at most one more than the limit.
uint64_t MostEdgesFor(const Node& node) {
  // A range can split a block of each of four sizes at both of its ends.
  constexpr uint64_t kEdgesPerRange = 16;
  constexpr uint64_t kEdgesOfWholeBlocks = 32;
  constexpr uint64_t kOwnEdges = 4;  // Of a loop, which has the most.
  uint64_t edges = kOwnEdges;
  if (!node.chars().empty()) edges = kEdgesOfWholeBlocks + kEdgesPerRange * node.chars().size();
  for (const Node& child : node.children) edges += MostEdgesFor(child);
  if (node.kind == Node::Kind::kRepeat)
    edges *= std::max(node.max == kUnbounded ? node.min : node.max, 1U);
  return std::min<uint64_t>(edges, kMostNfaEdges + 1);
}

}  // namespace

bool IsSurelySmallEnough(const Node& tree) { return MostEdgesFor(tree) <= kMostNfaEdges; }

struct NfaBuilder::Labels {
  absl::flat_hash_map<ByteSet, uint32_t> of_bytes;
  absl::flat_hash_map<const Node*, uint32_t> of_run;
};

NfaBuilder::NfaBuilder(Purpose purpose, const ByteSet& lead_bytes)
    : purpose_(purpose), lead_bytes_(lead_bytes), labels_(std::make_unique<Labels>()) {}

NfaBuilder::~NfaBuilder() = default;

StateId NfaBuilder::AddState(uint32_t tag) {
  nfa_.tags_.push_back(tag);
  return static_cast<StateId>(nfa_.tags_.size() - 1);
}

void NfaBuilder::AddEdge(StateId from, Edge edge) {
  if (edges_.size() == kMostNfaEdges)
    throw Error(ErrorKind::kLimit, "regular expression too large");
  edges_.push_back({from, edge});
}

void NfaBuilder::AddBytesEdge(StateId from, const ByteSet& bytes, StateId to) {
  const auto [entry, is_new] = labels_->of_bytes.try_emplace(bytes, nfa_.byte_sets_.size());
  if (is_new) nfa_.byte_sets_.push_back(bytes);
  AddEdge(from, {Edge::Kind::kBytes, entry->second, to});
}

bool NfaBuilder::IsOneEdge(const Node& node) const {
  if (node.kind == Node::Kind::kChars) return purpose_ != Purpose::kFinite && IsCharRun(node);
  return node.kind == Node::Kind::kRepeat && purpose_ == Purpose::kBacktrackingByRuns &&
         IsCharRun(node);
}

void NfaBuilder::AddRunEdge(StateId from, const Node& run, StateId to) {
  const auto [entry, is_new] = labels_->of_run.try_emplace(&run, nfa_.runs_.size());
  if (is_new) nfa_.runs_.push_back(&run);
  AddEdge(from, {Edge::Kind::kRun, entry->second, to});
}

void NfaBuilder::Connect(StateId from, const Node& node, StateId to) {
  if (IsOneEdge(node)) return AddRunEdge(from, node, to);
  switch (node.kind) {
    case Node::Kind::kBytes: return AddBytesEdge(from, node.bytes, to);
    case Node::Kind::kChars: return AddUtf8Paths(*this, from, node.chars(), lead_bytes_, to);
    case Node::Kind::kConcat: return ConnectSequence(from, node.children, to);
    case Node::Kind::kRepeat: return ConnectRepeat(from, node, to);
    case Node::Kind::kGroup: return ConnectGroup(from, node, to);
    case Node::Kind::kAssert:
      return AddEdge(from, {Edge::Kind::kAssert, static_cast<uint32_t>(node.assertion), to});
    case Node::Kind::kAlternate:
      for (const Node& child : node.children) Connect(from, child, to);
      return;
    case Node::Kind::kBackReference:
      PWB_CHECK(purpose_ != Purpose::kFinite);
      return AddEdge(from, {Edge::Kind::kBackReference, node.group, to});
  }
}

void NfaBuilder::ConnectSequence(StateId from, std::span<const Node> nodes, StateId to) {
  if (nodes.empty()) return AddEmptyEdge(from, to);
  for (const Node& node : nodes) {
    const StateId next = &node == &nodes.back() ? to : AddState();
    Connect(from, node, next);
    from = next;
  }
}

// A state's edges into the child come before its edge past it: repetition is greedy.
void NfaBuilder::ConnectRepeat(StateId from, const Node& node, StateId to) {
  if (purpose_ == Purpose::kBacktrackingByRuns && IsReferenceLoop(node))
    return ConnectReferenceLoop(from, node, to);
  const bool loops = node.max == kUnbounded;
  const uint32_t copies = loops ? std::max(node.min, 1U) - 1 : node.max;
  for (uint32_t copy = 0; copy < copies; ++copy) {
    const StateId next = AddState();
    Connect(from, node.child(), next);
    if (copy >= node.min) AddEmptyEdge(from, to);
    from = next;
  }
  if (!loops) return AddEmptyEdge(from, to);
  const StateId head = AddState();
  const StateId tail = AddState();
  AddEmptyEdge(from, head);
  if (node.min == 0) AddEmptyEdge(from, to);
  Connect(head, node.child(), tail);
  AddEmptyEdge(tail, head);
  AddEmptyEdge(tail, to);
}

// An empty round that is not required changes nothing.
void NfaBuilder::ConnectReferenceLoop(StateId from, const Node& node, StateId to) {
  const StateId loop = AddState();
  Connect(from, Node::Repeat(node.child(), node.min, node.min), loop);
  AddEdge(loop, {Edge::Kind::kFurtherReference, node.child().group, loop});
  AddEmptyEdge(loop, to);
}

void NfaBuilder::ConnectGroup(StateId from, const Node& node, StateId to) {
  if (purpose_ == Purpose::kFinite) return Connect(from, node.child(), to);
  const StateId opened = AddState();
  const StateId closing = AddState();
  AddEdge(from, {Edge::Kind::kOpenGroup, node.group, opened});
  Connect(opened, node.child(), closing);
  AddEdge(closing, {Edge::Kind::kCloseGroup, node.group, to});
}

// A counting sort by source, which keeps each state's edges in order.
Nfa NfaBuilder::Finish(Direction direction) && {
  std::vector<uint32_t>& first = nfa_.first_edge_;
  first.assign(nfa_.size() + 1, 0);
  for (auto& [source, edge] : edges_) {
    if (direction == Direction::kBackward) std::swap(source, edge.target);
    ++first[source];
  }
  std::partial_sum(first.begin(), first.end(), first.begin());
  nfa_.edges_.resize(edges_.size());
  for (size_t i = edges_.size(); i-- > 0;) nfa_.edges_[--first[edges_[i].source]] = edges_[i].edge;
  return std::move(nfa_);
}

// Splitting whole classes as sets is quicker than Refine's pass over the bytes for each. The
// classes are numbered by their first bytes, as there.
ByteClasses::ByteClasses(std::span<const ByteSet> sets) {
  std::vector<ByteSet> classes = {ByteSet::All()};
  classes.reserve(std::min(2 * sets.size() + 1, of.size()));
  for (const ByteSet& set : sets) {
    for (size_t i = classes.size(); i-- > 0;) {
      const ByteSet inside = classes[i].Extract(set);
      if (classes[i].empty()) {
        classes[i] = inside;
      } else if (!inside.empty()) {
        classes.push_back(inside);
      }
    }
  }
  SortCompactly(classes, {}, &ByteSet::First);
  count = static_cast<uint32_t>(classes.size());
  for (uint32_t number = 1; number < count; ++number)
    classes[number].ForEach([&](uint8_t byte) { of[byte] = static_cast<uint8_t>(number); });
}

void ByteClasses::Refine(const ByteSet& set) {
  std::array<int16_t, 512> renumbered;  // By old class, and whether in the set.
  std::fill_n(renumbered.begin(), 2 * count, -1);
  count = 0;
  for (unsigned byte = 0; byte < of.size(); ++byte) {
    int16_t& number = renumbered[2 * of[byte] + (set.Has(static_cast<uint8_t>(byte)) ? 1 : 0)];
    if (number < 0) number = static_cast<int16_t>(count++);
    of[byte] = static_cast<uint8_t>(number);
  }
}

}  // namespace pwb::regex
