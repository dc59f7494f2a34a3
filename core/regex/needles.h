// Finds in a tree the short strings that its matches must hold, for a search to look for first.
#pragma once

#include <span>
#include <vector>

#include "core/regex/tree.h"

namespace pwb::regex {

// A string with a choice of bytes at each place, which covers `abc`, `[0-9]x` and ignoring case.
using Needle = std::vector<ByteSet>;
// Any one of these. A set that has the empty needle says nothing.
using Needles = std::vector<Needle>;

struct NeedleSummary {
  Needles prefixes;  // Every match starts with one.
  Needles required;  // Every match holds one: the rarest such set that was found.
  bool exact;        // The matches are just `prefixes`, assertions aside.
};

NeedleSummary FindNeedles(const Node& tree);
NeedleSummary FindNeedles(std::span<const Node* const> sequence);

// Rough chances that a byte of ordinary text is in the set, and that a needle starts at it.
double Frequency(const ByteSet& bytes);
double Frequency(const Needles& needles);

}  // namespace pwb::regex
