// Every child is waited for in one place, Reap, which takes news of any child and records it in
// that child's job. So a background job that ends during a foreground one is not lost, and no
// signal handler touches the list.
//
// Under job control each job is a process group, and the terminal belongs to the shell except while
// it waits for a foreground job. A job gets a number only once it may outlive the command that
// started it, and one with a number stays in the list until its end has been told.
#include "applets/csh/run/jobs.h"

#include <absl/cleanup/cleanup.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "core/base/cause.h"
#include "core/base/check.h"
#include "core/base/sort.h"
#include "core/os/clock.h"
#include "core/os/fd.h"
#include "core/os/spawn.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

int ShellStatusOf(const Process& process) {
  if (process.state == JobState::kStopped) return StatusAfterSignal(WSTOPSIG(process.wait_status));
  return WaitStatus(process.wait_status).shell_code();
}

Process ProcessAfter(pid_t child, int wait_status) {
  if (WIFCONTINUED(wait_status)) return {child};
  return {child, WIFSTOPPED(wait_status) ? JobState::kStopped : JobState::kDone, wait_status};
}

bool IsNamedBy(const Job& job, std::string_view name) {
  if (const std::optional<int64_t> number = ParseInteger(name)) return job.number == *number;
  if (!ConsumePrefix(name, "?")) return job.text.starts_with(name);
  if (name.ends_with('?')) name.remove_suffix(1);
  return Contains(job.text, name);
}

}  // namespace

JobState Job::state() const {
  JobState least = JobState::kDone;
  for (const Process& process : processes) least = std::min(least, process.state);
  return least;
}

int Job::Status(bool any_error) const {
  int status = 0;
  for (const Process& process : processes) {
    if (!any_error || ShellStatusOf(process) != 0) status = ShellStatusOf(process);
  }
  return status;
}

int Job::Signal() const {
  int signal = 0;
  for (const Process& process : processes) {
    if (process.state == JobState::kStopped) return WSTOPSIG(process.wait_status);
    const int killer = WaitStatus(process.wait_status).signal();
    if (killer != 0 && (killer != SIGPIPE || &process == &processes.back())) signal = killer;
  }
  return signal;
}

std::string Job::DescribeState() const {
  if (state() == JobState::kRunning) return "Running";
  if (const int signal = Signal(); signal != 0) {
    const bool dumped = std::ranges::any_of(processes, [](const Process& process) {
      return process.state == JobState::kDone && WCOREDUMP(process.wait_status);
    });
    return Concat(DescribeSignal(signal), dumped ? " (core dumped)" : "");
  }
  return Status(false) == 0 ? "Done" : Concat("Exit ", Status(false));
}

void Job::AddFinishedStage(int status) {
  constexpr int kExitCodeShift = 8;  // Where a status from `wait` has the code.
  processes.push_back({0, JobState::kDone, (status & kExitStatusMask) << kExitCodeShift});
}

void Job::Send(int signal) const {
  if (group != 0) {
    kill(-group, signal);
    return;
  }
  for (const Process& process : processes) {
    if (process.state != JobState::kDone) kill(process.pid, signal);
  }
}

void Jobs::StartJobControl(int terminal) {
  constexpr int kMostAttempts = 100;  // An orphaned process group cannot be stopped.
  for (int attempt = 0; tcgetpgrp(terminal) != getpgrp(); ++attempt) {
    if (tcgetpgrp(terminal) < 0 || attempt == kMostAttempts) return;
    SetSignalHandler(SIGTTIN, SIG_DFL);
    kill(0, SIGTTIN);
  }
  for (const int signal : {SIGTSTP, SIGTTIN, SIGTTOU}) SetSignalHandler(signal, SIG_IGN);
  terminal_ = TryDuplicate(terminal);
  first_group_ = getpgrp();
  setpgid(0, 0);
  tcsetpgrp(terminal, getpgrp());
  own_modes_.emplace(terminal);
}

void Jobs::EndJobControl() {
  if (!has_job_control()) return;
  setpgid(0, first_group_);
  tcsetpgrp(terminal_.get(), first_group_);
  terminal_ = Fd();
}

void Jobs::Disown() {
  terminal_ = Fd();
  for (Job& job : jobs_) job.has_news = false;
}

void Jobs::SuspendShell() {
  const Fd terminal(has_job_control() ? fcntl(terminal_.get(), F_DUPFD_CLOEXEC, 0) : -1);
  EndJobControl();
  SetSignalHandler(SIGTSTP, SIG_DFL);
  kill(terminal ? 0 : getpid(), SIGTSTP);
  if (terminal) StartJobControl(terminal.get());
}

