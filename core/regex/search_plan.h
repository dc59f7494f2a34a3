// Chooses, from the shape of a pattern, the cheapest way to search for it. searcher.h follows it.
//
// The plain way is an automaton that reads every byte. Each part of a plan is a short cut past it,
// tried in this order, and leaving any of them out changes only the time taken:
//
//   run             `[0-9]+`       bit masks find both ends, and no automaton runs
//   shape           `get|put`      the needles are the matches, and no automaton runs
//                   `^a*`, `a*$`   only the edge of the text is tried
//   clues           `.*\.png`      a text without the rare string cannot match
//   chain           `GET.*png`     nor can one without each piece's, in their order
//   prefixes        `foo[a-z]*`    vector code finds the places where a match may begin
//   first bytes     `[a-m].*z`     failing that, a table does
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "core/bytes/byte_set.h"
#include "core/regex/clue_chain.h"
#include "core/regex/needle_search.h"
#include "core/regex/run_search.h"
#include "core/regex/tree.h"

namespace pwb::regex {

enum class Shape : uint8_t {
  kNeedles,  // A few strings, none of them empty. They are the plan's clues.
  kAnchoredAtStart,
  kAnchoredAtEnd,
  kAnchoredAtEither,  // As in `^ +| +$`.
  kGeneral,
};

inline constexpr ByteTable kEveryByte = ByteTable::Where([](char) { return true; });

// As it is first made, it has no short cuts and suits any pattern.
struct SearchPlan {
  Shape shape = Shape::kGeneral;
  // False only if no match is empty. It is a fact about the pattern rather than a short cut.
  bool may_match_empty = true;
  // Whether to try each likely start in turn before making two passes; see Searcher::FindByTrial.
  bool tries_each_start = false;
  // Whether to look for the clues first. That is wasted where the search for prefixes is the same.
  bool clues_come_first = false;

  std::optional<RunSearch> run;
  std::unique_ptr<NeedleSearch> clues;  // Every match holds one of these.
  std::unique_ptr<ClueChain> chain;
  std::unique_ptr<NeedleSearch> prefixes;  // Every match starts with one of these.
  ByteTable first_bytes = kEveryByte;
};

// The tree has no back-references; see relaxed.h.
SearchPlan PlanSearch(const Node& tree);

}  // namespace pwb::regex
