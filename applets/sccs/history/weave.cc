#include "applets/sccs/history/weave.h"

#include "applets/sccs/history/body_reader.h"
#include "applets/sccs/history/encoding.h"
#include "core/base/check.h"
#include "core/bytes/scan.h"

namespace pwb::sccs {
namespace {

// Follows the brackets for one version. Text is in it if its inserter is applied, and no newer
// applied delta deletes it: a deletion cannot have meant lines that came after it.
class Visibility {
 public:
  explicit Visibility(const Version& version) : version_(version), deleters_(version.size()) {}

  // Takes each item in turn, and says whether it is text of the version.
  bool Shows(const BodyItem& item) {
    if (!IsApplied(version_[item.delta])) return false;
    if (item.kind == BodyItem::kDelete) deleters_.Add(item.delta);
    if (item.kind == BodyItem::kEndDelete) deleters_.Erase(item.delta);
    return item.kind == BodyItem::kText && (deleters_.empty() || deleters_.newest() < item.delta);
  }

 private:
  const Version& version_;
  NewestOf deleters_;
};

// Finds the deleted lines that two deltas dispute: both delete them, or one deletes what the other,
// now excluded, had inserted.
class DisputeFinder {
 public:
  DisputeFinder(const History& history, const Version& version, const Adjustments& adjustments)
      : version_(version), named_(version.size()) {
    for (const Serial serial : adjustments.included) named_[history.IndexOf(serial)] = true;
    for (const Serial serial : adjustments.excluded) named_[history.IndexOf(serial)] = true;
  }

  // Takes each item in turn.
  bool IsDisputed(const BodyItem& item) {
    const bool applied = IsApplied(version_[item.delta]);
    if (item.kind == BodyItem::kText) {
      const bool undone = named_[item.delta] && !applied;
      return applied_deleters_ > 0 && (undone || (named_deleters_ > 0 && deleters_ > 1));
    }
    if (item.kind == BodyItem::kDelete || item.kind == BodyItem::kEndDelete) {
      const int step = item.kind == BodyItem::kDelete ? 1 : -1;
      if (applied) applied_deleters_ += step;
      if (named_[item.delta]) named_deleters_ += step;
      if (applied || named_[item.delta]) deleters_ += step;
    }
    return false;
  }

 private:
  const Version& version_;
  std::vector<bool> named_;
  int applied_deleters_ = 0;
  int named_deleters_ = 0;
  int deleters_ = 0;  // Applied, named or both.
};

}  // namespace

Runs Extract(const Archive& archive, const Version& version) {
  PWB_CHECK(version.size() == archive.history.deltas.size());
  Runs runs;
  Visibility visibility(version);
  for (BodyReader reader(archive); const std::optional<BodyItem> item = reader.Next();) {
    if (visibility.Shows(*item)) runs.push_back({item->bytes, item->delta});
  }
  return runs;
}

Runs Extract(const Archive& archive, const Delta& tip) {
  return Extract(archive, SelectVersion(archive.history, tip));
}

size_t CountLines(const Runs& runs) {
  size_t count = 0;
  for (const Run& run : runs) count += CountByte(run.text, '\n');
  const bool lacks_newline = !runs.empty() && !runs.back().text.ends_with('\n');
  return lacks_newline ? count + 1 : count;
}

Pieces SplitLines(const Runs& runs) {
  Pieces lines;
  lines.reserve(CountLines(runs));
  for (const Run& run : runs) AppendLines(lines, run.text);
  return lines;
}

std::string Contents(const History& history, const Runs& runs) {
  const bool encoded = history.encoded();
  std::string contents;
  for (const Run& run : runs) {
    if (encoded) {
      AppendDecoded(contents, run.text);
    } else {
      contents += run.text;
    }
  }
  return contents;
}

// A range starts at a disputed line, and covers the newer text that stands in its place.
std::vector<LineRange> FindInterference(const Archive& archive, const Version& version,
                                        const Adjustments& adjustments) {
  std::vector<LineRange> ranges;
  Visibility visibility(version);
  DisputeFinder disputes(archive.history, version, adjustments);
  size_t lines = 0;
  bool in_range = false;
  size_t disputed_inserter = 0;
  for (BodyReader reader(archive); const std::optional<BodyItem> item = reader.Next();) {
    const bool disputed = disputes.IsDisputed(*item);
    if (visibility.Shows(*item)) {
      lines += CountByte(item->bytes, '\n');
      in_range &= item->delta > disputed_inserter;
      if (in_range) ranges.back().last = lines;
    } else if (disputed && !in_range) {
      ranges.push_back({lines + 1, lines + 1});
      in_range = true;
      disputed_inserter = item->delta;
    }
  }
  return ranges;
}

}  // namespace pwb::sccs
