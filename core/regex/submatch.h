// Finds what each group matched, by POSIX's rule: from left to right, each part of a pattern takes
// the longest text that still lets the whole match as it did.
//
// The match is dissected from the top down. For a sequence, one backward walk marks the positions
// from which each tail of it can reach the end; then each part walks forward to the furthest mark.
// Every step is a DFA walk, so the time is linear in the text, and parts without groups are never
// entered. Of a repetition only the last round is dissected, as only it is reported.
#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "core/regex/alphabet.h"
#include "core/regex/lazy_dfa.h"
#include "core/regex/span.h"
#include "core/regex/syntax.h"
#include "core/regex/tree.h"

namespace pwb::regex {

class Submatcher {
 public:
  // `tree` has no back-references, and outlives this.
  Submatcher(const Node& tree, const Syntax& syntax, const Alphabet& alphabet);
  ~Submatcher();

  // `match` is a match of the whole tree. Sets the groups that took part in it.
  void Capture(std::string_view text, Span match, std::span<Span> groups);

 private:
  struct Plan;
  struct Sequence;

  LazyDfa& Forward(Plan& plan) const;
  void Dissect(Plan& plan, Span span);
  void DissectAlternation(Plan& plan, Span span);
  void DissectConcat(Plan& plan, Span span);
  void DissectRepeat(Plan& plan, Span span);
  Span LastRound(Plan& repeat, Span span);
  void Divide(Sequence& sequence, Span span);
  void MarkTails(Sequence& sequence, size_t first_part, Span span);
  size_t FurthestMark(Plan& part, Span span, uint32_t mark);
  bool MatchesExactly(Plan& plan, Span span);

  Syntax syntax_;
  Alphabet alphabet_;
  std::unique_ptr<Plan> root_;
  std::string_view text_;
  std::span<Span> groups_;
  std::vector<uint32_t> marks_;  // For each position from marks_origin_.
  size_t marks_origin_ = 0;
};

}  // namespace pwb::regex
