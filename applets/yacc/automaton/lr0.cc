#include "applets/yacc/automaton/lr0.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/sequence_index.h"

namespace pwb::yacc {
namespace {

class Lr0Builder {
 public:
  Lr0Builder(const Grammar& grammar, bool takes_fast_paths)
      : grammar_(grammar),
        takes_fast_paths_(takes_fast_paths),
        closure_(grammar),
        moved_items_(grammar.symbols.size()),
        state_of_lone_item_(grammar.items.size(), kNone),
        symbol_set_(grammar.symbol_count()) {}

  Automaton Build() {
    std::vector<uint32_t> start = {static_cast<uint32_t>(grammar_.rules[kAcceptRule].first_item)};
    StateFor(start, kEndToken);
    for (StateId id = 0; id < std::ssize(states_); ++id) {
      MoveItems(id);
      AddTransitions(id);
    }
    return std::move(states_);
  }

 private:
  // Sorts a state's items into its reductions and the kernels of its successors.
  void MoveItems(StateId id) {
    const std::span<const ItemId> items = closure_.Of(states_[id].kernel);
    budget_.AddEntries(items.size());
    std::vector<RuleId> reduced;
    symbols_.clear();
    for (const ItemId item : items) {
      const SymbolId next = grammar_.items[item].next;
      if (next == kNone) {
        reduced.push_back(grammar_.items[item].rule);
        continue;
      }
      if (moved_items_[next].empty()) symbols_.push_back(next);
      moved_items_[next].push_back(item + 1);
    }
    std::ranges::sort(reduced);
    for (const RuleId rule : reduced) states_[id].reductions.push_back({rule});
  }

  // A pass over a bit set beats sorting, unless the symbols are a tiny share of all.
  void SortSymbols() {
    // It is not delicate: 4 and 16 are within 0.6% of its instructions on the yacc race.
    constexpr size_t kMostWordsPerSymbol = 8;
    if (!takes_fast_paths_ || symbols_.size() * kMostWordsPerSymbol < symbol_set_.words().size()) {
      std::ranges::sort(symbols_);
      return;
    }
    for (const SymbolId symbol : symbols_) symbol_set_.Add(symbol);
    symbols_ = symbol_set_.Members();
    symbol_set_.Clear();
  }

  void AddTransitions(StateId id) {
    SortSymbols();
    transitions_.resize(symbols_.size());
    for (size_t i = 0; i < symbols_.size(); ++i) {
      const SymbolId symbol = symbols_[i];
      transitions_[i] = {symbol, StateFor(moved_items_[symbol], symbol)};
      moved_items_[symbol].clear();
    }
    const auto first_goto =
        std::ranges::lower_bound(transitions_, grammar_.token_count, {}, &Transition::symbol);
    states_[id].shifts.assign(transitions_.begin(), first_goto);
    states_[id].gotos.assign(first_goto, transitions_.end());
  }

  // Most kernels have one item, and are found without hashing.
  StateId StateFor(std::vector<uint32_t>& kernel, SymbolId symbol) {
    const bool is_lone = kernel.size() == 1;
    if (is_lone && state_of_lone_item_[kernel[0]] != kNone) return state_of_lone_item_[kernel[0]];
    std::ranges::sort(kernel);
    const auto [number, is_new] = kernels_.Insert(kernel);
    const auto id = static_cast<StateId>(number);
    if (is_lone && takes_fast_paths_) state_of_lone_item_[kernel[0]] = id;
    if (is_new) {
      PWB_CHECK(number == states_.size());
      budget_.AddState();
      State& state = states_.emplace_back();
      state.symbol = symbol;
      state.kernel.assign(kernel.begin(), kernel.end());
    }
    return id;
  }

  const Grammar& grammar_;
  const bool takes_fast_paths_;
  Closure closure_;
  Automaton states_;
  SizeBudget budget_;
  SequenceIndex kernels_;
  std::vector<std::vector<uint32_t>> moved_items_;  // By symbol.
  std::vector<StateId> state_of_lone_item_;
  std::vector<SymbolId> symbols_;  // Those that have moved items.
  BitSet symbol_set_;
  std::vector<Transition> transitions_;
};

}  // namespace

Closure::Closure(const Grammar& grammar)
    : grammar_(grammar),
      first_items_(grammar.symbols.size()),
      last_predicted_(grammar.symbols.size()) {
  for (const Rule& rule : grammar.rules) first_items_[rule.lhs].push_back(rule.first_item);
}

std::span<const ItemId> Closure::Of(std::span<const ItemId> kernel) {
  ++calls_;
  items_.assign(kernel.begin(), kernel.end());
  for (size_t done = 0; done < items_.size();) {
    const SymbolId next = grammar_.items[items_[done++]].next;
    const bool is_nonterminal = next >= grammar_.token_count;  // kNone is below every symbol.
    if (!is_nonterminal || last_predicted_[next] == calls_) continue;
    last_predicted_[next] = calls_;
    items_.insert(items_.end(), first_items_[next].begin(), first_items_[next].end());
  }
  return items_;
}

Automaton BuildLr0(const Grammar& grammar, bool takes_fast_paths) {
  return Lr0Builder(grammar, takes_fast_paths).Build();
}

void NumberTraditionally(const Grammar& grammar, Automaton& automaton) {
  std::vector<StateId> order;
  std::vector<bool> is_placed(automaton.size());
  const auto place = [&](StateId id) {
    if (id == kNone || is_placed[id]) return;
    is_placed[id] = true;
    order.push_back(id);
  };
  place(0);
  Closure closure(grammar);
  for (size_t done = 0; done < order.size();) {
    const State& state = automaton[order[done++]];
    for (const ItemId item : closure.Of(state.kernel)) {
      const SymbolId next = grammar.items[item].next;
      if (next == kNone || next == kEndToken) continue;
      place(next < grammar.token_count ? state.ShiftTarget(next) : state.GotoTarget(next));
    }
  }
  for (StateId id = 0; id < std::ssize(automaton); ++id) place(id);
  Renumber(automaton, order);
}

}  // namespace pwb::yacc
