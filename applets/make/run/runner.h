// Runs recipes, as many at a time as -j, -l and the jobserver allow.
//
// A job is one recipe, whose commands run one after another. There are no threads: the runner
// starts a command and returns, and when it is told that a child has ended it goes on with that
// child's job. So the observer may be called back from within Start, about any job.
//
// Between calls, every job has a child running. Each job but the first holds a token of the
// jobserver, and at most one has our standard input.
#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "applets/make/run/context.h"
#include "applets/make/run/job.h"
#include "applets/make/run/standing.h"

namespace pwb::make {

class JobObserver {
 public:
  virtual ~JobObserver() = default;

  virtual void OnCommand(Target& target) = 0;  // One is about to be run or shown.
  virtual void BeforeFirstLaunch(Target& target) = 0;
  virtual void OnFailureOverlooked(Target& target) = 0;  // For no other reason than -i.
  virtual void BeforeFailureIsReported(Target& target) = 0;
  virtual void OnFinished(Target& target, Outcome outcome) = 0;
};

class Runner {
 public:
  Runner(const RunContext& context, const Standings& standings, JobObserver& observer);
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner() { Abandon(); }

  // Waits for room, and starts the recipe; where jobs run one at a time, also sees it through.
  // `explanation` is printed first, if there is anything to run.
  void Start(Target& target, Pretence pretence, const std::string& explanation);
  // Whether Start would not have to wait. If it would, this waits for something to happen instead.
  bool HasRoomOrWaits();
  bool is_parallel() const { return most_jobs_ > 1; }
  bool busy() const { return !jobs_.empty(); }
  // Waits until a command has ended, and deals with that.
  void AwaitCommand() { Await(kNoDescriptor); }
  // Starts no more jobs. Those that have begun are run to their end.
  void Close() { closed_ = true; }
  // After an interrupt, or when output fails: waits for the commands, and removes what they left.
  void Abandon();

  // Whether Start would run no command, and just set the target's time.
  static bool OnlyTouches(const Target& target, Pretence pretence) {
    return pretence.touch && target.recipe->CountRecursiveLines() == 0;
  }

 private:
  void CollectEndedChildren();
  std::unique_ptr<Job> Prepare(Target& target, Pretence pretence, const std::string& explanation);
  ScopedValue<bool> HideAssignments(const Target& target);
  bool AwaitRoom();
  bool LoadIsTooHigh();
  void Await(int fd);
  void Resume(const EndedChild& ended);
  void Proceed(Job& job, WaitStatus status);
  std::optional<Outcome> RunCommands(Job& job, WaitStatus status);
  WaitStatus Begin(Job& job);
  Environment BuildEnvironment(Job& job);
  void TellListener(Job& job);
  WaitStatus Launch(Job& job);
  std::optional<Outcome> JudgeFailure(Job& job, WaitStatus status);
  Outcome Touch(Target& target, Pretence pretence);
  bool IgnoresErrors(const Job& job) const;
  bool MakefileIgnoresErrors(const Job& job) const;
  bool IsSilent(const Target& target) const;
  void Remove(Job& job);

  const Database& database_;
  Expander& expander_;
  Exporter& exporter_;
  Disk& disk_;
  const Settings& settings_;
  Console& console_;
  Facilities facilities_;
  const Standings& standings_;
  JobObserver& observer_;
  size_t most_jobs_;  // 1, or no limit but the jobserver's.
  std::vector<std::unique_ptr<Job>> jobs_;
  std::vector<std::chrono::nanoseconds> recent_starts_;  // Too recent to show in the load average.
  Fd empty_input_;
  bool closed_ = false;
};

}  // namespace pwb::make