void Jobs::BorrowTerminal(absl::FunctionRef<void()> use) const {
  if (!has_job_control()) return use();
  const pid_t holder = tcgetpgrp(terminal_.get());
  tcsetpgrp(terminal_.get(), getpgrp());
  use();  // If it throws, the pipeline is abandoned and the shell keeps the terminal.
  tcsetpgrp(terminal_.get(), holder);
}

Job& Jobs::Create(Placement placement) { return jobs_.emplace_back(Job{placement}); }

void Jobs::Release(Job& job) {
  if (job.number != 0 && job.state() != JobState::kDone) return;
  const auto is_job = [&job](const Job& other) { return &other == &job; };
  const auto found = std::find_if(jobs_.rbegin(), jobs_.rend(), is_job);
  PWB_CHECK(found != jobs_.rend());
  jobs_.erase(std::prev(found.base()));
}

// Parent and child both set the group, since either may run first.
void Jobs::Add(Job& job, pid_t child) {
  job.processes.push_back({child});
  if (job.placement == Placement::kBackground) last_background_pid_ = child;
  if (!Controls(job)) return;
  if (job.group == 0) job.group = child;
  setpgid(child, job.group);
}

void Jobs::EnterGroup(const Job& job) const {
  if (!Controls(job)) return;
  setpgid(0, job.group);
  if (job.placement == Placement::kForeground) tcsetpgrp(terminal_.get(), getpgrp());
  for (const int signal : {SIGTSTP, SIGTTIN, SIGTTOU}) std::signal(signal, SIG_DFL);
}

void Jobs::Enlist(Job& job) {
  job.recency = ++clock_;
  if (job.number != 0) return;
  job.number = std::ranges::max_element(jobs_, {}, &Job::number)->number + 1;
}

// The search starts at the latest job, which is the likeliest.
void Jobs::Record(pid_t child, int wait_status) {
  const auto is_child = [child](const Process& process) {
    return process.pid == child && process.state != JobState::kDone;
  };
  const auto job = std::find_if(jobs_.rbegin(), jobs_.rend(), [&](const Job& candidate) {
    return std::ranges::any_of(candidate.processes, is_child);
  });
  if (job == jobs_.rend()) return;
  const JobState before = job->state();
  *std::ranges::find_if(job->processes, is_child) = ProcessAfter(child, wait_status);
  const JobState now = job->state();
  if (now == before) return;
  job->has_news = now != JobState::kRunning;
  if (now == JobState::kStopped) job->recency = ++clock_;
}

Jobs::Reaped Jobs::Reap(int flags) {
  int wait_status = 0;
  const pid_t child = waitpid(-1, &wait_status, flags);
  if (child < 0 && !Cause::Last().is_interruption()) return Reaped::kNoChildren;
  if (child <= 0) return Reaped::kNotYet;
  Record(child, wait_status);
  return Reaped::kOne;
}

void Jobs::WaitFor(Job& job) {
  // Without job control, a stopped command is waited for until someone continues it.
  const bool can_stop = Controls(job);
  while (job.state() == JobState::kRunning || (job.state() == JobState::kStopped && !can_stop)) {
    if (Reap(has_job_control() ? WUNTRACED : 0) == Reaped::kNoChildren) break;
    if (SignalIsNoted(SIGHUP)) {
      job.Send(SIGHUP);
      ObeySignal();
    }
  }
  job.has_news = false;
  if (can_stop) TakeTerminalFrom(job);
}

// Modes that a job left behind stay only if it ended of its own accord, as `stty` does.
void Jobs::TakeTerminalFrom(Job& job) {
  PWB_CHECK(Controls(job));
  tcsetpgrp(terminal_.get(), getpgrp());
  if (job.state() == JobState::kStopped) job.modes.emplace(terminal_.get());
  if (job.Signal() != 0) {
    own_modes_->ApplyTo(terminal_.get());
  } else {
    own_modes_.emplace(terminal_.get());
  }
}

