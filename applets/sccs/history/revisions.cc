// Extracting each version takes a pass over the body, which is quadratic for a whole history. So
// one pass notes what each delta inserts and deletes, and a version is its parent's runs merged
// with that. All three lists are views of the body in its order, so addresses decide the merge.
//
// A delta that includes, excludes or ignores others changes more than its own lines, and is
// extracted in the plain way.
#include "applets/sccs/history/revisions.h"

#include "applets/sccs/history/body_reader.h"
#include "core/base/fast_paths.h"

namespace pwb::sccs {
namespace {

// What one delta does to the body, in the body's order.
struct Footprint {
  Runs inserted;
  Pieces deleted;  // Stretches of the body.
};

std::vector<Footprint> FindFootprints(const Archive& archive) {
  std::vector<Footprint> footprints(archive.history.deltas.size());
  for (BodyReader reader(archive); const std::optional<BodyItem> item = reader.Next();) {
    auto& [inserted, deleted] = footprints[item->delta];
    if (item->kind == BodyItem::kText) inserted.push_back({item->bytes, item->delta});
    if (item->kind == BodyItem::kDelete) deleted.push_back(item->bytes);
    if (item->kind == BodyItem::kEndDelete)
      deleted.back() = {deleted.back().data(), item->bytes.data()};
  }
  return footprints;
}

// Right for a delta without lists: it applies what its parent does, and is newer than all of that.
Runs ApplyFootprint(const Runs& parent, const Footprint& footprint) {
  Runs runs;
  runs.reserve(parent.size() + footprint.inserted.size());
  auto inserted = footprint.inserted.begin();
  auto deleted = footprint.deleted.begin();
  for (const Run& run : parent) {
    const char* const place = run.text.data();
    while (inserted != footprint.inserted.end() && inserted->text.data() < place)
      runs.push_back(*inserted++);
    while (deleted != footprint.deleted.end() && deleted->data() + deleted->size() <= place)
      ++deleted;
    if (deleted == footprint.deleted.end() || place < deleted->data()) runs.push_back(run);
  }
  runs.insert(runs.end(), inserted, footprint.inserted.end());
  return runs;
}

}  // namespace

void ForEachRevision(const Archive& archive,
                     const std::function<void(const Delta&, const Runs&)>& visit) {
  const History& history = archive.history;
  const std::vector<Footprint> footprints = FindFootprints(archive);
  std::vector<size_t> children_left(history.deltas.size());
  for (const Delta& delta : history.deltas) {
    if (delta.parent != 0) ++children_left[history.IndexOf(delta.parent)];
  }
  std::vector<Runs> texts(history.deltas.size());  // Kept only while children remain.
  const Runs no_text;
  const bool may_derive = FastPathsAreOn();
  for (const Delta& delta : history.deltas) {
    const size_t index = history.IndexOf(delta);
    const Runs& base = delta.parent == 0 ? no_text : texts[history.IndexOf(delta.parent)];
    const bool derives = may_derive && !delta.has_lists();
    Runs text = derives ? ApplyFootprint(base, footprints[index]) : Extract(archive, delta);
    if (!delta.removed) visit(delta, text);
    if (children_left[index] > 0) texts[index] = std::move(text);
    if (delta.parent == 0) continue;
    const size_t parent = history.IndexOf(delta.parent);
    --children_left[parent];
    if (children_left[parent] == 0) texts[parent] = Runs();
  }
}

}  // namespace pwb::sccs
