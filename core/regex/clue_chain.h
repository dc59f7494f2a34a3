// The clues of a pattern with gaps, such as `GET.*png.*200`: one for each piece, in their order.
//
// A text can match only if it has them all, each after the one before. If the pieces are no more
// than their clues and the gaps take any text, that is also enough, and no automaton need run.
//
// For ruling out many lines at once, one clue must serve. Which is the rarest depends on the text:
// `GET` looks rare, and is on every line of a server's log. So each has a trial now and then.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/regex/needle_search.h"
#include "core/regex/tree.h"

namespace pwb::regex {

class ClueChain {
 public:
  // Null unless at least two pieces have clues.
  static std::unique_ptr<ClueChain> For(const Node& tree);

  struct Link {
    NeedleSearch clues;
    size_t bytes_passed = 0;  // In its last trial.
  };

  ClueChain(std::vector<Link> links, bool decides) : links_(std::move(links)), decides_(decides) {}

  const std::vector<Link>& links() const { return links_; }
  bool decides() const { return decides_; }

  [[gnu::noinline]] bool OccursIn(std::string_view text, size_t from) const;
  [[gnu::noinline]] Span FindRarest(std::string_view text, size_t from);

 private:
  std::vector<Link> links_;
  bool decides_;
  size_t rarest_ = 0;
  size_t searches_ = 0;
};

}  // namespace pwb::regex
