#include "core/regex/backtracker.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/error.h"
#include "core/base/fast_paths.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

// As `(a*)*` does, which only a careful search can leave.
bool HasEmptyLoop(const Node& node) {
  if (IsReferenceLoop(node)) return false;
  if (node.kind == Node::Kind::kRepeat && node.max == kUnbounded && MayBeEmpty(node.child()))
    return true;
  return std::ranges::any_of(node.children, HasEmptyLoop);
}

}  // namespace

Backtracker::Backtracker(const Pattern& pattern, const Node& relaxed, const SearchPlan& plan,
                         const Syntax& syntax)
    : pattern_(pattern), plan_(plan), syntax_(syntax) {
  // The relaxed tree knows which references cannot be empty, and the other which loops are bare.
  if (FastPathsAreOn() && (!HasEmptyLoop(relaxed) || !HasEmptyLoop(pattern.tree))) {
    quick_ = std::make_unique<PathSearch>(pattern, syntax, PathSearch::Manner::kQuick);
  } else {
    careful_ = std::make_unique<PathSearch>(pattern, syntax, PathSearch::Manner::kCareful);
  }
}

Span Backtracker::Find(std::string_view text, size_t from) {
  budget_ = kBacktrackBudget;
  last_text_ = text;
  last_groups_ = {};
  for (size_t begin = from;; begin = NextPlace(text, begin)) {
    const std::span<const Span> groups = Explore(text, begin).groups();
    if (groups[0].matched()) {
      last_groups_ = groups;
      return groups[0];
    }
    if (begin == text.size() || plan_.shape == Shape::kAnchoredAtStart) return {};
  }
}

std::span<const Span> Backtracker::GroupsOf(std::string_view text, Span match) {
  const bool is_last = !last_groups_.empty() && last_groups_[0] == match &&
                       last_text_.data() == text.data() && last_text_.size() == text.size();
  if (!is_last) Find(text, match.begin);
  PWB_CHECK(!last_groups_.empty() && last_groups_[0] == match);
  return last_groups_;
}

inline size_t Backtracker::NextPlace(std::string_view text, size_t place) const {
  const bool utf8 = syntax_.encoding == Encoding::kUtf8;
  do {
    place += DecodeChar({text.data() + place, text.size() - place}, utf8).size;
  } while (place < text.size() && !plan_.first_bytes.Has(text[place]));
  return place;
}

// Gives the search that has the answer.
inline const PathSearch& Backtracker::Explore(std::string_view text, size_t begin) {
  const size_t allowance = kBacktrackAllowance + kBacktrackAllowancePerByte * (text.size() - begin);
  if (quick_ != nullptr && quick_->Explore(text, begin, allowance)) return *quick_;
  budget_ += allowance;
  if (careful_ == nullptr)
    careful_ = std::make_unique<PathSearch>(pattern_, syntax_, PathSearch::Manner::kCareful);
  if (ExploreOnBudget(*careful_, text, begin)) return *careful_;
  if (quick_ != nullptr && ExploreOnBudget(*quick_, text, begin)) return *quick_;
  throw Error(ErrorKind::kLimit,
              "back-references make this regular expression too costly to match");
}

bool Backtracker::ExploreOnBudget(PathSearch& search, std::string_view text, size_t begin) {
  const bool finished = search.Explore(text, begin, budget_);
  budget_ -= std::min(budget_, search.steps());
  return finished;
}

}  // namespace pwb::regex
