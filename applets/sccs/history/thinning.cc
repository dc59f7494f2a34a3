// The new history is made as a user would make it: each kept version in turn is compared with the
// text of its new parent, and woven in. So it needs no lists of included or excluded deltas.
#include "applets/sccs/history/thinning.h"

#include "applets/sccs/history/change.h"
#include "applets/sccs/history/revisions.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::sccs {

ThinnedHistory Thin(const Archive& archive, const std::vector<bool>& kept) {
  const History& old = archive.history;
  PWB_CHECK(kept.size() == old.deltas.size());
  Archive thinned{.history = old};
  thinned.history.deltas.clear();
  std::string body;
  // For each old delta, the new serial of itself or of its nearest kept ancestor; 0 for none.
  std::vector<Serial> heirs(old.deltas.size());
  ForEachRevision(archive, [&](const Delta& original, const Runs& text) {
    const size_t index = old.IndexOf(original);
    heirs[index] = original.parent == 0 ? 0 : heirs[old.IndexOf(original.parent)];
    if (!kept[index]) return;
    // Other programs allow one root, so the first kept delta adopts those without an ancestor.
    const Serial parent = heirs[index] == 0 && !thinned.history.deltas.empty() ? 1 : heirs[index];
    const Runs base = parent == 0 ? Runs() : Extract(thinned, *thinned.history.FindSerial(parent));
    Change change(base, SplitLines(text));
    heirs[index] = thinned.history.NextSerial();
    thinned.history.deltas.push_back({.sid = original.sid,
                                      .serial = heirs[index],
                                      .parent = parent,
                                      .date = original.date,
                                      .utc_offset = original.utc_offset,
                                      .user = original.user,
                                      .counts = change.counts(),
                                      .mrs = original.mrs,
                                      .comment = original.comment,
                                      .v6_lines = original.v6_lines});
    body = Join(change.WeaveInto(body, heirs[index]), "");
    thinned.body = body;
  });
  if (body.empty()) body = Join(FirstBody(""), "");
  return {std::move(thinned.history), std::move(body)};
}

}  // namespace pwb::sccs
