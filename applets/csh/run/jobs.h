// The shell's children, grouped into jobs, and the terminal that it lends them.
#pragma once

#include <absl/functional/function_ref.h>
#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/os/fd.h"
#include "core/os/terminal.h"

namespace pwb::csh {

inline constexpr int kExitStatusMask = 0xFF;  // What the system keeps of an exit status.

// In this order: a job is in the least state of its processes.
enum class JobState { kRunning, kStopped, kDone };

struct Process {
  pid_t pid;  // 0 for a stage that needed no process, or could not be started.
  JobState state = JobState::kRunning;
  int wait_status = 0;
};

enum class Placement {
  kForeground,
  kBackground,
  kWithinShell,  // Backquotes and `{ }`: part of the shell's own work, which cannot be stopped.
};

struct Job {
  JobState state() const;
  // With `any_error` that of the last stage that failed, otherwise that of the last stage.
  int Status(bool any_error) const;
  // The signal that stopped it, or else the last one that ended a stage; 0 if there is none.
  int Signal() const;
  // "Running", "Suspended", "Done", "Exit 1", "Killed".
  std::string DescribeState() const;
  void AddFinishedStage(int status);
  void Send(int signal) const;

  Placement placement;
  std::string text{};
  int number = 0;   // Only once it has been stopped or in the background.
  pid_t group = 0;  // Only under job control.
  std::vector<Process> processes{};
  bool has_news = false;
  bool notify = false;                   // Its news does not wait for the prompt.
  uint64_t recency = 0;                  // Decides which job is the current one.
  std::optional<TerminalModes> modes{};  // The terminal's, when it stopped.
};

class Jobs {
 public:
  // Waits until the shell is in the foreground, and then takes over the terminal.
  void StartJobControl(int terminal);
  // Gives the terminal back to the process group that had it at first.
  void EndJobControl();
  bool has_job_control() const { return static_cast<bool>(terminal_); }
  // In a subshell. The jobs can still be listed and signalled.
  void Disown();
  // Stops the shell itself.
  void SuspendShell();
  // Calls `use` with the shell in the foreground, even if a pipeline's first stages are running.
  void BorrowTerminal(absl::FunctionRef<void()> use) const;

  Job& Create(Placement placement);
  // Forgets a job, unless it has a number and has not finished.
  void Release(Job& job);
  void Add(Job& job, pid_t child);
  // In a new child of `job`: joins its process group, and takes the terminal if it should.
  void EnterGroup(const Job& job) const;
  // Gives it a number, and makes it the latest.
  void Enlist(Job& job);

  // Waits until it ends or stops, and then takes the terminal back.
  void WaitFor(Job& job);
  // False if a signal cut it short.
  bool WaitForAll();
  // Learns what has happened, without waiting.
  void Poll();

  void Resume(Job& job, Placement placement);

  // `%`, `%+`, `%-`, `%2`, `%prefix` or `%?text`. Throws if that is not one job.
  Job& Find(std::string_view name, std::string_view builtin);
  // Those with a number, in its order.
  std::vector<Job*> Listed();
  // '+' for the current job, '-' for the previous one, or a blank.
  char MarkerOf(const Job& job) const;
  bool empty() const { return jobs_.empty(); }
  size_t listed_count() const;
  bool AnyIs(JobState state) const;
  pid_t last_background_pid() const { return last_background_pid_; }

 private:
  enum class Reaped { kOne, kNotYet, kNoChildren };

  bool Controls(const Job& job) const {
    return has_job_control() && job.placement != Placement::kWithinShell;
  }
  Reaped Reap(int flags);
  void Record(pid_t child, int wait_status);
  void TakeTerminalFrom(Job& job);
  const Job* Ranked(int rank) const;  // 0 is the current job, and 1 the previous.

  std::list<Job> jobs_;
  uint64_t clock_ = 0;
  pid_t last_background_pid_ = 0;
  Fd terminal_;
  pid_t first_group_ = 0;
  std::optional<TerminalModes> own_modes_;  // Only with job control.
};

// A job that is forgotten at the end of the scope, unless it lives on.
class JobScope {
 public:
  JobScope(Jobs& jobs, Placement placement) : jobs_(jobs), job_(jobs.Create(placement)) {}
  JobScope(const JobScope&) = delete;
  JobScope& operator=(const JobScope&) = delete;
  ~JobScope() { jobs_.Release(job_); }

  Job& job() const { return job_; }

 private:
  Jobs& jobs_;
  Job& job_;
};

// A container's first process may have a terminal that is not yet its controlling one.
void ClaimTerminalIfFree(int terminal);

inline constexpr int64_t kMicrosecondsPerSecond = 1'000'000;

// What the shell and its finished children have used so far.
struct Usage {
  static Usage Now();

  std::chrono::nanoseconds when{};  // By the steady clock.
  int64_t user_microseconds = 0;
  int64_t system_microseconds = 0;
  int64_t blocks_in = 0;
  int64_t blocks_out = 0;
  int64_t major_faults = 0;
  int64_t minor_faults = 0;
  int64_t waits = 0;
  int64_t preemptions = 0;
  int64_t peak_kilobytes = 0;
};

}  // namespace pwb::csh
