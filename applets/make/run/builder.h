// Walks the graph and decides what to remake.
//
// The walk is depth first, and in a serial build each recipe has finished before the walk goes on.
// In a parallel one, a target whose prerequisites are still running is left with a count of them,
// and is taken up again when the last has finished: no edge is looked at more than twice.
//
// An intermediate file is first only checked: its prerequisites are brought up to date and it
// goes dormant, standing for the newest of them. It is made only if a target that needs it is.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "applets/make/plan/planner.h"
#include "applets/make/run/reason.h"
#include "applets/make/run/runner.h"

namespace pwb::make {

struct Goal {
  Target* target;
  Pretence pretence;
  bool optional = false;  // A failure is no error, and is not reported.
  // Why a makefile could not be read, to be said if it cannot be made either.
  std::string complaint{};
  Location complaint_at{};
  bool commands_ran = false;
};

class Builder : private JobObserver {
 public:
  enum class Purpose { kMakefiles, kGoals };

  Builder(Database& database, Expander& expander, Exporter& exporter, Planner& planner,
          Facilities facilities);

  // Returns early after a failure, unless -k is on. Jobs may then still be running.
  void Update(std::vector<Goal> goals, Purpose purpose, bool always_make);
  // Call these however the build ended.
  void FinishJobs();
  void RemoveIntermediates();

  bool stopped() const { return stopped_; }
  int exit_status() const { return exit_status_; }

 private:
  void StartGoal(uint32_t index);
  void ReportFinishedGoals(size_t started);
  void BreakCycle(Target& start);
  void DropCircular(Target& target, Prerequisite& prerequisite);

  void Visit(Target& target, Target* needed_by, bool demanded);
  void Advance(Target& target);
  bool VisitPrerequisites(Target& target);
  void VisitPrerequisite(Target& target, Prerequisite& prerequisite);
  void Decide(Target& target);
  void Remake(Target& target, const Reason& reason);
  void ClaimPeers(Target& target);
  void FinishDoubleColon(Target& target);
  void ReportNoRule(Target& target);
  void Settle(Target& target, Progress::State state);
  void Fail(Target& target, int exit_status);
  void NoteRemade(Target& target, Outcome outcome);
  void WarnOfIdlePeers(const Target& target);
  void Debug(std::string_view before, const Target& target, std::string_view after);

  void OnCommand(Target& target) override;
  void BeforeFailureIsReported(Target& target) override;
  void OnFinished(Target& target, Outcome outcome) override;

  Database& database_;
  const Settings& settings_;
  Console& console_;
  Planner& planner_;
  Locator& locator_;
  Runner runner_;
  std::vector<Goal> goals_;
  size_t goals_reported_ = 0;
  uint32_t current_goal_ = 0;
  Purpose purpose_ = Purpose::kGoals;
  bool always_make_ = false;
  std::deque<Target*> ready_;
  std::vector<Target*> remade_;
  bool stopped_ = false;
  int exit_status_ = 0;
};

}  // namespace pwb::make
