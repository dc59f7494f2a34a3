// A delta never moves or removes a line of the body. It puts brackets around the lines of its base
// that it deletes, and adds its own lines, in brackets, straight after the base line that they
// follow. Lines of other versions may fall within its deletion. That does no harm to a version that
// lacks this delta, and a later insertion there is newer than the deletion, and so escapes it.
#include "applets/sccs/history/change.h"

#include "applets/sccs/history/body_reader.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

const char* EndOf(std::string_view text) { return text.data() + text.size(); }

}  // namespace

Change::Change(const Runs& base, Pieces new_lines)
    : old_lines_(SplitLines(base)),
      new_lines_(std::move(new_lines)),
      hunks_(DiffLines(old_lines_, new_lines_)) {}

LineCounts Change::counts() const {
  LineCounts counts;
  for (const Hunk& hunk : hunks_) {
    counts.inserted += hunk.new_end - hunk.new_begin;
    counts.deleted += hunk.old_end - hunk.old_begin;
  }
  counts.unchanged = old_lines_.size() - counts.deleted;
  return counts;
}

// The old lines are views of the body, so their addresses say where the brackets go.
Pieces Change::WeaveInto(std::string_view body, Serial serial) {
  insert_bracket_ = Concat("\001I ", serial, '\n');
  delete_bracket_ = Concat("\001D ", serial, '\n');
  end_bracket_ = Concat("\001E ", serial, '\n');
  Pieces woven;
  const char* copied = body.data();
  const auto copy_up_to = [&](const char* place) {
    PWB_CHECK(copied <= place && place <= EndOf(body));
    woven.emplace_back(copied, place);
    copied = place;
  };
  for (const Hunk& hunk : hunks_) {
    const bool deletes = hunk.old_begin < hunk.old_end;
    if (deletes) {
      copy_up_to(old_lines_[hunk.old_begin].data());
      woven.push_back(delete_bracket_);
    }
    if (hunk.old_end > 0) copy_up_to(EndOf(old_lines_[hunk.old_end - 1]));
    if (deletes) woven.push_back(end_bracket_);
    if (hunk.new_begin == hunk.new_end) continue;
    woven.push_back(insert_bracket_);
    woven.insert(woven.end(), new_lines_.data() + hunk.new_begin, new_lines_.data() + hunk.new_end);
    woven.push_back(end_bracket_);
  }
  copy_up_to(EndOf(body));
  return woven;
}

Pieces FirstBody(std::string_view text) { return {"\001I 1\n", text, "\001E 1\n"}; }

Pieces Unweave(const Archive& archive, const Delta& delta) {
  Pieces kept;
  const char* start = archive.body.data();
  for (BodyReader reader(archive); const std::optional<BodyItem> item = reader.Next();) {
    if (item->delta != archive.history.IndexOf(delta)) continue;
    kept.emplace_back(start, item->bytes.data());
    start = EndOf(item->bytes);
  }
  kept.emplace_back(start, EndOf(archive.body));
  return kept;
}

}  // namespace pwb::sccs
