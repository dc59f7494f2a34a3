#include "applets/yacc/explain/derivation.h"

#include <algorithm>

#include "applets/yacc/automaton/digraph.h"
#include "core/base/check.h"
#include "core/base/sequence_index.h"

namespace pwb::yacc {
namespace {

// The tokens before the conflict count most; what remains to be read after it only breaks ties.
constexpr int64_t kPrefixWeight = int64_t{1} << 20;

std::vector<BitSet> FirstTokens(const Grammar& grammar) {
  const int count = grammar.symbol_count() - grammar.token_count;
  std::vector<BitSet> sets(count, BitSet(grammar.token_count));
  Relation starts_with(count);
  for (const Rule& rule : grammar.rules) {
    const int lhs = rule.lhs - grammar.token_count;
    for (const SymbolId symbol : rule.rhs) {
      if (grammar.IsToken(symbol)) {
        sets[lhs].Add(symbol);
      } else {
        starts_with[lhs].push_back(symbol - grammar.token_count);
      }
      if (!grammar.symbols[symbol].is_nullable) break;
    }
  }
  UniteAlong(starts_with, sets);
  return sets;
}

}  // namespace

class DerivationFinder::Search {
 public:
  Search(DerivationFinder& finder, const DerivationGoal& goal)
      : finder_(finder), grammar_(finder.grammar_), goal_(goal) {}

  std::optional<Derivation> Run() {
    PWB_CHECK(goal_.stack.empty() || goal_.stack.back() == goal_.state);
    const int place = goal_.stack.empty() ? goal_.state : static_cast<int>(goal_.stack.size()) - 1;
    Offer({place, goal_.item, goal_.follower != kNone, kNone, 0});
    while (!frontier_.empty() && !finder_.exhausted()) {
      const int index = frontier_.top().second;
      frontier_.pop();
      const Node node = nodes_[index];
      const uint32_t key[] = {static_cast<uint32_t>(node.place), static_cast<uint32_t>(node.item),
                              static_cast<uint32_t>(node.lacks_follower)};
      if (!visited_.Insert(key).second) continue;
      if (grammar_.DotOf(node.item) > 0) {
        StepBack(node, index);
      } else if (grammar_.items[node.item].rule != kAcceptRule) {
        StepOut(node, index);
      } else if (!node.lacks_follower) {
        return Retrace(index);
      }
    }
    return std::nullopt;
  }

 private:
  struct Node {
    int place;  // A state, or where the goal has a stack, a height in that.
    ItemId item;
    bool lacks_follower;
    int later;  // The node that this one was reached from.
    int64_t cost;
  };

  StateId StateAt(int place) const { return goal_.stack.empty() ? place : goal_.stack[place]; }

  void Offer(const Node& node) {
    --finder_.steps_left_;
    const int64_t distance = goal_.stack.empty() ? finder_.shortest_.Distance(node.place) : 0;
    if (distance == kNone) return;
    frontier_.emplace(node.cost + kPrefixWeight * distance, static_cast<int>(nodes_.size()));
    nodes_.push_back(node);
  }

  // Moves the dot left, into each state that can lie beneath.
  void StepBack(const Node& node, int index) {
    if (!goal_.stack.empty()) {
      return Offer({node.place - 1, node.item - 1, node.lacks_follower, index, node.cost});
    }
    const int64_t length = finder_.shortest_.Length(grammar_.items[node.item - 1].next);
    for (const StateId before : finder_.predecessors_[node.place]) {
      Offer({before, node.item - 1, node.lacks_follower, index,
             node.cost + kPrefixWeight * length + 1});
    }
  }

  // Goes from the start of a rule to each item that predicts it.
  void StepOut(const Node& node, int index) {
    const State& state = finder_.automaton_[StateAt(node.place)];
    const StateId after = state.GotoTarget(grammar_.RuleOf(node.item).lhs);
    for (const ItemId moved : finder_.automaton_[after].kernel) {
      const bool lacks_follower = node.lacks_follower && !CanStartWithFollower(moved);
      if (lacks_follower && !grammar_.items[moved - 1].rest_is_nullable) continue;
      const int unread = grammar_.RuleOf(moved).length() - grammar_.DotOf(moved);
      Offer({node.place, moved - 1, lacks_follower, index, node.cost + 1 + unread});
    }
  }

  bool CanStartWithFollower(ItemId item) const {
    for (; grammar_.items[item].next != kNone; ++item) {
      const SymbolId next = grammar_.items[item].next;
      if (grammar_.IsToken(next)) return next == goal_.follower;
      if (finder_.first_tokens_[next - grammar_.token_count].Has(goal_.follower)) return true;
      if (!grammar_.symbols[next].is_nullable) break;
    }
    return false;
  }

  Derivation Retrace(int index) const {
    Derivation derivation{.items = {}, .stack = {0}};
    for (; nodes_[index].later != kNone; index = nodes_[index].later) {
      const Node& later = nodes_[nodes_[index].later];
      if (grammar_.DotOf(later.item) == 0) {
        derivation.items.push_back(nodes_[index].item);
      } else {
        derivation.stack.push_back(StateAt(later.place));
      }
    }
    derivation.items.push_back(goal_.item);
    std::ranges::reverse(derivation.items);
    return derivation;
  }

  DerivationFinder& finder_;
  const Grammar& grammar_;
  const DerivationGoal& goal_;
  std::vector<Node> nodes_;
  CheapestFirst frontier_;
  SequenceIndex visited_;
};

DerivationFinder::DerivationFinder(const Grammar& grammar, const Automaton& automaton)
    : grammar_(grammar),
      automaton_(automaton),
      shortest_(grammar, automaton),
      predecessors_(Predecessors(automaton)),
      first_tokens_(FirstTokens(grammar)) {}

std::optional<Derivation> DerivationFinder::Find(const DerivationGoal& goal) {
  return Search(*this, goal).Run();
}

}  // namespace pwb::yacc
