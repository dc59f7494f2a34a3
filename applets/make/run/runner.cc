#include "applets/make/run/runner.h"

#include <absl/cleanup/cleanup.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include <algorithm>
#include <limits>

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

Runner::Runner(const Database& database, Expander& expander, Exporter& exporter,
               Facilities facilities, JobObserver& observer)
    : database_(database),
      expander_(expander),
      exporter_(exporter),
      settings_(expander.settings()),
      console_(expander.console()),
      facilities_(facilities),
      observer_(observer),
      most_jobs_(MostJobs(settings_, database.modes, facilities.jobserver)) {}

void Runner::Start(Target& target, Pretence pretence, const std::string& explanation) {
  if (OnlyTouches(target, pretence)) {
    console_.Print(explanation);
    return observer_.OnFinished(target, Touch(target, pretence));
  }
  // A job that has failed meanwhile is reported before this recipe has any effect.
  while (const std::optional<EndedChild> ended = busy() ? PollChildren() : std::nullopt)
    Resume(*ended);
  if (closed_) return;
  auto job = std::make_unique<Job>(target, pretence, database_, settings_);
  if (settings_.output_sync.value_or(OutputSync::kNone) != OutputSync::kNone)
    job->held = std::make_unique<HeldOutput>();
  try {
    const auto diverted = console_.Divert(job->held.get());
    job->Expand(expander_, database_.modes);
    if (!job->commands.empty() && !explanation.empty()) console_.Print(explanation);
  } catch (const Error&) {
    if (job->held != nullptr) console_.Release(*job->held);
    throw;
  }
  ThrowIfInterrupted();
  if (!job->commands.empty() && !AwaitRoom()) return;
  job->has_input = std::ranges::none_of(jobs_, &Job::has_input);
  Proceed(*jobs_.emplace_back(std::move(job)), WaitStatus(0));
  while (jobs_.size() >= most_jobs_) AwaitCommand();
}

// Returns false if a failure has meanwhile ended the build.
bool Runner::AwaitRoom() {
  Jobserver& jobserver = facilities_.jobserver;
  while (busy() && !closed_) {
    const bool overloaded = LoadIsTooHigh();
    if (!overloaded && (!jobserver.active() || jobserver.TryTakeToken())) break;
    Await(overloaded ? -1 : jobserver.input());
  }
  if (settings_.max_load) recent_starts_.push_back(Now());
  return !closed_;
}

bool Runner::LoadIsTooHigh() {
  struct sysinfo machine {};
  if (!settings_.max_load || sysinfo(&machine) != 0) return false;
  const FileTime a_second_ago{static_cast<int64_t>(Now()) - kNanosecondsPerSecond};
  std::erase_if(recent_starts_, [&](FileTime start) { return start < a_second_ago; });
  const double average = static_cast<double>(machine.loads[0]) / (1 << SI_LOAD_SHIFT);
  return average + static_cast<double>(std::min(recent_starts_.size(), jobs_.size())) >=
         *settings_.max_load;
}

void Runner::Await(int fd) {
  console_.Flush();
  if (const std::optional<EndedChild> ended = AwaitChildOrInput(fd)) Resume(*ended);
}

void Runner::Resume(const EndedChild& ended) {
  const auto found =
      std::ranges::find(jobs_, ended.pid, [](const auto& job) { return job->child.pid; });
  if (found == jobs_.end()) return;  // Inherited from a program that turned into us.
  Job& job = **found;
  job.child = {};
  expander_.disk().Invalidate();
  if (job.held != nullptr && settings_.output_sync == OutputSync::kLine && ended.status.ok())
    console_.Release(*job.held);
  Proceed(job, ended.status);
}

// Goes on with a job whose last command, if it has had one, ended with `status`.
void Runner::Proceed(Job& job, WaitStatus status) {
  Outcome outcome = Outcome::kFailed;
  try {
    outcome = RunCommands(job, status);
    if (job.child.pid != 0) return;
    if (job.held != nullptr) console_.Release(*job.held);
  } catch (...) {
    const absl::Cleanup remove([&] { Remove(job); });
    job.RemoveHalfMadeFiles(console_);
    throw;
  }
  Target& target = job.target;
  if (outcome == Outcome::kPretended && job.pretence.touch) outcome = Touch(target, job.pretence);
  if (job.environment) facilities_.reports.OnJobEnded(target);
  Remove(job);
  observer_.OnFinished(target, outcome);
}

// Returns when a command is running, with an outcome that means nothing, or when the job is over.
Outcome Runner::RunCommands(Job& job, WaitStatus status) {
  const auto diverted = console_.Divert(job.held.get());
  while (job.child.pid == 0) {
    if (const std::optional<Outcome> outcome =
            status.ok() ? std::nullopt : JudgeFailure(job, status))
      return *outcome;
    ThrowIfInterrupted();
    if (job.next == job.commands.size()) break;
    const JobCommand& command = job.commands[job.next++];
    if (job.pretence.question && !command.flags.recursive) return Outcome::kOutOfDate;
    status = command.text.empty() ? WaitStatus(0) : Begin(job);
  }
  return job.pretended ? Outcome::kPretended : Outcome::kSucceeded;
}