// Signals are let in only during the wait, so that a ^C just before it is not missed.
bool Jobs::WaitForAll() {
  SetSignalHandler(SIGCHLD, NoteSignal);
  const absl::Cleanup stop_waking([] { SetSignalHandler(SIGCHLD, SIG_DFL); });
  const BlockSignals blocked;
  sigset_t while_waiting = blocked.previous();
  sigdelset(&while_waiting, SIGCHLD);
  while (AnyIs(JobState::kRunning)) {
    if (SignalIsNoted(SIGINT) || SignalIsNoted(SIGHUP)) return false;
    const Reaped reaped = Reap(WNOHANG | WUNTRACED);
    if (reaped == Reaped::kNoChildren) break;
    if (reaped == Reaped::kNotYet) sigsuspend(&while_waiting);
  }
  return true;
}

void Jobs::Poll() {
  while (!jobs_.empty() && Reap(WNOHANG | WUNTRACED | WCONTINUED) == Reaped::kOne) continue;
}

void Jobs::Resume(Job& job, Placement placement) {
  job.placement = placement;
  job.recency = ++clock_;
  if (placement == Placement::kForeground && has_job_control()) {
    if (job.modes) job.modes->ApplyTo(terminal_.get());
    tcsetpgrp(terminal_.get(), job.group);
  }
  for (Process& process : job.processes) {
    if (process.state == JobState::kStopped) process = {process.pid};
  }
  job.has_news = job.state() == JobState::kDone;
  job.Send(SIGCONT);
}

// Stopped jobs come first, and the latest among equals.
const Job* Jobs::Ranked(int rank) const {
  const auto outranks = [](const Job& job, const Job* other) {
    return other == nullptr ||
           std::pair(job.state(), job.recency) > std::pair(other->state(), other->recency);
  };
  std::array<const Job*, 2> best{};
  for (const Job& job : jobs_) {
    if (job.number == 0 || job.state() == JobState::kDone) continue;
    if (outranks(job, best[0])) {
      best = {&job, best[0]};
    } else if (outranks(job, best[1])) {
      best[1] = &job;
    }
  }
  PWB_CHECK(rank == 0 || rank == 1);
  return best[rank];
}

char Jobs::MarkerOf(const Job& job) const {
  if (job.state() == JobState::kDone) return ' ';
  if (&job == Ranked(0)) return '+';
  return &job == Ranked(1) ? '-' : ' ';
}

Job& Jobs::Find(std::string_view name, std::string_view builtin) {
  if (!ConsumePrefix(name, "%")) Fail(builtin, ": No such job.");
  const bool is_current = name.empty() || name == "%" || name == "+";
  const bool is_ranked = is_current || name == "-";
  const Job* const ranked = Ranked(is_current ? 0 : 1);
  Job* found = nullptr;
  for (Job* job : Listed()) {
    if (is_ranked ? job != ranked : !IsNamedBy(*job, name)) continue;
    if (found != nullptr) Fail(builtin, ": Ambiguous.");
    found = job;
  }
  if (found != nullptr) return *found;
  if (is_ranked) Fail(builtin, ": No ", is_current ? "current" : "previous", " job.");
  Fail(builtin, ": No such job.");
}

std::vector<Job*> Jobs::Listed() {
  std::vector<Job*> listed;
  for (Job& job : jobs_) {
    if (job.number != 0) listed.push_back(&job);
  }
  SortCompactly(listed, {}, &Job::number);
  return listed;
}

size_t Jobs::listed_count() const {
  return jobs_.size() - std::ranges::count(jobs_, 0, &Job::number);
}

bool Jobs::AnyIs(JobState state) const {
  return std::ranges::any_of(jobs_,
                             [state](const Job& j) { return j.number != 0 && j.state() == state; });
}

void ClaimTerminalIfFree(int terminal) {
  if (tcgetpgrp(terminal) < 0 && getsid(0) == getpid()) ioctl(terminal, TIOCSCTTY, 0);
}

Usage Usage::Now() {
  Usage usage{SteadyTime()};
  for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage used{};
    getrusage(who, &used);
    usage.user_microseconds +=
        used.ru_utime.tv_sec * kMicrosecondsPerSecond + used.ru_utime.tv_usec;
    usage.system_microseconds +=
        used.ru_stime.tv_sec * kMicrosecondsPerSecond + used.ru_stime.tv_usec;
    usage.blocks_in += used.ru_inblock;
    usage.blocks_out += used.ru_oublock;
    usage.major_faults += used.ru_majflt;
    usage.minor_faults += used.ru_minflt;
    usage.waits += used.ru_nvcsw;
    usage.preemptions += used.ru_nivcsw;
    usage.peak_kilobytes = std::max<int64_t>(usage.peak_kilobytes, used.ru_maxrss);
  }
  return usage;
}

}  // namespace pwb::csh
