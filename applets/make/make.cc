#include "applets/make/make.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "applets/make/base/exit_status.h"
#include "applets/make/disk/file_names.h"
#include "applets/make/disk/file_system.h"
#include "applets/make/options.h"
#include "applets/make/report/reports.h"
#include "applets/make/run/process_launcher.h"
#include "applets/make/session.h"
#include "core/base/cause.h"
#include "core/base/heap.h"
#include "core/lang/source.h"
#include "core/os/clock.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

// Enough for a chain of a million prerequisites, or $(call) some 300,000 deep.
constexpr size_t kStackSize = size_t{256} << 20;

int LevelOfRecursion() {
  constexpr int kDeepestLevel = 1 << 30;  // So that counting on from it cannot overflow.
  const char* const text = std::getenv("MAKELEVEL");
  return static_cast<int>(
      std::clamp<int64_t>(ParseInteger(text != nullptr ? text : "").value_or(0), 0, kDeepestLevel));
}

std::string ReadMakefileFromInput(const Settings& settings) {
  const auto count = std::ranges::count(settings.makefiles, "-");
  if (count > 1) throw Error(ErrorKind::kUsage, "Makefile from standard input specified twice");
  return count == 0 ? "" : DecodeProgramText(ReadAll(kStandardInput, "standard input"));
}

// Freeing a large graph node by node would be wasted work, since the process is about to end.
void LeaveToExit([[maybe_unused]] std::unique_ptr<Session> session) {
#ifndef PWB_SANITIZE
  std::ignore = session.release();
#endif
}

int RunSessions(const Invocation& invocation, Settings& settings, Console& console, int level) {
  ExpectLargeHeap();
  const OwnProgram own(invocation);
  ProcessLauncher launcher(own);
  RunFacts facts{.make_command = own.MakeCommand(), .directory = "", .level = level};
  for (const std::string& directory : settings.directories) {
    if (!TryChangeDirectory(WithHomeFolder(directory)))
      throw Error::System(directory, Cause::Last());
  }
  facts.directory = CurrentDirectory();
  console.SetDirectory(facts.directory);
  const std::string standard_input = ReadMakefileFromInput(settings);
  Jobserver jobserver(own.file().value_or(""));
  jobserver.Join(settings, console);
  RealFileSystem files;
  SystemClock clock;
  Reports reports(console, clock);
  reports.Start(settings);
  Journal journal(files, console);
  const Facilities facilities{files, clock, launcher, jobserver, reports, journal};
  for (const Settings initial = settings;; settings = initial, ++facts.restarts) {
    auto session = std::make_unique<Session>(settings, console, facilities, facts, standard_input,
                                             &reports.progress());
    if (const std::optional<int> status = session->Run()) {
      LeaveToExit(std::move(session));
      reports.Write();
      return *status;
    }
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  Settings settings;
  const int level = LevelOfRecursion();
  Console console(invocation.name, level, settings, invocation.out, kStandardError);
  const absl::Cleanup end_as_interrupted([] {
    if (PendingInterrupt() != 0) DieBySignal(PendingInterrupt());
  });
  std::optional<Settings> given = ReadSettings(invocation);
  if (!given) return 0;
  settings = *std::move(given);
  int status = kErrorStatus;
  try {
    RunOnLargeStack(kStackSize,
                    [&] { status = RunSessions(invocation, settings, console, level); });
  } catch (const Error& error) {
    if (PendingInterrupt() == 0) console.ReportFatal(error);
  }
  console.LeaveDirectory();
  console.Flush();
  return status;
}

}  // namespace pwb::make
