#include "applets/make/run/builder.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "applets/make/base/exit_status.h"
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
      listener_(context.facilities.listener),
      planner_(planner),
      locator_(planner.locator()),
      judge_(database_, standings_),
      runner_(context, standings_, *this) {}

void Builder::UseJournal(const RunContext& context) {
  journaling_ = std::make_unique<Journaling>(context, standings_);
  if (!settings_.checksum || !settings_.fast_paths) return;
  locator_.on_stamp = [this](const Target& target, const FileStamp& stamp) {
    journaling_->digests.NoteStamp(target, stamp);
  };
}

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

std::vector<ForeseenJob> Builder::Foresee(std::vector<Goal> goals, bool always_make) {
  std::vector<ForeseenJob>& jobs = foreseen_.emplace();
  for (Goal& goal : goals) {
    goal.pretence.print = true;
    goal.optional = true;  // So that a file with no rule does not cost us what was found before it.
  }
  Update(std::move(goals), Purpose::kGoals, always_make);
  return jobs;
}

void Builder::FinishJournal(std::span<const std::string_view> makefiles) {
  if (journaling_ != nullptr) journaling_->recorder.Finish(makefiles);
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
  return goals_reported_ < goals_.size() || runner_.busy() || !ready_.empty() || HasQueuedJobs();
}

void Builder::Step() {
  if (!ready_.empty()) {
    Target& target = *ready_.front();
    ready_.pop_front();
    Resume(target);
  } else if (HasQueuedJobs()) {
    StartQueuedJob();
  } else if (runner_.busy()) {
    runner_.AwaitCommand();
  } else {
    // Nothing runs and nothing is ready, so what this goal waits for will never settle.
    BreakCycle(*goals_[goals_reported_].target);
  }
}

void Builder::Resume(Target& target) {
  Standing& standing = standings_[target];
  if (standing.state() != State::kWaiting) return;  // A peer has claimed it since it was queued.
  current_goal_ = standing.goal;
  standing.MoveTo(State::kVisiting);
  Walk(target, standing);
}

void Builder::ReportFinishedGoals(size_t started) {
  for (; goals_reported_ < started && !stopped_; ++goals_reported_) {
    const Goal& goal = goals_[goals_reported_];
    if (standings_[*goal.target].state() != State::kDone) return;
    if (purpose_ == Purpose::kGoals && !goal.pretence.question) ReportGoal(goal);
  }
}

