#include "applets/make/report/reports.h"

#include "applets/make/report/compile_commands.h"
#include "core/lang/source.h"
#include "core/os/atomic_file.h"
#include "core/os/path.h"

namespace pwb::make {
namespace {

// Returns the report's absolute path, or nothing if another make writes it.
std::string OpenSpool(std::optional<Spool>& spool, const std::string& report,
                      std::string& spool_path) {
  std::string path = report.empty() ? "" : JoinPath(CurrentDirectory(), report);
  if (!spool && !(report.empty() && spool_path.empty())) spool.emplace(path, spool_path);
  if (spool) spool_path = spool->path();
  return path;
}

std::string MergeWithFile(const std::string& path, std::span<const Spool::Record> records) {
  const std::string old_json = IsRegularFile(path) ? DecodeProgramText(ReadFile(path)) : "";
  try {
    return MergeCompileCommands(old_json, records);
  } catch (const Error& error) {
    throw error.WithMessage(Concat(path, ": ", error.message()));
  }
}

}  // namespace

void Reports::Start(Settings& settings) {
  compile_commands_path_ =
      OpenSpool(compilations_, settings.compile_commands, settings.compile_spool);
  profile_path_ = OpenSpool(timings_, settings.profile, settings.profile_spool);
  // A file that is something else is refused now, and not after the build.
  if (!compile_commands_path_.empty()) MergeWithFile(compile_commands_path_, {});
}

void Reports::OnCommand(const Target& target, std::string_view command,
                        const EnvironmentSource& environment) {
  if (compilations_ && !RecordCompilations(*compilations_, command, environment)) {
    console_.Warn(target.recipe->location,
                  Concat("warning: a compilation for '", target.name,
                         "' is not recorded: only the shell can know its source or its folder"));
  }
  if (timings_) profiler_.OnCommand(target, command);
}

void Reports::OnJobStarted(const Target& target, Environment& environment) {
  if (timings_) profiler_.OnJobStarted(target, environment);
  progress_.OnJobStarted(target);
}

void Reports::OnJobEnded(const Target& target, Outcome /*outcome*/) {
  if (timings_) profiler_.OnJobEnded(target);
  progress_.OnJobEnded(target);
}

void Reports::OnTargetDone(const Target& target) { progress_.OnTargetDone(target); }

void Reports::OnBuildEnded(const Standings& standings) {
  if (timings_) profiler_.MoveToSpool(*timings_, standings);
  progress_.Stop();
}

void Reports::Write() {
  console_.Flush();
  if (!compile_commands_path_.empty())
    ReplaceFile(compile_commands_path_,
                MergeWithFile(compile_commands_path_, compilations_->ReadRecords()));
  if (profile_path_.empty()) return;
  const Profile profile(timings_->ReadRecords());
  ReplaceFile(profile_path_, profile.TraceJson());
  console_.Say(profile.DescribeCriticalPath());
}

}  // namespace pwb::make
