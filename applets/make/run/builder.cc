#include "applets/make/run/builder.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "applets/make/base/exit_status.h"
#include "applets/make/run/explanations.h"
#include "applets/make/run/interrupts.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/hash_map.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

// For a `::` target, its first rule speaks for all.
bool HasRecipe(const Target& target) {
  if (!target.double_colon) return target.recipe != nullptr;
  PWB_CHECK(!target.prerequisites.empty());
  return target.prerequisites.front().target->recipe != nullptr;
}

// In the order of the walk, which --shuffle may have changed.
Prerequisite& NthPrerequisite(Target& target, uint32_t n) {
  const bool is_shuffled = target.details != nullptr && !target.details->shuffled_order.empty();
  PWB_CHECK(!is_shuffled || target.details->shuffled_order.size() == target.prerequisites.size());
  return target.prerequisites[is_shuffled ? target.details->shuffled_order[n] : n];
}

}  // namespace

Builder::Builder(const RunContext& context, Planner& planner)
    : database_(context.database),
      settings_(context.settings),
      console_(context.console),
      planner_(planner),
      locator_(planner.locator()),
      judge_(database_, progress_),
      runner_(context, progress_, *this) {}

void Builder::Update(std::vector<Goal> goals, Purpose purpose, bool always_make) {
  PWB_CHECK(!stopped_ && !HasWorkLeft());
  goals_ = std::move(goals);
  goals_reported_ = 0;
  purpose_ = purpose;
  always_make_ = always_make;
  for (uint32_t index = 0; index < goals_.size() && !stopped_; ++index) {
    StartGoal(index);
    ReportFinishedGoals(index + 1);
  }
  while (!stopped_ && HasWorkLeft()) {
    Step();
    ReportFinishedGoals(goals_.size());
  }
}

void Builder::FinishJobs() {
  runner_.Close();
  const absl::Cleanup whatever_happens([this] { runner_.Abandon(); });
  if (!runner_.busy() || PendingInterrupt() != 0) return;
  if (exit_status_ != kOutOfDateStatus) console_.Warn("*** Waiting for unfinished jobs....");
  while (runner_.busy()) runner_.AwaitCommand();
}

void Builder::StartGoal(uint32_t index) {
  current_goal_ = index;
  Goal& goal = goals_[index];
  goal.target = &locator_.Locate(*goal.target);
  Visit(*goal.target, nullptr, /*demanded=*/true);
}

bool Builder::HasWorkLeft() const {
  return goals_reported_ < goals_.size() || runner_.busy() || !ready_.empty();
}

void Builder::Step() {
  if (!ready_.empty()) {
    Target& target = *ready_.front();
    ready_.pop_front();
    Resume(target);
  } else if (runner_.busy()) {
    runner_.AwaitCommand();
  } else {
    // Nothing runs and nothing is ready, so what this goal waits for will never settle.
    BreakCycle(*goals_[goals_reported_].target);
  }
}

void Builder::Resume(Target& target) {
  Progress& progress = progress_[target];
  if (progress.state() != State::kWaiting) return;  // A peer has claimed it since it was queued.
  current_goal_ = progress.goal;
  progress.MoveTo(State::kVisiting);
  Walk(target, progress);
}

void Builder::ReportFinishedGoals(size_t started) {
  for (; goals_reported_ < started && !stopped_; ++goals_reported_) {
    const Goal& goal = goals_[goals_reported_];
    if (progress_[*goal.target].state() != State::kDone) return;
    if (purpose_ == Purpose::kGoals && !goal.pretence.question) ReportGoal(goal);
  }
}

// A goal whose own recipe has run, well or badly, needs no further word.
void Builder::ReportGoal(const Goal& goal) {
  const Target& target = *goal.target;
  const Progress& progress = progress_[target];
  if (progress.failed) {
    if (!progress.ran && target.has_rule && !goal.pretence.print)
      console_.Warn(Concat("Target '", target.name, "' not remade because of errors."));
    return;
  }
  if (goal.commands_ran || settings_.silent.on() || database_.modes.silent) return;
  if (target.phony || !HasRecipe(target)) {
    console_.Say(Concat("Nothing to be done for '", target.path, "'."));
  } else {
    console_.Say(Concat('\'', target.path, "' is up to date."));
  }
}

