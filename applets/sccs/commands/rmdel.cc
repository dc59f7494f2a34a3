// rmdel, and the front end's fix, which reopens the edit that made the delta.
#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/get.h"
#include "applets/sccs/history/change.h"
#include "applets/sccs/store/p_file.h"
#include "applets/sccs/store/permission.h"

namespace pwb::sccs {
namespace {

bool Lists(const std::vector<Serial>& serials, const Delta& delta) {
  return std::ranges::count(serials, delta.serial) > 0;
}

// Removing a delta must leave every other version, and every open edit's base, as it was.
void RequireRemovable(const Session& session, const SFile& file, const Delta& delta) {
  const History& history = file.history();
  const std::string user = CurrentUser();
  RequireEditPermission(history, user, delta.sid.release);
  RequireAuthorOrOwner(file, delta, user, session.ownership());
  for (const Delta& other : history.deltas) {
    if (!other.removed && (other.parent == delta.serial || Lists(other.included, delta)))
      Fail(Fault::kDeltaNeeded, other.sid.ToString());
  }
  const PFile p_file(file.names());
  for (const Edit& edit : p_file.edits()) {
    if (edit.base == delta.sid ||
        Lists(ResolveList(history, Concat(edit.included, ',', edit.excluded)), delta))
      Fail(Fault::kBeingEdited, edit.ToString());
  }
}

void RemoveDelta(const Session& session, const FileNames& names, const Sid& sid) {
  LockedFile file(session, names);
  History& history = file->history();
  const Delta& delta = history.RequireSid(sid);
  RequireRemovable(session, *file, delta);
  Pieces body = Unweave(file->archive(), delta);
  // An entry that this one superseded must not come back to life in its place.
  for (Delta& entry : history.deltas) {
    if (entry.serial != delta.serial) continue;
    entry.removed = true;
    entry.superseded = false;
  }
  file->Stage(std::move(body)).Commit();
}

int RunRmdel(Session& session, const CommandLine& line) {
  const Sid sid = RequiredSid(line);
  return session.ForEachFile(line,
                             [&](const FileNames& names) { RemoveDelta(session, names, sid); });
}

std::string ListOf(const History& history, const std::vector<Serial>& serials) {
  std::vector<std::string> sids;
  for (const Serial serial : serials) {
    const Delta& delta = *history.FindSerial(serial);
    if (!delta.removed) sids.push_back(delta.sid.ToString());
  }
  return Join(sids, ",");
}

// The edit that made `sid`.
GetOptions PlanReopening(const Session& session, const FileNames& names, const Sid& sid) {
  const SFile file(names);
  const History& history = file.history();
  const Delta& delta = history.RequireSid(sid);
  RequireRemovable(session, file, delta);
  if (delta.parent == 0) Fail(Fault::kUsage, "the first delta has no edit to reopen");
  return {.request = {.serial = delta.parent,
                      .included = ListOf(history, delta.included),
                      .excluded = ListOf(history, delta.excluded)},
          .text = GetOptions::Destination::kNowhere,
          .edit = true,
          .next_sid = sid};
}

int RunFix(Session& session, const CommandLine& line) {
  const Sid sid = RequiredSid(line);
  return session.ForEachFile(line, [&](const FileNames& names) {
    GetOptions reopening = PlanReopening(session, names, sid);
    reopening.silent = line.Has('s');
    Get(session, names,
        {.request = {.sid = sid}, .style = {.expand_keywords = false}, .silent = reopening.silent});
    RemoveDelta(session, names, sid);
    Get(session, names, reopening);
  });
}

constexpr Option kFixOptions[] = {
    Letter('s', "", "print no report"),
    Letter('r', "SID", "the delta, on which no other may build"),
    kTraditionalOption,
};
constexpr auto kRmdelOptions = std::span(kFixOptions).subspan<1>();

}  // namespace

constexpr Command kRmdel = {
    "rmdel", {"-rSID s.FILE...", "Remove a delta.", kRmdelOptions}, RunRmdel};
constexpr Command kFix = {
    "fix",
    {"-rSID FILE...", "Remove a delta, and keep its text as an open edit.", kFixOptions},
    RunFix};

}  // namespace pwb::sccs
