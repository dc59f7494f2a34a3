#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/commentary.h"
#include "applets/sccs/history/body_reader.h"
#include "applets/sccs/store/permission.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// Deletes each `!MR`, and then puts the new ones first. Returns those that it deleted.
std::vector<std::string> ChangeMrs(Delta& delta, const std::vector<std::string>& changes) {
  std::vector<std::string> mrs;
  for (std::string_view rest = delta.mrs; !rest.empty();) mrs.emplace_back(TakeThrough(rest, '\n'));
  std::vector<std::string> deleted;
  for (std::string_view change : changes) {
    if (ConsumePrefix(change, "!") && std::erase(mrs, change) > 0) deleted.emplace_back(change);
  }
  auto place = mrs.begin();
  for (const std::string& change : changes) {
    if (!change.starts_with('!') && std::ranges::count(mrs, change) == 0)
      place = mrs.insert(place, change) + 1;
  }
  delta.mrs = JoinMrs(mrs);
  return deleted;
}

void ChangeCommentary(const Session& session, const FileNames& names, const Sid& sid,
                      Commentary& commentary) {
  LockedFile file(session, names);
  CheckBody(file->archive());
  History& history = file->history();
  Delta& delta = history.deltas[history.IndexOf(history.RequireSid(sid))];
  const std::string user = CurrentUser();
  RequireAuthorOrOwner(*file, delta, user, session.ownership());
  std::vector<std::string> mrs = commentary.Mrs(history);
  const std::string& comment = commentary.Comment();

  const std::vector<std::string> deleted = ChangeMrs(delta, mrs);
  std::erase_if(mrs, [](const std::string& mr) { return mr.starts_with('!'); });
  ValidateMrs(session, history, names, mrs);
  std::string addition = comment;
  if (!deleted.empty()) Append(addition, "*** LIST OF DELETED MRS ***\n", JoinMrs(deleted));
  if (!comment.empty()) Append(addition, "*** CHANGED *** ", Date::Now().Shown(), ' ', user, '\n');
  delta.comment.insert(0, addition);
  file->Stage({file->archive().body}).Commit();
}

int RunCdc(Session& session, const CommandLine& line) {
  const Sid sid = RequiredSid(line);
  Commentary commentary(session, line);
  return session.ForEachFile(
      line, [&](const FileNames& names) { ChangeCommentary(session, names, sid, commentary); });
}

constexpr Option kCdcOptions[] = {
    Letter('r', "SID", "the delta"),
    Letter('y', "[COMMENT]", "the new comment (default: read standard input)"),
    Letter('m', "MRS", "modification requests to add; !MR deletes one"),
    kTraditionalOption,
};

}  // namespace

constexpr Command kCdc = {"cdc",
                          {"-rSID [OPTION]... s.FILE...",
                           "Change a delta's comment, keeping the old one below it.", kCdcOptions},
                          RunCdc};

}  // namespace pwb::sccs
