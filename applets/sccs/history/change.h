// Putting a delta into the weave, and removing one. A new body is pieces of the old one.
#pragma once

#include <string>
#include <vector>

#include "applets/sccs/history/weave.h"
#include "core/text/diff.h"

namespace pwb::sccs {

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
