// Regular expressions with POSIX's meaning: the leftmost match, and of those the longest.
//
//   pattern -> tree (parser.h) -> needles (needles.h), searched for with vector code
//                              -> NFA (nfa.h) -> lazy DFA (lazy_dfa.h), for matches and groups
//                                             -> backtracker, only for back-references
//
// Without back-references a search takes time linear in the text. Engines are made on first use
// and learn as they go, so searching is not const. In UTF-8, `.` and negated brackets do not match
// an invalid byte, as in the GNU tools.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/regex/span.h"
#include "core/regex/syntax.h"

namespace pwb::regex {

class Regex {
 public:
  // Throws an Error, with no position, for a malformed or oversized pattern.
  Regex(std::string_view pattern, const Syntax& syntax);
  Regex(Regex&&) noexcept;
  Regex& operator=(Regex&&) noexcept;
  ~Regex();

  size_t group_count() const;

  bool Matches(std::string_view text);
  // The first match that begins at or after `from`; unmatched if there is none. Assertions see the
  // whole text, so `^` does not match at `from`.
  Span Find(std::string_view text, size_t from = 0);
  // Like Find for a text of which more may come: unmatched unless nothing that follows could
  // change the answer. Not for back-references.
  Span FindSettled(std::string_view text, size_t from = 0);
  // Given a result of Find on this text, sets groups[1] to groups[group_count()], and groups[0] to
  // the match.
  void Capture(std::string_view text, Span match, std::vector<Span>& groups);

  // For skipping many lines at once. A clue is a rare string that every match holds, so the lines
  // before the first clue cannot match. FindClue may be called only if has_clues().
  bool has_clues() const;
  Span FindClue(std::string_view text, size_t from = 0) const;
  // Whether a line that holds a whole clue is sure to match.
  bool clues_are_matches() const;

 private:
  class Engines;
  std::unique_ptr<Engines> engines_;
};

}  // namespace pwb::regex
