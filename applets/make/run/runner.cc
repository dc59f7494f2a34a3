#include "applets/make/run/runner.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <limits>

#include "applets/make/base/exit_status.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/fd.h"

namespace pwb::make {
namespace {

size_t MostJobs(const Settings& settings, const Modes& modes, const Jobserver& jobserver) {
  if (modes.not_parallel) return 1;
  const bool unlimited = jobserver.active() || settings.jobs == Settings::kUnlimitedJobs;
  return unlimited ? std::numeric_limits<size_t>::max() : 1;
}

}  // namespace

Runner::Runner(const RunContext& context, const Standings& standings, JobObserver& observer)
    : database_(context.database),
      expander_(context.expander),
      exporter_(context.exporter),
      disk_(context.disk),
      settings_(context.settings),
      console_(context.console),
      facilities_(context.facilities),
      standings_(standings),
      observer_(observer),
      most_jobs_(MostJobs(settings_, database_.modes, facilities_.jobserver)) {}

void Runner::Start(Target& target, Pretence pretence, const std::string& explanation) {
  PWB_CHECK(standings_[target].state() == State::kRunning);
  if (OnlyTouches(target, pretence)) {
    console_.Print(explanation);
    return observer_.OnFinished(target, Touch(target, pretence));
  }
  // A job that has failed meanwhile is reported before this recipe has any effect.
  CollectEndedChildren();
  if (closed_) return;
  std::unique_ptr<Job> job = Prepare(target, pretence, explanation);
  ThrowIfInterrupted();
  if (!job->commands.empty() && !AwaitRoom()) return;
  job->has_input = std::ranges::none_of(jobs_, &Job::has_input);
  Proceed(*jobs_.emplace_back(std::move(job)), WaitStatus(0));
  while (jobs_.size() >= most_jobs_) AwaitCommand();
}

void Runner::CollectEndedChildren() {
  while (busy()) {
    const std::optional<EndedChild> ended = facilities_.launcher.PollAny();
    if (!ended) return;
    Resume(*ended);
  }
}

// What the expansion prints belongs to the job's output.
std::unique_ptr<Job> Runner::Prepare(Target& target, Pretence pretence,
                                     const std::string& explanation) {
  auto job = std::make_unique<Job>(target, pretence, database_, settings_, standings_);
  if (settings_.output_sync.value_or(OutputSync::kNone) != OutputSync::kNone)
    job->held = std::make_unique<HeldOutput>();
  try {
    const auto diverted = console_.Divert(job->held.get());
    const auto hidden = HideAssignments(target);
    job->Expand(expander_, database_.modes);
    if (!job->commands.empty() && !explanation.empty()) console_.Print(explanation);
  } catch (const Error&) {
    if (job->held != nullptr) console_.Release(*job->held);
    throw;
  }
  return job;
}

// The recipe of a phony target runs in every build, and may be there to set variables for others.
ScopedValue<bool> Runner::HideAssignments(const Target& target) {
  return {expander_.variables().hides_assignments, settings_.journal && !target.file().phony};
}

// Returns false if a failure has meanwhile ended the build.
bool Runner::AwaitRoom() {
  while (!closed_) {
    if (HasRoomOrWaits()) break;
  }
  if (settings_.max_load) recent_starts_.push_back(facilities_.clock.Steady());
  return !closed_;
}

bool Runner::HasRoomOrWaits() {
  if (!busy()) return true;
  Jobserver& jobserver = facilities_.jobserver;
  const bool overloaded = LoadIsTooHigh();
  if (!overloaded && (!jobserver.active() || jobserver.TryHoldTokens(jobs_.size()))) return true;
  Await(overloaded ? kNoDescriptor : jobserver.input());
  return false;
}

// The average lags, so each job that has only just started counts as one more.
bool Runner::LoadIsTooHigh() {
  if (!settings_.max_load) return false;
  const std::optional<double> average = facilities_.launcher.Load();
  if (!average) return false;
  const std::chrono::nanoseconds a_second_ago =
      facilities_.clock.Steady() - std::chrono::seconds(1);
  std::erase_if(recent_starts_,
                [&](std::chrono::nanoseconds start) { return start < a_second_ago; });
  const size_t unseen_jobs = std::min(recent_starts_.size(), jobs_.size());
  return *average + static_cast<double>(unseen_jobs) >= *settings_.max_load;
}

void Runner::Await(int fd) {
  PWB_CHECK(busy());
  console_.Flush();
  if (const std::optional<EndedChild> ended = facilities_.launcher.AwaitAny(fd)) Resume(*ended);
}

void Runner::Resume(const EndedChild& ended) {
  const auto found =
      std::ranges::find(jobs_, ended.pid, [](const auto& job) { return job->child.pid; });
  if (found == jobs_.end()) return;  // Inherited from a program that turned into us.
  Job& job = **found;
  job.child = {};
  disk_.Invalidate();
  if (job.held != nullptr && settings_.output_sync == OutputSync::kLine && ended.status.ok())
    console_.Release(*job.held);
  Proceed(job, ended.status);
}

// Goes on with a job whose last command, if it has had one, ended with `status`.
void Runner::Proceed(Job& job, WaitStatus status) {
  Outcome outcome = Outcome::kFailed;
  try {
    const std::optional<Outcome> ended = RunCommands(job, status);
    if (!ended) return;
    outcome = *ended;
    if (job.held != nullptr) console_.Release(*job.held);
  } catch (...) {
    const absl::Cleanup remove([&] { Remove(job); });
    job.RemoveHalfMadeFiles(facilities_.files, console_);
    throw;
  }
  Target& target = job.target;
  if (outcome == Outcome::kPretended && job.pretence.touch) outcome = Touch(target, job.pretence);
  if (job.has_launched()) facilities_.listener.OnJobEnded(target, outcome);
  Remove(job);
  observer_.OnFinished(target, outcome);
}

// Goes through the commands until one is left running, and then returns none; or the job is over.
std::optional<Outcome> Runner::RunCommands(Job& job, WaitStatus status) {
  PWB_CHECK(!job.child.is_running());
  const auto diverted = console_.Divert(job.held.get());
  while (!job.child.is_running()) {
    if (!status.ok()) {
      if (const std::optional<Outcome> outcome = JudgeFailure(job, status)) return outcome;
    }
    ThrowIfInterrupted();
    if (job.next == job.commands.size())
      return job.pretended ? Outcome::kPretended : Outcome::kSucceeded;
    ++job.next;
    const JobCommand& command = job.current();
    if (job.pretence.question && !command.flags.recursive) return Outcome::kOutOfDate;
    status = command.text.empty() ? WaitStatus(0) : Begin(job);
  }
  return std::nullopt;
}

// Shows the current command and starts it. The status is a failure only if it cannot be started.
WaitStatus Runner::Begin(Job& job) {
  const JobCommand& command = job.current();
  const bool skipped = job.pretence.any() && !command.flags.recursive;
  job.pretended |= skipped;
  if (skipped && job.pretence.touch) return WaitStatus(0);
  // A sub-make keeps its own output together.
  const bool direct = command.flags.recursive && console_.brackets_each_piece();
  if (direct && job.held != nullptr) console_.Release(*job.held);
  const auto diverted = console_.Divert(direct ? nullptr : job.held.get());
  observer_.OnCommand(job.target);
  if (job.pretence.print || settings_.debug.print ||
      !(command.flags.silent || IsSilent(job.target)))
    console_.Print(command.text + '\n');
  TellListener(job);
  return skipped ? WaitStatus(0) : Launch(job);
}

Environment Runner::BuildEnvironment(Job& job) {
  const auto within = expander_.For(&job.variables);
  const auto hidden = HideAssignments(job.target);
  return exporter_.Build();
}

void Runner::TellListener(Job& job) {
  std::optional<Environment> environment;
  const auto build_once = [&]() -> Environment& {
    if (!environment) environment = BuildEnvironment(job);
    return *environment;
  };
  facilities_.listener.OnCommand(job.target, job.current().text, build_once);
}

WaitStatus Runner::Launch(Job& job) {
  if (!job.has_launched()) {
    job.environment = BuildEnvironment(job);
    job.NoteTimes(disk_);
    observer_.BeforeFirstLaunch(job.target);
    facilities_.listener.OnJobStarted(job.target, *job.environment);
  }
  std::vector<Redirection> redirections = console_.PrepareForChild();
  std::optional<Environment> without_jobserver;
  if (job.current().flags.recursive) {
    facilities_.jobserver.Share(redirections);
  } else {
    without_jobserver = facilities_.jobserver.Withhold(*job.environment);
  }
  if (!job.has_input) {
    if (!empty_input_) empty_input_ = MakePipe().read_end;
    redirections.push_back({kStandardInput, empty_input_.get()});
  }
  Shell shell = job.shell;
  if (shell.flags_are_default && IgnoresErrors(job)) shell.flags = "-c";
  try {
    job.child = facilities_.launcher.Start(
        job.current().text, shell, without_jobserver ? *without_jobserver : *job.environment,
        std::move(redirections));
  } catch (const Error& error) {
    console_.Warn(error.message());
    return WaitStatus(kCannotRun);
  }
  if (settings_.debug.jobs && job.child.is_running())
    console_.Print(
        Concat("Putting child (", job.target.name, ") PID ", job.child.pid, " on the chain.\n"));
  return WaitStatus(0);
}

// None if the job goes on.
std::optional<Outcome> Runner::JudgeFailure(Job& job, WaitStatus status) {
  if (job.pretence.question && status.shell_code() == kOutOfDateStatus) return Outcome::kOutOfDate;
  if (IgnoresErrors(job)) {
    if (!MakefileIgnoresErrors(job)) observer_.OnFailureOverlooked(job.target);
    if (!settings_.silent.on() && !database_.modes.silent)
      console_.Warn(job.DescribeFailure(status) + " (ignored)");
    return std::nullopt;
  }
  if (!standings_[job.target].quiet) {
    observer_.BeforeFailureIsReported(job.target);
    const std::string& shuffle = settings_.shuffle.text;
    console_.Warn(
        Concat("*** ", job.DescribeFailure(status), shuffle.empty() ? "" : " shuffle=", shuffle));
  }
  if (status.signal() != 0 || database_.modes.delete_on_error)
    job.RemoveHalfMadeFiles(facilities_.files, console_);
  return Outcome::kFailed;
}

Outcome Runner::Touch(Target& target, Pretence pretence) {
  if (target.file().phony) return Outcome::kPretended;
  if (pretence.question) return Outcome::kOutOfDate;
  observer_.OnCommand(target);
  if (!IsSilent(target)) console_.Print(Concat("touch ", target.name, '\n'));
  try {
    if (!pretence.print) disk_.Touch(std::string(target.path));
  } catch (const Error& error) {
    console_.Warn("touch: " + error.message());
    return Outcome::kFailed;
  }
  return Outcome::kPretended;
}

bool Runner::IgnoresErrors(const Job& job) const {
  return settings_.ignore_errors || MakefileIgnoresErrors(job);
}

bool Runner::MakefileIgnoresErrors(const Job& job) const {
  return job.current().flags.ignore_errors || database_.modes.ignore_errors ||
         job.target.file().ignore_errors;
}

bool Runner::IsSilent(const Target& target) const {
  return settings_.silent.on() || database_.modes.silent || target.file().silent;
}

// The token goes back first: once the last job is gone, a signal ends us on the spot.
void Runner::Remove(Job& job) {
  PWB_CHECK(busy());
  const size_t jobs_left = jobs_.size() - 1;
  facilities_.jobserver.ReturnTokensBeyond(jobs_left > 0 ? jobs_left - 1 : 0);
  std::erase_if(jobs_, [&](const std::unique_ptr<Job>& each) { return each.get() == &job; });
}

void Runner::Abandon() {
  for (const std::unique_ptr<Job>& job : jobs_) facilities_.launcher.PassOnInterrupt(job->child);
  while (busy()) {
    Job& job = *jobs_.front();
    const WaitStatus status = facilities_.launcher.AwaitEnd(job.child);
    if (job.has_launched()) facilities_.listener.OnJobEnded(job.target, Outcome::kFailed);
    try {
      job.RemoveHalfMadeFiles(facilities_.files, console_);
      if (job.held != nullptr) console_.Release(*job.held);
      if (!status.ok()) console_.Warn("*** " + job.DescribeFailure(status));
    } catch (const Error&) {
      // Output is failing, which has been or will be reported. The other jobs matter more.
    }
    Remove(job);
  }
}

}  // namespace pwb::make
