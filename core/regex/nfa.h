// A nondeterministic automaton over bytes, as a graph with labelled edges. Reversing the edges
// gives the automaton that reads a match backwards.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "core/regex/tree.h"

namespace pwb::regex {

using StateId = uint32_t;

inline constexpr size_t kMostNfaEdges = 4'000'000;
inline constexpr uint32_t kNoTag = kUnbounded;

enum class Direction : bool { kForward, kBackward };

enum class Purpose : uint8_t {
  kFinite,              // Groups are ignored, and the tree has no back-references.
  kBacktracking,        // Groups have edges, and a set of wide characters is one edge.
  kBacktrackingByRuns,  // So too is a repeated set, and `\1*` has no empty rounds.
};

struct Edge {
  enum class Kind : uint8_t {
    kEmpty,
    kBytes,   // `label` indexes Nfa::byte_sets().
    kAssert,  // `label` is an Assertion.
    // The rest occur only in an automaton built for backtracking.
    kRun,  // `label` indexes Nfa::runs(). In those below it is a group.
    kOpenGroup,
    kCloseGroup,
    kBackReference,
    kFurtherReference,  // A round of `\1*`, which cannot be taken if the group is empty.
  };
  Kind kind;
  uint32_t label;
  StateId target;
};

class Nfa {
 public:
  size_t size() const { return tags_.size(); }
  // In order of preference, which only a backtracker heeds.
  std::span<const Edge> edges(StateId state) const {
    return {edges_.data() + first_edge_[state], edges_.data() + first_edge_[state + 1]};
  }
  // What reaching the state means to the automaton's user, such as a rule's number; or kNoTag.
  uint32_t tag(StateId state) const { return tags_[state]; }
  std::span<const ByteSet> byte_sets() const { return byte_sets_; }
  // Nodes of the tree; see char_run.h.
  std::span<const Node* const> runs() const { return runs_; }
  std::span<const Edge> all_edges() const { return edges_; }

 private:
  friend class NfaBuilder;

  std::vector<uint32_t> first_edge_;
  std::vector<Edge> edges_;
  std::vector<uint32_t> tags_;
  std::vector<ByteSet> byte_sets_;
  std::vector<const Node*> runs_;
};

class NfaBuilder {
 public:
  // A wide character in a set is left out unless it starts with one of `lead_bytes`.
  explicit NfaBuilder(Purpose purpose = Purpose::kFinite, const ByteSet& lead_bytes = kLeadBytes);
  ~NfaBuilder();

  StateId AddState(uint32_t tag = kNoTag);
  // Adds paths from `from` to `to` that spell what `node` matches. None enters `from` or leaves
  // `to`, so both can be shared with other paths. Throws if the automaton grows too large.
  void Connect(StateId from, const Node& node, StateId to);
  void AddEdge(StateId from, Edge edge);
  void AddEmptyEdge(StateId from, StateId to) { AddEdge(from, {Edge::Kind::kEmpty, 0, to}); }
  void AddBytesEdge(StateId from, const ByteSet& bytes, StateId to);

  Nfa Finish(Direction direction = Direction::kForward) &&;

 private:
  struct Labels;
  struct SourcedEdge {
    StateId source;
    Edge edge;
  };

  bool IsOneEdge(const Node& node) const;
  void AddRunEdge(StateId from, const Node& run, StateId to);
  void ConnectSequence(StateId from, std::span<const Node> nodes, StateId to);
  void ConnectRepeat(StateId from, const Node& node, StateId to);
  void ConnectReferenceLoop(StateId from, const Node& node, StateId to);
  void ConnectGroup(StateId from, const Node& node, StateId to);

  Purpose purpose_;
  ByteSet lead_bytes_;
  Nfa nfa_;
  std::vector<SourcedEdge> edges_;
  std::unique_ptr<Labels> labels_;
};

// Whether no automaton for the tree can have too many edges, as far as can be told without one.
bool IsSurelySmallEnough(const Node& tree);

// The coarsest division of the bytes that no given set cuts across. A DFA has a column for each.
struct ByteClasses {
  explicit ByteClasses(std::span<const ByteSet> sets);
  void Refine(const ByteSet& set);

  std::array<uint8_t, 256> of{};
  uint32_t count = 1;
};

}  // namespace pwb::regex
