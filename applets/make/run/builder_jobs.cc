// The half of the Builder that starts the job of a target which is out of date, and hears how it
// went.
#include <algorithm>
#include <optional>
#include <utility>

#include "applets/make/base/exit_status.h"
#include "applets/make/run/builder.h"
#include "applets/make/run/explanations.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::make {

void Builder::Remake(Target& target, const Reason& reason) {
  if (settings_.debug.basic) console_.Print(ExplainForDebug(target, reason));
  std::string explanation = target.recipe != nullptr ? Explain(target, reason) : "";
  // What was found on a search path is remade here, but a member stays in the archive that has it.
  target.found_elsewhere = target.path != target.name;
  if (!target.name.ends_with(')')) target.path = target.name;
  if (target.recipe != nullptr) {
    StartRecipe(target, std::move(explanation));
  } else if (target.has_rule) {
    Settle(target, State::kDone);
  } else {
    FailForLackOfRule(target);
  }
}

// By the time that this returns, the recipe may have ended; or, after a failure, never begin.
void Builder::StartRecipe(Target& target, std::string explanation) {
  standings_[target].MoveTo(State::kRunning);
  remade_.push_back(&target);
  const Pretence pretence = GoalOf(target).pretence;
  // Touching one member of a group does nothing for the others, so each is left to its own visit.
  if (!Runner::OnlyTouches(target, pretence)) ClaimPeers(target);
  if (foreseen_) {
    foreseen_->push_back({std::string(target.name), journaling_ != nullptr
                                                        ? journaling_->durations.Of(target)
                                                        : std::nullopt});
    return OnFinished(target, Outcome::kPretended);
  }
  if (journaling_ != nullptr && !pretence.any()) PlanPeers(target);
  if (QueuesJobs()) return journaling_->queue.Add(target, std::move(explanation));
  runner_.Start(target, pretence, explanation);
}

std::string Builder::Explain(const Target& target, const Reason& reason) {
  std::string explanation;
  if (settings_.why) {
    const bool is_recipe =
        reason.kind == Reason::Kind::kFlaw && standings_[target].flaw == Flaw::kRecipe;
    explanation = ExplainWhy(target, reason, standings_,
                             is_recipe ? journaling_->hindsight.DescribeChangedRecipe(target) : "");
  }
  if (settings_.debug.why) explanation += ExplainForTrace(target);
  return explanation;
}

bool Builder::QueuesJobs() {
  return journaling_ != nullptr && runner_.is_parallel() &&
         settings_.shuffle.order == Shuffle::Order::kAsWritten &&
         journaling_->durations.Average().has_value();
}

// A job is chosen only once there is room, since the wait may make a longer chain ready.
void Builder::StartQueuedJob() {
  if (!runner_.HasRoomOrWaits()) return;
  const QueuedJob job = journaling_->queue.Take();
  runner_.Start(*job.target, GoalOf(*job.target).pretence, job.explanation);
}

// For the Recorder, which rehearses the recipe for each. The walk may not have come to them.
void Builder::PlanPeers(Target& target) {
  for (Target* const peer : target.Peers()) {
    if (!peer->planned) planner_.Plan(*peer, target.needed_by);
    for (Prerequisite& each : peer->prerequisites) {
      if (each.active()) each.target = &each.target->Resolved();
    }
  }
}

void Builder::ClaimPeers(Target& target) {
  for (Target* const peer : target.Peers()) {
    Standing& standing = standings_[*peer];
    if (standing.state() == State::kDone || standing.state() == State::kRunning) continue;
    standing.MoveTo(State::kRunning);
    standing.made_with = &target;
    remade_.push_back(peer);
  }
}

void Builder::FailForLackOfRule(Target& target) {
  if (!standings_[target].quiet) {
    BeforeFailureIsReported(target);
    std::string message = Concat("No rule to make target '", target.name, '\'');
    if (target.needed_by != nullptr) Append(message, ", needed by '", target.needed_by->name, '\'');
    if (settings_.traditional) message = Concat("Don't know how to make ", target.name);
    if (!settings_.keep_going.on()) throw Error(ErrorKind::kRuntime, message);
    console_.Warn(Concat("*** ", message, '.'));
  }
  Fail(target, kErrorStatus);
  Settle(target, State::kDone);
}

// Every failure starts here, and spreads to the targets that need this one as they are decided.
void Builder::Fail(Target& target, int exit_status) {
  Standing& standing = standings_[target];
  standing.failed = true;
  has_failures_ = true;
  if (standing.quiet) return;
  exit_status_ = std::max(exit_status_, exit_status);
  if (settings_.keep_going.on()) return;
  stopped_ = true;
  runner_.Close();
}

void Builder::OnCommand(Target& target) { GoalOf(target).commands_ran = true; }

void Builder::BeforeFirstLaunch(Target& target) {
  if (journaling_ == nullptr) return;
  if (standings_[target].flaw != Flaw::kNone) journaling_->recorder.AwaitNewTick();
  journaling_->recorder.NoteStart(target, GoalOf(target).pretence);
}

void Builder::OnFailureOverlooked(Target& target) {
  if (journaling_ != nullptr) journaling_->recorder.NoteOverlookedFailure(target);
}

void Builder::BeforeFailureIsReported(Target& target) {
  Goal& goal = GoalOf(target);
  if (goal.complaint.empty()) return;
  console_.Warn(goal.complaint_at, goal.complaint);
  goal.complaint.clear();
}

void Builder::OnFinished(Target& target, Outcome outcome) {
  const Standing& standing = standings_[target];
  PWB_CHECK(standing.state() == State::kRunning);
  if (outcome == Outcome::kFailed) Fail(target, kErrorStatus);
  if (outcome == Outcome::kOutOfDate) Fail(target, kOutOfDateStatus);
  if (settings_.debug.basic)
    Debug(standing.failed ? "Failed to remake target file" : "Successfully remade target file",
          target);
  NoteRemade(target, outcome);
  FinishPeers(target, outcome);
  if (journaling_ != nullptr)
    journaling_->recorder.NoteEnd(target, GoalOf(target).pretence, outcome);
  if (outcome == Outcome::kSucceeded && standing.changed) WarnOfIdlePeers(target);
}

// The peers that `target` has claimed share its fate.
void Builder::FinishPeers(const Target& target, Outcome outcome) {
  const Standing& of_target = standings_[target];
  for (Target* const peer : target.Peers()) {
    Standing& standing = standings_[*peer];
    if (standing.made_with != &target) continue;
    standing.failed = of_target.failed;
    standing.quiet = of_target.quiet;
    peer->path = peer->name;
    NoteRemade(*peer, outcome);
  }
}

void Builder::NoteRemade(Target& target, Outcome outcome) {
  const FileTime before = target.time;
  if (outcome == Outcome::kPretended) {
    target.time = FileTime::kNewest;
  } else if (!target.file().phony) {
    target.time = locator_.Relocate(target).time;
  }
  Standing& standing = standings_[target];
  standing.ran = true;
  standing.changed = target.time != before;
  Settle(target, State::kDone);
}

void Builder::WarnOfIdlePeers(const Target& target) {
  if (target.group == nullptr || !target.group->from_pattern) return;
  for (const Target* const peer : target.Peers()) {
    if (!peer->missing() || peer->phony) continue;
    console_.Warn(target.recipe->location,
                  Concat("warning: pattern recipe did not update peer target '", peer->name, "'."));
  }
}

}  // namespace pwb::make
