// Without cycles, a depth-first search would do: a node's set is its own and its successors'. The
// nodes of a cycle all reach each other, and so must end with one set. The search therefore keeps
// each node *open* until it is known whether it leads back to an earlier open one. A node that does
// not is the root of a component. It has by then gathered all that the component reaches, and hands
// its set to the nodes above it on the stack.
//
// The set of a finished node is final.
#include "applets/yacc/automaton/digraph.h"

#include <algorithm>
#include <climits>

#include "core/base/check.h"

namespace pwb::yacc {
namespace {

// The search keeps its own stack, since a chain of rules may be longer than the real one allows.
class ComponentSearch {
 public:
  ComponentSearch(const Relation& edges, std::vector<BitSet>& sets)
      : edges_(edges), sets_(sets), lowest_(edges.size(), kUnseen) {}

  void From(int root) {
    if (lowest_[root] == kUnseen) Enter(root);
    while (!calls_.empty()) {
      Call& call = calls_.back();
      if (call.edge == edges_[call.node].size()) {
        Leave();
      } else if (const int next = edges_[call.node][call.edge]; lowest_[next] == kUnseen) {
        Enter(next);
      } else {
        lowest_[call.node] = std::min(lowest_[call.node], lowest_[next]);
        sets_[call.node].AddAll(sets_[next]);
        ++call.edge;
      }
    }
  }

 private:
  static constexpr int kUnseen = 0;
  static constexpr int kFinished = INT_MAX;

  struct Call {
    int node;
    int height;  // Of `open_`, with the node on it.
    size_t edge;
  };

  void Enter(int node) {
    open_.push_back(node);
    lowest_[node] = static_cast<int>(open_.size());
    calls_.push_back({node, lowest_[node], 0});
  }

  void Leave() {
    const Call call = calls_.back();
    calls_.pop_back();
    if (lowest_[call.node] != call.height) return;
    for (; std::ssize(open_) >= call.height; open_.pop_back()) {
      lowest_[open_.back()] = kFinished;
      if (open_.back() != call.node) sets_[open_.back()] = sets_[call.node];
    }
  }

  const Relation& edges_;
  std::vector<BitSet>& sets_;
  std::vector<int> lowest_;  // The least height on `open_` that each node is known to reach.
  std::vector<int> open_;    // The nodes whose components are not complete.
  std::vector<Call> calls_;
};

}  // namespace

void UniteAlong(const Relation& edges, std::vector<BitSet>& sets) {
  PWB_CHECK(edges.size() == sets.size());
  ComponentSearch search(edges, sets);
  for (int node = 0; node < std::ssize(edges); ++node) search.From(node);
}

}  // namespace pwb::yacc