WaitStatus Runner::Begin(Job& job) {
  const JobCommand& command = job.current();
  const bool skipped = job.pretence.any() && !command.flags.recursive;
  job.pretended |= skipped;
  if (skipped && job.pretence.touch) return WaitStatus(0);
  // A sub-make keeps its own output together.
  const bool direct = command.flags.recursive && console_.brackets_each_piece();
  if (direct) console_.Release(*job.held);
  const auto diverted = console_.Divert(direct ? nullptr : job.held.get());
  observer_.OnCommand(job.target);
  if (job.pretence.print || settings_.debug.print ||
      !(command.flags.silent || IsSilent(job.target)))
    console_.Print(command.text + '\n');
  Report(job);
  return skipped ? WaitStatus(0) : Launch(job);
}

Environment Runner::BuildEnvironment(Job& job) {
  const auto within = expander_.For(&job.variables);
  return exporter_.Build();
}

void Runner::Report(Job& job) {
  std::optional<Environment> environment;
  const auto build_once = [&]() -> Environment& {
    if (!environment) environment = BuildEnvironment(job);
    return *environment;
  };
  facilities_.reports.OnCommand(job.target, job.current().text, build_once, console_);
}

WaitStatus Runner::Launch(Job& job) {
  if (!job.environment) {
    job.environment = BuildEnvironment(job);
    job.NoteTimes(expander_.disk());
    facilities_.reports.OnJobStarted(job.target, *job.environment);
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
  if (settings_.debug.jobs && job.child.pid != 0)
    console_.Print(
        Concat("Putting child (", job.target.name, ") PID ", job.child.pid, " on the chain.\n"));
  return WaitStatus(0);
}

// None if the job goes on.
std::optional<Outcome> Runner::JudgeFailure(Job& job, WaitStatus status) {
  if (job.pretence.question && status.shell_code() == 1) return Outcome::kOutOfDate;
  if (IgnoresErrors(job)) {
    if (!settings_.silent.on() && !database_.modes.silent)
      console_.Warn(job.DescribeFailure(status) + " (ignored)");
    return std::nullopt;
  }
  if (!job.target.progress.quiet) {
    observer_.BeforeFailureIsReported(job.target);
    const std::string& shuffle = settings_.shuffle.text;
    console_.Warn(
        Concat("*** ", job.DescribeFailure(status), shuffle.empty() ? "" : " shuffle=", shuffle));
  }
  if (status.signal() != 0 || database_.modes.delete_on_error) job.RemoveHalfMadeFiles(console_);
  return Outcome::kFailed;
}

Outcome Runner::Touch(Target& target, Pretence pretence) {
  if (target.file().phony) return Outcome::kPretended;
  if (pretence.question) return Outcome::kOutOfDate;
  observer_.OnCommand(target);
  if (!IsSilent(target)) console_.Print(Concat("touch ", target.name, '\n'));
  try {
    if (!pretence.print) expander_.disk().Touch(std::string(target.path));
  } catch (const Error& error) {
    console_.Warn("touch: " + error.message());
    return Outcome::kFailed;
  }
  return Outcome::kPretended;
}

bool Runner::IgnoresErrors(const Job& job) const {
  return job.current().flags.ignore_errors || settings_.ignore_errors ||
         database_.modes.ignore_errors || job.target.file().ignore_errors;
}

bool Runner::IsSilent(const Target& target) const {
  return settings_.silent.on() || database_.modes.silent || target.file().silent;
}

// The token goes back first: once the last job is gone, a signal ends us on the spot.
void Runner::Remove(Job& job) {
  facilities_.jobserver.ReturnTokensBeyond(std::max<size_t>(jobs_.size(), 2) - 2);
  std::erase_if(jobs_, [&](const std::unique_ptr<Job>& each) { return each.get() == &job; });
}

void Runner::Abandon() {
  for (const std::unique_ptr<Job>& job : jobs_) PassOnInterrupt(job->child.pid);
  while (busy()) {
    Job& job = *jobs_.front();
    const WaitStatus status = job.child.pid != 0 ? Wait(job.child.pid) : WaitStatus(0);
    if (job.environment) facilities_.reports.OnJobEnded(job.target);
    try {
      job.RemoveHalfMadeFiles(console_);
      if (job.held != nullptr) console_.Release(*job.held);
      if (!status.ok()) console_.Warn("*** " + job.DescribeFailure(status));
    } catch (const Error&) {
      // Output is failing, which has been or will be reported. The other jobs matter more.
    }
    Remove(job);
  }
}

}  // namespace pwb::make