// Takes a located target as far as it can go without waiting.
void Builder::Visit(Target& target, Target* needed_by, bool demanded) {
  PWB_CHECK(target.time_known);
  Progress& progress = progress_[target];
  if (DeservesAnotherTry(progress)) progress.Forget();
  if (demanded) progress.demanded = true;
  if (progress.state() == State::kDone) return;

  // It is quiet for as long as every goal that has reached it is optional.
  const bool is_new = progress.state() == State::kUnseen;
  progress.quiet = goals_[current_goal_].optional && (is_new || progress.quiet);
  const bool wakes = demanded && progress.state() == State::kDormant;
  if (!is_new && !wakes) return;

  CheckStack("prerequisites");
  progress.goal = current_goal_;
  if (target.assumed_old) return Settle(target, State::kDone);
  if (settings_.debug.verbose) Debug("Considering target file", target);
  planner_.Plan(target, needed_by);
  progress.MoveTo(State::kVisiting);
  Walk(target, progress);
}

// What failed quietly is tried again when it matters, but no recipe twice for the makefiles.
bool Builder::DeservesAnotherTry(const Progress& progress) const {
  if (!progress.failed || !progress.quiet || goals_[current_goal_].optional) return false;
  return !progress.ran || purpose_ == Purpose::kGoals;
}

// Goes on from the target's `next` prerequisite. Unless the build stops, it ends in another state.
void Builder::Walk(Target& target, Progress& progress) {
  PWB_CHECK(progress.state() == State::kVisiting && target.planned);
  VisitPrerequisites(target, progress);
  const bool was_claimed = progress.state() != State::kVisiting;
  if (was_claimed || stopped_) return;
  if (progress.pending > 0) return progress.MoveTo(State::kWaiting);
  PWB_CHECK(progress.next == target.prerequisites.size());
  if (target.double_colon) {
    FinishDoubleColon(target);
  } else {
    Decide(target, progress);
  }
}

// Stops short at a .WAIT while anything is pending.
void Builder::VisitPrerequisites(Target& target, Progress& progress) {
  while (progress.next < target.prerequisites.size() && !stopped_) {
    Prerequisite& prerequisite = NthPrerequisite(target, progress.next);
    if (prerequisite.after_wait && progress.pending > 0) return;
    ++progress.next;
    if (prerequisite.dropped) continue;
    VisitPrerequisite(target, progress, prerequisite);
    // A quiet failure does not stop the build, but it does make the rest of this list useless.
    if (HasFailed(prerequisite) && !settings_.keep_going.on())
      progress.next = target.prerequisites.size();
  }
}

void Builder::VisitPrerequisite(Target& target, Progress& own, Prerequisite& prerequisite) {
  PWB_CHECK(prerequisite.active());
  Target& input = locator_.Locate(*prerequisite.target);
  prerequisite.target = &input;
  Progress& progress = progress_[input];
  if (progress.state() == State::kDone && !progress.failed) return;
  if (progress.state() == State::kVisiting) return DropCircular(target, prerequisite);
  const bool demanded = own.out_of_date || !database_.IsIntermediate(input);
  Visit(input, &target, demanded);
  // Its recipe may have put it on a search path, where it has another name.
  prerequisite.target = &input.Resolved();
  if (progress.has_settled()) return;
  progress.waiters.push_back(&target);
  ++own.pending;
}

void Builder::Settle(Target& target, State state) {
  Progress& progress = progress_[target];
  progress.MoveTo(state);
  PWB_CHECK(progress.has_settled());
  const std::vector<Target*> waiters = std::exchange(progress.waiters, {});
  for (Target* const waiter : waiters) EndOneWait(*waiter);
}

