#include "applets/sccs/sccs.h"

#include <optional>

#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/session.h"
#include "applets/sccs/export/export.h"
#include "applets/sccs/options.h"
#include "core/base/heap.h"
#include "core/os/identity.h"

namespace pwb::sccs {
namespace {

constexpr const Command* kCommands[] = {&kAdmin,   &kCdc,    &kCheck, &kClean, &kComb,     &kCreate,
                                        &kDeledit, &kDelget, &kDelta, &kDiffs, &kEdit,     &kEnter,
                                        &kExport,  &kFix,    &kGet,   &kHelp,  &kInfo,     &kPrint,
                                        &kPrs,     &kPrt,    &kRmdel, &kSact,  &kSccsdiff, &kTell,
                                        &kUnedit,  &kUnget,  &kVal,   &kWhat};

int RunCommand(Session& session) {
  const std::optional<Settings> settings = ReadSettings(session.invocation(), kCommands);
  if (!settings) return 0;
  if (settings->traditional) session.BeTraditional();
  std::optional<AsRealUser> as_user;
  if (settings->as_real_user) as_user.emplace();
  return settings->command->run(session, settings->line);
}

}  // namespace

int Main(const Invocation& invocation) {
  ExpectLargeHeap();
  Session session(invocation, kCommands);
  try {
    const int status = RunCommand(session);
    session.out().Flush();
    return status;
  } catch (const Error& error) {
    session.Report("", error);
    return error.status().value_or(1);
  }
}

}  // namespace pwb::sccs
