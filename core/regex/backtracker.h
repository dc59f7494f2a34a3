// Matches patterns that have back-references, which no finite automaton can.
//
// Each place where a match could start gets a quick search (see path_search.h), with an allowance
// in proportion to the text after it. That is enough for nearly all. Where it is not, a careful
// search starts over; and if that runs out of memory, remembering was no help, and a quick one has
// the rest. These later tries draw on one budget for the whole text, to which each place adds its
// allowance. So a search that is linear from each place is never refused, however long the text.
#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "core/regex/parser.h"
#include "core/regex/path_search.h"
#include "core/regex/search_plan.h"
#include "core/regex/span.h"

namespace pwb::regex {

// In steps, of a few nanoseconds each. They bound wasted time, and are not tuned.
inline constexpr size_t kBacktrackAllowance = 10'000;
inline constexpr size_t kBacktrackAllowancePerByte = 100;
inline constexpr size_t kBacktrackBudget = 20'000'000;

class Backtracker {
 public:
  // `pattern` and `plan` outlive this. The plan is that of `relaxed`; see relaxed.h.
  Backtracker(const Pattern& pattern, const Node& relaxed, const SearchPlan& plan,
              const Syntax& syntax);

  // The leftmost-longest match from `from`. Throws an Error if the budget runs out.
  Span Find(std::string_view text, size_t from);
  // The groups of a result of Find on this text. Group 0 is the match itself.
  std::span<const Span> GroupsOf(std::string_view text, Span match);

 private:
  size_t NextPlace(std::string_view text, size_t place) const;
  const PathSearch& Explore(std::string_view text, size_t begin);
  bool ExploreOnBudget(PathSearch& search, std::string_view text, size_t begin);

  const Pattern& pattern_;
  const SearchPlan& plan_;
  Syntax syntax_;
  std::unique_ptr<PathSearch> quick_;    // Null if the pattern does not allow one.
  std::unique_ptr<PathSearch> careful_;  // Made on first use.
  size_t budget_ = 0;

  std::string_view last_text_;
  std::span<const Span> last_groups_;  // Empty unless the last call of Find found a match.
};

}  // namespace pwb::regex
