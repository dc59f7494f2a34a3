// A DFA whose states are made when the text first calls for them.
//
// A state is a set of NFA states, and a transition is computed once and then read from a table, so
// a byte usually costs one look-up and never more than one pass over the NFA. When the table
// outgrows its budget it is emptied and refills, which bounds memory and keeps time linear.
//
// An assertion looks at both neighbours of a position. A state therefore remembers the kind of
// byte that led to it, and the tags reached at a position are known only with the byte after it:
// they are stored on that transition. The edge of the text is one more symbol.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "core/base/sequence_index.h"
#include "core/regex/alphabet.h"
#include "core/regex/context.h"
#include "core/regex/nfa.h"
#include "core/regex/state_set.h"

namespace pwb::regex {

// Where a match may begin.
enum class Anchoring : uint8_t {
  kAtStart,   // Only where the walk does.
  kAnywhere,  // At every position; the first tag ends the match that ends first.
  kLeftmost,  // At every position until one matches; the last tag ends the leftmost-longest match.
};

class LazyDfa {
 public:
  using Row = uint32_t;  // A state, as the offset of its row in the table.

  struct Transition {
    Row next;
    uint32_t tags;  // Bit i: an NFA state tagged i was reached before the symbol.

    friend bool operator==(const Transition&, const Transition&) = default;
  };

  // Where a walk ended. `row` is the state at `position`.
  struct Stop {
    size_t position;
    Row row;
  };

  // Tags are below 32. `nfa` has been finished for `direction`.
  LazyDfa(Nfa nfa, StateId start, Direction direction, Anchoring anchoring, const Syntax& syntax);
  // For one tree, whose matches reach tag 0.
  static LazyDfa For(const Node& tree, Direction direction, Anchoring anchoring,
                     const Syntax& syntax, const Alphabet& alphabet);

  // Walks from position `from` towards `limit` while a tag can still be reached. Calls
  // `visit(first, last, transition)` for each run of positions that share a transition, and stops
  // if that returns false. Without `kJoinRuns` every run is one position.
  template <Direction kDirection, bool kJoinRuns = true, typename Visit>
  Stop Walk(std::string_view text, size_t from, size_t limit, Visit visit);

  // Whether more text could lead from this state to a tag, or change those that it has.
  bool NeedsMoreText(Row row) const;
  // Changes whenever the table is emptied, which gives rows new meanings.
  uint32_t generation() const { return generation_; }

 private:
  static constexpr Row kUnknown = 0;  // No state has the first cell, so that zeroes mean this.
  static constexpr Row kDead = 1;
  static constexpr Row kFirstRow = 2;

  uint32_t SymbolOfByte(std::string_view text, size_t index) const {
    const auto byte = static_cast<uint8_t>(text[index]);
    if (byte >= first_wide_byte_) [[unlikely]]
      return SymbolOfWideByte(text, index);
    return classes_.of[byte];
  }
  // An index outside the text, which includes one before its start, gives the edge.
  uint32_t SymbolAt(std::string_view text, size_t index) const {
    return index < text.size() ? SymbolOfByte(text, index) : row_size() - 1;
  }
  [[gnu::noinline]] uint32_t SymbolOfWideByte(std::string_view text, size_t index) const;
  uint32_t row_size() const { return static_cast<uint32_t>(symbols_.size()); }

  void DescribeSymbols();
  [[gnu::noinline]] Row MakeStartRow(Side behind);
  [[gnu::noinline]] Transition MakeTransition(Row& row, uint32_t symbol);
  void EmptyTableKeeping(Row& row);
  uint32_t Advance(std::span<const StateId> threads, Side behind, uint32_t symbol);
  void AppendThreads(size_t first_reached);
  Row RowForKey(bool seeding, Side behind);

  struct Symbol {
    uint8_t sample;  // One of its bytes.
    Side side;       // kOther for all if the NFA has no assertions.
  };

  std::vector<Transition> table_;
  std::array<Row, 4> start_rows_{};  // By the Side behind.
  // With word assertions in UTF-8, a byte from here on has two symbols: in a letter, and not.
  unsigned first_wide_byte_ = 256;
  std::vector<Symbol> symbols_;
  ByteClasses classes_;
  Nfa nfa_;
  StateId start_;
  Direction direction_;
  Anchoring anchoring_;
  Syntax syntax_;
  uint32_t generation_ = 0;

  SequenceIndex keys_;  // What each row stands for; see lazy_dfa.cc.
  std::vector<uint32_t> key_;
  StateSet here_;     // NFA states at the position, once its assertions are decided.
  StateSet reached_;  // And after the symbol.
};

template <Direction kDirection, bool kJoinRuns, typename Visit>
LazyDfa::Stop LazyDfa::Walk(std::string_view text, size_t from, size_t limit, Visit visit) {
  // Unsigned arithmetic wraps: the byte ahead of a position is at position + kAhead.
  constexpr bool kForward = kDirection == Direction::kForward;
  constexpr size_t kStep = kForward ? 1 : -size_t{1};
  constexpr size_t kAhead = kForward ? 0 : -size_t{1};

  const Side behind = symbols_[SymbolAt(text, from + kAhead - kStep)].side;
  Row row = start_rows_[static_cast<size_t>(behind)];
  if (row == kUnknown) [[unlikely]]
    row = MakeStartRow(behind);
  for (size_t at = from;; at += kStep) {
    const uint32_t symbol = SymbolAt(text, at + kAhead);
    Transition transition = table_[row + symbol];
    if (transition.next == kUnknown) [[unlikely]] {
      Row current = row;  // Keeps `row` itself in a register.
      transition = MakeTransition(current, symbol);
      row = current;
    }
    const size_t first = at;
    if (kJoinRuns && transition.next == row && at != limit) {
      // No look-up in this loop waits for the one before, so it runs several times as fast.
      const Transition* const cells = &table_[row];
      while (at + kStep != limit && cells[SymbolOfByte(text, at + kStep + kAhead)] == transition)
        at += kStep;
    }
    if (!visit(first, at, transition) || transition.next == kDead || at == limit) return {at, row};
    row = transition.next;
  }
}

}  // namespace pwb::regex