// A waiter that is still on the stack will see for itself that nothing is pending.
void Builder::EndOneWait(Target& waiter) {
  Progress& progress = progress_[waiter];
  PWB_CHECK(progress.pending > 0);
  --progress.pending;
  if (progress.pending == 0 && progress.state() == State::kWaiting) ready_.push_back(&waiter);
}

// At a standstill every target that is waited for is itself waiting. So following the waits from
// `start` must lead back to a target on the way, and the edge that does is dropped.
void Builder::BreakCycle(Target& start) {
  absl::flat_hash_set<const Target*> path = {&start};
  Target* last = &start;
  Prerequisite* edge = &FindAwaited(start);
  while (path.insert(edge->target).second) {
    last = edge->target;
    edge = &FindAwaited(*last);
  }
  DropCircular(*last, *edge);
  std::vector<Target*>& waiters = progress_[*edge->target].waiters;
  const auto waiter = std::ranges::find(waiters, last);
  PWB_CHECK(waiter != waiters.end());
  waiters.erase(waiter);
  EndOneWait(*last);
}

// The first prerequisite that has `target` among its waiters.
Prerequisite& Builder::FindAwaited(Target& target) const {
  PWB_CHECK(progress_[target].state() == State::kWaiting && progress_[target].pending > 0);
  for (Prerequisite& prerequisite : target.prerequisites) {
    if (!prerequisite.active()) continue;
    if (std::ranges::count(progress_[*prerequisite.target].waiters, &target) > 0)
      return prerequisite;
  }
  Unreachable();
}

void Builder::DropCircular(const Target& target, Prerequisite& prerequisite) {
  prerequisite.dropped = true;
  if (settings_.traditional) return console_.Warn("$! nulled, predecessor circle");
  console_.Warn(
      Concat("Circular ", target.name, " <- ", prerequisite.target->name, " dependency dropped."));
}

// Every prerequisite that was visited has settled.
void Builder::Decide(Target& target, Progress& progress) {
  const bool is_doomed = HasFailedPrerequisite(target);
  if (database_.IsIntermediate(target)) {
    progress.newest_input = judge_.NewestInput(target);
    if (!progress.demanded && !is_doomed) return Settle(target, State::kDormant);
  }
  for (Target* const member : target.Peers()) locator_.Locate(*member);
  const std::optional<Reason> reason = judge_.FindReason(target, always_make_);

  // The second walk, which wakes the dormant prerequisites. -k makes them even for a doomed target.
  if (reason && !progress.out_of_date && (!is_doomed || settings_.keep_going.on())) {
    progress.out_of_date = true;
    if (HasUnmadePrerequisite(target)) {
      progress.next = 0;
      return Walk(target, progress);
    }
  }

  if (is_doomed) {
    progress.failed = true;
    return Settle(target, State::kDone);
  }
  if (reason) return Remake(target, *reason);
  if (settings_.debug.verbose) Debug("No need to remake target", target);
  Settle(target, State::kDone);
}

bool Builder::HasFailed(const Prerequisite& prerequisite) const {
  return has_failures_ && prerequisite.active() && progress_[*prerequisite.target].failed;
}

bool Builder::HasFailedPrerequisite(const Target& target) const {
  return has_failures_ &&
         std::ranges::any_of(target.prerequisites,
                             [this](const Prerequisite& each) { return HasFailed(each); });
}

bool Builder::HasUnmadePrerequisite(const Target& target) const {
  return std::ranges::any_of(target.prerequisites, [this](const Prerequisite& each) {
    return each.active() && progress_[*each.target].state() != State::kDone;
  });
}

// The prerequisites of a `::` target are its rules, and it is what the last to run has left.
void Builder::FinishDoubleColon(Target& target) {
  Progress& progress = progress_[target];
  for (const Prerequisite& each : target.prerequisites) {
    const Target& rule = *each.target;
    const Progress& of_rule = progress_[rule];
    progress.failed |= of_rule.failed;
    if (!of_rule.ran) continue;
    progress.ran = true;
    progress.changed |= of_rule.changed;
    target.path = rule.path;
    target.time = rule.time;
  }
  Settle(target, State::kDone);
}

