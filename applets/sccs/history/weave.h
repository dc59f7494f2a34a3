// Taking a version out of the weave. That is one pass, in which text is found by searching for the
// next ^A, and is referred to rather than copied.
#pragma once

#include <string>
#include <vector>

#include "applets/sccs/base/lines.h"
#include "applets/sccs/history/archive.h"
#include "applets/sccs/history/selection.h"

namespace pwb::sccs {

// Lines that lie together in the body.
struct Run {
  std::string_view text;
  size_t inserter;  // Index in History::deltas.
};
using Runs = std::vector<Run>;

Runs Extract(const Archive& archive, const Version& version);
Runs Extract(const Archive& archive, const Delta& tip);

size_t CountLines(const Runs& runs);
Pieces SplitLines(const Runs& runs);
// The file that the runs stand for: joined, and decoded if the history is a binary one.
std::string Contents(const History& history, const Runs& runs);

// Lines of a retrieved text, from 1.
struct LineRange {
  size_t first;
  size_t last;
};

// Where a delta that `adjustments` names and another applied delta change the same line.
std::vector<LineRange> FindInterference(const Archive& archive, const Version& version,
                                        const Adjustments& adjustments);

}  // namespace pwb::sccs