// A goal whose own recipe has run, well or badly, needs no further word.
void Builder::ReportGoal(const Goal& goal) {
  const Target& target = *goal.target;
  const Standing& standing = standings_[target];
  if (standing.failed) {
    if (!standing.ran && target.has_rule && !goal.pretence.print)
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
  Standing& standing = standings_[target];
  if (DeservesAnotherTry(standing)) standing.Forget();
  if (demanded) standing.demanded = true;
  if (standing.state() == State::kDone) return;

  // It is quiet for as long as every goal that has reached it is optional.
  const bool is_new = standing.state() == State::kUnseen;
  standing.quiet = goals_[current_goal_].optional && (is_new || standing.quiet);
  const bool wakes = demanded && standing.state() == State::kDormant;
  if (!is_new && !wakes) return;

  CheckStack("prerequisites");
  standing.goal = current_goal_;
  if (target.assumed_old) return Settle(target, State::kDone);
  if (settings_.debug.verbose) Debug("Considering target file", target);
  planner_.Plan(target, needed_by);
  standing.MoveTo(State::kVisiting);
  Walk(target, standing);
}

// What failed quietly is tried again when it matters, but no recipe twice for the makefiles.
bool Builder::DeservesAnotherTry(const Standing& standing) const {
  if (!standing.failed || !standing.quiet || goals_[current_goal_].optional) return false;
  return !standing.ran || purpose_ == Purpose::kGoals;
}

// Goes on from the target's `next` prerequisite. Unless the build stops, it ends in another state.
void Builder::Walk(Target& target, Standing& standing) {
  PWB_CHECK(standing.state() == State::kVisiting && target.planned);
  VisitPrerequisites(target, standing);
  const bool was_claimed = standing.state() != State::kVisiting;
  if (was_claimed || stopped_) return;
  if (standing.pending > 0) return standing.MoveTo(State::kWaiting);
  PWB_CHECK(standing.next == target.prerequisites.size());
  if (target.double_colon) {
    FinishDoubleColon(target);
  } else {
    Decide(target, standing);
  }
}

// Stops short at a .WAIT while anything is pending.
void Builder::VisitPrerequisites(Target& target, Standing& standing) {
  while (standing.next < target.prerequisites.size() && !stopped_) {
    Prerequisite& prerequisite = NthPrerequisite(target, standing.next);
    if (prerequisite.after_wait && standing.pending > 0) return;
    ++standing.next;
    if (prerequisite.dropped) continue;
    VisitPrerequisite(target, standing, prerequisite);
    // A quiet failure does not stop the build, but it does make the rest of this list useless.
    if (HasFailed(prerequisite) && !settings_.keep_going.on())
      standing.next = target.prerequisites.size();
  }
}

void Builder::VisitPrerequisite(Target& target, Standing& own, Prerequisite& prerequisite) {
  PWB_CHECK(prerequisite.active());
  Target& input = locator_.Locate(*prerequisite.target);
  prerequisite.target = &input;
  Standing& standing = standings_[input];
  if (standing.state() == State::kDone && !standing.failed) return;
  if (standing.state() == State::kVisiting) return DropCircular(target, prerequisite);
  const bool demanded = own.out_of_date || !database_.IsIntermediate(input);
  Visit(input, &target, demanded);
  // Its recipe may have put it on a search path, where it has another name.
  prerequisite.target = &input.Resolved();
  if (standing.has_settled()) return;
  standing.waiters.push_back(&target);
  ++own.pending;
}

void Builder::Settle(Target& target, State state) {
  Standing& standing = standings_[target];
  standing.MoveTo(state);
  PWB_CHECK(standing.has_settled());
  if (settings_.progress && state == State::kDone) listener_.OnTargetDone(target);
  const std::vector<Target*> waiters = std::exchange(standing.waiters, {});
  for (Target* const waiter : waiters) EndOneWait(*waiter);
}

// A waiter that is still on the stack will see for itself that nothing is pending.
void Builder::EndOneWait(Target& waiter) {
  Standing& standing = standings_[waiter];
  PWB_CHECK(standing.pending > 0);
  --standing.pending;
  if (standing.pending == 0 && standing.state() == State::kWaiting) ready_.push_back(&waiter);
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
  std::vector<Target*>& waiters = standings_[*edge->target].waiters;
  const auto waiter = std::ranges::find(waiters, last);
  PWB_CHECK(waiter != waiters.end());
  waiters.erase(waiter);
  EndOneWait(*last);
}

// The first prerequisite that has `target` among its waiters.
Prerequisite& Builder::FindAwaited(Target& target) const {
  PWB_CHECK(standings_[target].state() == State::kWaiting && standings_[target].pending > 0);
  for (Prerequisite& prerequisite : target.prerequisites) {
    if (!prerequisite.active()) continue;
    if (std::ranges::count(standings_[*prerequisite.target].waiters, &target) > 0)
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
void Builder::Decide(Target& target, Standing& standing) {
  const bool is_doomed = HasFailedPrerequisite(target);
  if (journaling_ != nullptr && !is_doomed) journaling_->hindsight.Examine(target);
  if (database_.IsIntermediate(target)) {
    standing.newest_input = judge_.NewestInput(target);
    if (!standing.demanded && !is_doomed) return Settle(target, State::kDormant);
  }
  for (Target* const member : target.Peers()) locator_.Locate(*member);
  const std::optional<Reason> reason = judge_.FindReason(target, always_make_);

  // The second walk, which wakes the dormant prerequisites. -k makes them even for a doomed target.
  if (reason && !standing.out_of_date && (!is_doomed || settings_.keep_going.on())) {
    standing.out_of_date = true;
    if (HasUnmadePrerequisite(target)) {
      standing.next = 0;
      return Walk(target, standing);
    }
  }

  if (is_doomed) {
    standing.failed = true;
    return Settle(target, State::kDone);
  }
  // In old makefiles, `x.c: x.h` says that what is made from the one depends on the other.
  if (settings_.traditional && target.recipe == nullptr && !target.missing())
    target.time = std::max(target.time, judge_.NewestInput(target));
  if (reason) return Remake(target, *reason);
  if (standing.record_is_partial && !GoalOf(target).pretence.any())
    journaling_->recorder.Complete(target);
  if (settings_.debug.verbose) Debug("No need to remake target", target);
  Settle(target, State::kDone);
}

bool Builder::HasFailed(const Prerequisite& prerequisite) const {
  return has_failures_ && prerequisite.active() && standings_[*prerequisite.target].failed;
}

bool Builder::HasFailedPrerequisite(const Target& target) const {
  return has_failures_ &&
         std::ranges::any_of(target.prerequisites,
                             [this](const Prerequisite& each) { return HasFailed(each); });
}

bool Builder::HasUnmadePrerequisite(const Target& target) const {
  return std::ranges::any_of(target.prerequisites, [this](const Prerequisite& each) {
    return each.active() && standings_[*each.target].state() != State::kDone;
  });
}

// The prerequisites of a `::` target are its rules, and it is what the last to run has left.
void Builder::FinishDoubleColon(Target& target) {
  Standing& standing = standings_[target];
  for (const Prerequisite& each : target.prerequisites) {
    const Target& rule = *each.target;
    const Standing& of_rule = standings_[rule];
    standing.failed |= of_rule.failed;
    if (!of_rule.ran) continue;
    standing.ran = true;
    standing.changed |= of_rule.changed;
    target.path = rule.path;
    target.time = rule.time;
  }
  Settle(target, State::kDone);
}

Goal& Builder::GoalOf(const Target& target) {
  const uint32_t index = standings_[target].goal;
  PWB_CHECK(index < goals_.size());
  return goals_[index];
}

void Builder::Debug(std::string_view words, const Target& target) {
  console_.Print(Concat(words, " '", target.name, "'.\n"));
}

}  // namespace pwb::make