void Builder::Remake(Target& target, const Reason& reason) {
  if (settings_.debug.basic) console_.Print(ExplainForDebug(target, reason));
  // What was found on a search path is remade here, but a member stays in the archive that has it.
  target.found_elsewhere = target.path != target.name;
  if (!target.name.ends_with(')')) target.path = target.name;
  if (target.recipe != nullptr) {
    StartRecipe(target, reason);
  } else if (target.has_rule) {
    Settle(target, State::kDone);
  } else {
    FailForLackOfRule(target);
  }
}

// By the time that this returns, the recipe may have ended; or, after a failure, never begin.
void Builder::StartRecipe(Target& target, const Reason& reason) {
  progress_[target].MoveTo(State::kRunning);
  remade_.push_back(&target);
  const Pretence pretence = GoalOf(target).pretence;
  // Touching one member of a group does nothing for the others, so each is left to its own visit.
  if (!Runner::OnlyTouches(target, pretence)) ClaimPeers(target);
  std::string explanation;
  if (settings_.why) explanation += ExplainWhy(target, reason, progress_);
  if (settings_.debug.why) explanation += ExplainForTrace(target);
  runner_.Start(target, pretence, explanation);
}

void Builder::ClaimPeers(Target& target) {
  for (Target* const peer : target.Peers()) {
    Progress& progress = progress_[*peer];
    if (progress.state() == State::kDone || progress.state() == State::kRunning) continue;
    progress.MoveTo(State::kRunning);
    progress.made_with = &target;
    remade_.push_back(peer);
  }
}

void Builder::FailForLackOfRule(Target& target) {
  if (!progress_[target].quiet) {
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
  Progress& progress = progress_[target];
  progress.failed = true;
  has_failures_ = true;
  if (progress.quiet) return;
  exit_status_ = std::max(exit_status_, exit_status);
  if (settings_.keep_going.on()) return;
  stopped_ = true;
  runner_.Close();
}

void Builder::OnCommand(Target& target) { GoalOf(target).commands_ran = true; }

void Builder::BeforeFailureIsReported(Target& target) {
  Goal& goal = GoalOf(target);
  if (goal.complaint.empty()) return;
  console_.Warn(goal.complaint_at, goal.complaint);
  goal.complaint.clear();
}

void Builder::OnFinished(Target& target, Outcome outcome) {
  const Progress& progress = progress_[target];
  PWB_CHECK(progress.state() == State::kRunning);
  if (outcome == Outcome::kFailed) Fail(target, kErrorStatus);
  if (outcome == Outcome::kOutOfDate) Fail(target, kOutOfDateStatus);
  if (settings_.debug.basic)
    Debug(progress.failed ? "Failed to remake target file" : "Successfully remade target file",
          target);
  NoteRemade(target, outcome);
  FinishPeers(target, outcome);
  if (outcome == Outcome::kSucceeded && progress.changed) WarnOfIdlePeers(target);
}

// The peers that `target` has claimed share its fate.
void Builder::FinishPeers(const Target& target, Outcome outcome) {
  const Progress& of_target = progress_[target];
  for (Target* const peer : target.Peers()) {
    Progress& progress = progress_[*peer];
    if (progress.made_with != &target) continue;
    progress.failed = of_target.failed;
    progress.quiet = of_target.quiet;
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
  Progress& progress = progress_[target];
  progress.ran = true;
  progress.changed = target.time != before;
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

Goal& Builder::GoalOf(const Target& target) {
  const uint32_t index = progress_[target].goal;
  PWB_CHECK(index < goals_.size());
  return goals_[index];
}

void Builder::Debug(std::string_view words, const Target& target) {
  console_.Print(Concat(words, " '", target.name, "'.\n"));
}

}  // namespace pwb::make
