// Brings goals up to date: walks the graph, and hands the Runner what has to be remade.
//
// The simple idea is a walk in depth. A target's prerequisites are visited first; then it is
// judged, and if it is out of date its recipe is run. In a serial build that is nearly all there is
// to it, since each recipe has ended before the walk goes on. Six things complicate it.
//
// 1. Jobs in parallel. The walk does not wait for a recipe. A target whose prerequisites have not
//    settled becomes one of their waiters, and the walk moves on. When the last has settled, the
//    target is queued, and its walk resumes where it stopped. A .WAIT, and each rule of a `::`
//    target, stops that walk early in the same way.
// 2. Intermediate files. A missing one is no reason to remake anything, so at first it is only
//    checked: its prerequisites are brought up to date, and it goes dormant and stands for the
//    newest of them. A target that proves to be out of date walks its prerequisites a second time,
//    and demands them. So no edge is followed more than twice.
// 3. Groups. One recipe makes all the members, so the first to start claims its peers, in whatever
//    state they are. A target may thus be running, or done, when its own walk comes back to it.
// 4. Cycles. An edge to a target on the stack is dropped. A walk that was resumed from the queue
//    has lost its stack, so a cycle may also show as a standstill, and is then sought among the
//    waiters.
// 5. Optional makefiles. What only they need fails quietly, and is tried again if it comes to
//    matter.
// 6. The journal. Hindsight adds what it knows before a target is judged, and the Recorder hears of
//    each job. Where it has durations, a parallel build does not start a job as the walk comes to
//    it, but queues it, and whenever the walk can go no further starts the longest chain. The order
//    of the walk itself, on which inherited variables depend, is the same as ever.
//
// standing.h has the states, and the table of moves that every change of state is checked against.
// Besides those, these hold between the steps of Update:
//
// - No target is kVisiting, unless the build has stopped.
// - A target's `pending` is the number of times that it is among the waiters of others, and one
//   that has settled has no waiters.
// - A target that is kWaiting either has something pending or is in `ready_`.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/plan/planner.h"
#include "applets/make/run/context.h"
#include "applets/make/run/journaling.h"
#include "applets/make/run/reason.h"
#include "applets/make/run/runner.h"
#include "applets/make/run/standing.h"

namespace pwb::make {

struct Goal {
  Target* target;
  Pretence pretence;
  bool optional = false;  // A failure is no error, and is not reported.
  // Why a makefile could not be read, to be said if it cannot be made either.
  std::string complaint{};
  LineLocation complaint_at{};
  bool commands_ran = false;  // Otherwise make says that it had nothing to do.
};

class Builder : private JobObserver {
 public:
  enum class Purpose { kMakefiles, kGoals };

  Builder(const RunContext& context, Planner& planner);

  // Call before the first Update. The journal must be open.
  void UseJournal(const RunContext& context);

  // Returns early after a failure, unless -k is on. Jobs may then still be running.
  void Update(std::vector<Goal> goals, Purpose purpose, bool always_make);
  // The jobs that Update would run, with nothing expanded or run. It is for a copy of the process,
  // since the builder is of no use afterwards.
  std::vector<ForeseenJob> Foresee(std::vector<Goal> goals, bool always_make);
  // Call both however the build ended.
  void FinishJobs();
  void FinishJournal(std::span<const std::string_view> makefiles);

  bool stopped() const { return stopped_; }
  int exit_status() const { return exit_status_; }
  const Standings& standings() const { return standings_; }
  // The targets whose recipes were started, in that order.
  const std::vector<Target*>& remade() const { return remade_; }

 private:
  // The goals, and the loop that serves them.
  void StartGoal(uint32_t index);
  bool HasWorkLeft() const;
  void Step();
  void Resume(Target& target);
  void ReportFinishedGoals(size_t started);
  void ReportGoal(const Goal& goal);

  // The walk. Where a function takes a Standing too, it is that of its target.
  void Visit(Target& target, Target* needed_by, bool demanded);
  bool DeservesAnotherTry(const Standing& standing) const;
  void Walk(Target& target, Standing& standing);
  void VisitPrerequisites(Target& target, Standing& standing);
  void VisitPrerequisite(Target& target, Standing& own, Prerequisite& prerequisite);
  void Settle(Target& target, State state);
  void EndOneWait(Target& waiter);

  // Cycles.
  void BreakCycle(Target& start);
  Prerequisite& FindAwaited(Target& target) const;
  void DropCircular(const Target& target, Prerequisite& prerequisite);

  // What becomes of a target whose prerequisites have settled.
  // Out of line, so that its frame is not repeated for each link of a long chain.
  [[gnu::noinline]] void Decide(Target& target, Standing& standing);
  bool HasFailed(const Prerequisite& prerequisite) const;
  bool HasFailedPrerequisite(const Target& target) const;
  bool HasUnmadePrerequisite(const Target& target) const;
  void FinishDoubleColon(Target& target);

  // Its job. These, and the news from the Runner, are in builder_jobs.cc.
  void Remake(Target& target, const Reason& reason);
  void StartRecipe(Target& target, std::string explanation);
  void ClaimPeers(Target& target);
  void PlanPeers(Target& target);
  std::string Explain(const Target& target, const Reason& reason);
  bool QueuesJobs();
  bool HasQueuedJobs() const { return journaling_ != nullptr && !journaling_->queue.empty(); }
  void StartQueuedJob();
  void FailForLackOfRule(Target& target);
  void Fail(Target& target, int exit_status);

  // The news from the Runner.
  void OnCommand(Target& target) override;
  void BeforeFirstLaunch(Target& target) override;
  void OnFailureOverlooked(Target& target) override;
  void BeforeFailureIsReported(Target& target) override;
  void OnFinished(Target& target, Outcome outcome) override;
  void FinishPeers(const Target& target, Outcome outcome);
  void NoteRemade(Target& target, Outcome outcome);
  void WarnOfIdlePeers(const Target& target);

  Goal& GoalOf(const Target& target);
  void Debug(std::string_view words, const Target& target);

  const Database& database_;
  const Settings& settings_;
  Console& console_;
  BuildListener& listener_;
  Planner& planner_;
  Locator& locator_;
  Standings standings_;
  Judge judge_;
  std::unique_ptr<Journaling> journaling_;  // Null without a journal.
  Runner runner_;

  // These are about the current call of Update.
  std::vector<Goal> goals_;
  size_t goals_reported_ = 0;  // They are reported in order, however they finish.
  uint32_t current_goal_ = 0;  // The one that the walk now serves.
  Purpose purpose_ = Purpose::kGoals;
  bool always_make_ = false;
  std::deque<Target*> ready_;  // Their waits are over.

  std::optional<std::vector<ForeseenJob>> foreseen_;  // Only within Foresee.
  std::vector<Target*> remade_;
  bool has_failures_ = false;  // Quiet ones included.
  bool stopped_ = false;       // By a failure. Nothing more is started.
  int exit_status_ = 0;
};

}  // namespace pwb::make
