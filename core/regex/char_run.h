// A repeated set of characters, such as `.*` or `\w{2,5}`, as one step of a backtracker.
//
// The step takes all that it can in a tight loop. To try a shorter run it walks back, and stops
// only before a byte that the rest of the pattern can start with.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "core/bytes/byte_set.h"
#include "core/regex/span.h"
#include "core/regex/tree.h"

namespace pwb::regex {

// Whether `node` is one character, or a repetition of one, of a set that names no invalid bytes.
bool IsCharRun(const Node& node);

class CharRun {
 public:
  // `node` outlives this. Unless the text ends with the run, one of `followers` must come next.
  CharRun(const Node& node, ByteSet followers);

  // The shortest and the longest run from `position`, as their ends. Unmatched if there is none.
  Span Ends(std::string_view text, size_t position) const;
  bool CanBeFollowed(std::string_view text, size_t end) const {
    return end == text.size() || followers_.Has(static_cast<uint8_t>(text[end]));
  }
  // The last end from `ends.begin` and before `ends.end` that can be followed, or npos.
  size_t ShorterEnd(std::string_view text, Span ends) const;
  // Likewise for one follower, which is no continuation byte.
  static size_t EndBefore(char follower, std::string_view text, Span ends);

 private:
  size_t Skip(std::string_view text, size_t position, uint32_t count) const;
  size_t SkipAll(std::string_view text, size_t position) const;
  size_t SizeOfMemberAt(std::string_view text, size_t position) const;

  uint32_t min_ = 1;
  uint32_t max_ = 1;
  ByteSet followers_;
  ByteSet inner_followers_;  // Those that can start a member, and so stand inside the run.
  size_t inner_follower_count_;
  bool takes_any_byte_;
  std::span<const CodeRange> chars_;  // Empty if the members are bytes.
  ByteTable bytes_;                   // The members of one byte.
};

}  // namespace pwb::regex
