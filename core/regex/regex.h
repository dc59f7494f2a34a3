// Regular expressions with POSIX's meaning: the leftmost match, and of those the longest.
//
//   pattern -> tree (parser.h) -> plan (search_plan.h), which chooses the short cuts
//                              -> NFA (nfa.h) -> lazy DFA (lazy_dfa.h), for matches and groups
//                                             -> backtracker, only for back-references
//
// searcher.h runs them, and docs/internals/regex.md tells the whole story. Without back-references
// a search takes time linear in the text. Engines are made on first use and learn as they go, so
// searching is not const. In UTF-8, `.` and negated brackets do not match an invalid byte, as in
// the GNU tools.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/bytes/byte_set.h"
#include "core/regex/span.h"
#include "core/regex/syntax.h"

namespace pwb::regex {

class Searcher;

// What a Regex is made ready for at once. The rest is compiled when it is first needed, so a
// pattern that is oversized only in UTF-8 is then refused late.
enum class ReadyFor : bool { kAnyText, kAsciiText };

class Regex {
 public:
  // Throws an Error, with no position, for a malformed or oversized pattern.
  Regex(std::string_view pattern, const Syntax& syntax, ReadyFor ready_for = ReadyFor::kAnyText);
  Regex(Regex&&) noexcept;
  Regex& operator=(Regex&&) noexcept;
  ~Regex();

  const std::string& pattern() const { return pattern_; }
  const Syntax& syntax() const { return syntax_; }
  size_t group_count();

  bool Matches(std::string_view text);

  // The first match that begins at or after `from`; unmatched if there is none. Assertions see the
  // whole text, so `^` does not match at `from`. See matches.h for the loop over all of them.
  Span Find(std::string_view text, size_t from = 0);

  // Like Find, where the last search was of this same text and its match ended by `from`. It keeps
  // a series of searches linear, even if each must look far past its match.
  Span FindNext(std::string_view text, size_t from);

  // Like Find for a text of which more may come: unmatched unless nothing that follows could
  // change the answer. Not for back-references.
  Span FindSettled(std::string_view text, size_t from = 0);

  // Given a result of Find on this text, sets groups[1] to groups[group_count()], and groups[0] to
  // the match.
  void Capture(std::string_view text, Span match, std::vector<Span>& groups);

  // In UTF-8 the likes of `.` have no fixed size, which rules out the fastest searches. On ASCII
  // text they mean what they do in bytes, so such a pattern has a twin that is compiled for bytes.
  // It is for a caller that knows its text to be ASCII without looking again. Null if there is
  // none.
  Regex* ascii_twin() { return ascii_twin_.get(); }

  // For skipping many lines at once; see clue_scanner.h. A clue is a rare string that every match
  // holds, so the lines before the first clue cannot match. FindClue needs has_clues().
  bool has_clues();
  Span FindClue(std::string_view text, size_t from = 0);
  // Whether a line that holds a whole clue is sure to match.
  bool clues_are_matches();

  // If every match is one byte, whatever is around it, those bytes; otherwise null. A caller can
  // then go through all the matches in a loop of its own.
  const ByteTable* matching_bytes();

  // The tree, the plan and the automaton as text, for debugging.
  std::string Dump();

 private:
  Searcher& searcher();
  Searcher& SearcherFor(std::string_view text, size_t from);
  void MakeSearcher();

  std::unique_ptr<Searcher> searcher_;  // Null only while there is a twin.
  std::unique_ptr<Regex> ascii_twin_;
  std::string pattern_;
  Syntax syntax_;
};

}  // namespace pwb::regex
