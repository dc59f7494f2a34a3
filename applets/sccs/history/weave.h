// Taking a version out of the weave, and putting a delta in or removing one. Each is one pass, in
// which text is found by searching for the next ^A, and is referred to rather than copied.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "applets/sccs/history/archive.h"
#include "applets/sccs/history/lines.h"
#include "applets/sccs/history/selection.h"
#include "core/text/diff.h"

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

// The difference between a version and a new text, which it refers to.
class Change {
 public:
  Change(const Runs& base, Pieces new_lines);

  const Pieces& old_lines() const { return old_lines_; }
  const Pieces& new_lines() const { return new_lines_; }
  const std::vector<Hunk>& hunks() const { return hunks_; }
  LineCounts counts() const;

  // The body that the base came from, with this change woven in. The result also refers to *this.
  Pieces WeaveInto(std::string_view body, Serial serial);

 private:
  Pieces old_lines_;
  Pieces new_lines_;
  std::vector<Hunk> hunks_;
  std::string insert_bracket_;
  std::string delete_bracket_;
  std::string end_bracket_;
};

// The body of a history whose only delta, serial 1, inserts `text`.
Pieces FirstBody(std::string_view text);
// The body without the lines that `delta` inserted and without its brackets.
Pieces Unweave(const Archive& archive, const Delta& delta);

}  // namespace pwb::sccs
