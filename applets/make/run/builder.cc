#include "applets/make/run/builder.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <cerrno>

#include "applets/make/base/exit_status.h"
#include "applets/make/run/explanations.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

using State = Progress::State;

bool HasFailed(const Prerequisite& prerequisite) {
  return prerequisite.active() && prerequisite.target->progress.failed;
}

bool IsUnmade(const Prerequisite& prerequisite) {
  return prerequisite.active() && prerequisite.target->progress.state != State::kDone;
}

bool HasRecipe(const Target& target) {
  return (target.double_colon ? *target.prerequisites[0].target : target).recipe != nullptr;
}

bool IsAwaitedBy(const Prerequisite& prerequisite, const Target& target) {
  return prerequisite.active() &&
         std::ranges::count(prerequisite.target->progress.waiters, &target) > 0;
}

}  // namespace

Builder::Builder(Database& database, Expander& expander, Exporter& exporter, Planner& planner,
                 Facilities facilities)
    : database_(database),
      settings_(expander.settings()),
      console_(expander.console()),
      planner_(planner),
      locator_(planner.locator()),
      runner_(database, expander, exporter, facilities, *this) {}

void Builder::Update(std::vector<Goal> goals, Purpose purpose, bool always_make) {
  goals_ = std::move(goals);
  goals_reported_ = 0;
  purpose_ = purpose;
  always_make_ = always_make;
  for (uint32_t i = 0; i < goals_.size() && !stopped_; ++i) {
    StartGoal(i);
    ReportFinishedGoals(i + 1);
  }
  while (!stopped_ && (goals_reported_ < goals_.size() || runner_.busy() || !ready_.empty())) {
    if (!ready_.empty()) {
      Target& target = *ready_.front();
      ready_.pop_front();
      current_goal_ = target.progress.goal;
      if (target.progress.state == State::kWaiting) Advance(target);
    } else if (runner_.busy()) {
      runner_.AwaitCommand();
    } else {
      BreakCycle(*goals_[goals_reported_].target);
    }
    ReportFinishedGoals(goals_.size());
  }
}

void Builder::StartGoal(uint32_t index) {
  current_goal_ = index;
  Goal& goal = goals_[index];
  goal.target = &locator_.Locate(*goal.target);
  Visit(*goal.target, nullptr, true);
}

void Builder::ReportFinishedGoals(size_t started) {
  for (; goals_reported_ < started && !stopped_; ++goals_reported_) {
    const Goal& goal = goals_[goals_reported_];
    const Target& target = *goal.target;
    if (target.progress.state != State::kDone) return;
    if (purpose_ == Purpose::kMakefiles || goal.pretence.question) continue;
    if (target.progress.failed) {
      if (!target.progress.ran && target.has_rule && !goal.pretence.print)
        console_.Warn(Concat("Target '", target.name, "' not remade because of errors."));
    } else if (!goal.commands_ran && !settings_.silent.on() && !database_.modes.silent) {
      console_.Say(target.phony || !HasRecipe(target)
                       ? Concat("Nothing to be done for '", target.path, "'.")
                       : Concat('\'', target.path, "' is up to date."));
    }
  }
}

// A cycle that the walk did not have on its stack all at once shows as a standstill.
void Builder::BreakCycle(Target& start) {
  absl::flat_hash_set<const Target*> path;
  for (Target* target = &start;;) {
    path.insert(target);
    Prerequisite& awaited =
        *std::ranges::find_if(target->prerequisites,
                              [&](const Prerequisite& each) { return IsAwaitedBy(each, *target); });
    if (path.contains(awaited.target)) {
      DropCircular(*target, awaited);
      std::vector<Target*>& waiters = awaited.target->progress.waiters;
      waiters.erase(std::ranges::find(waiters, target));
      if (--target->progress.pending == 0) ready_.push_back(target);
      return;
    }
    target = awaited.target;
  }
}

void Builder::DropCircular(Target& target, Prerequisite& prerequisite) {
  prerequisite.dropped = true;
  console_.Warn(settings_.traditional ? "$! nulled, predecessor circle"
                                      : Concat("Circular ", target.name, " <- ",
                                               prerequisite.target->name, " dependency dropped."));
}

// Takes a located target as far as it can go without waiting.
void Builder::Visit(Target& target, Target* needed_by, bool demanded) {
  Progress& progress = target.progress;
  const bool quiet = goals_[current_goal_].optional;
  // What failed in silence is tried again when it matters, but no recipe twice for the makefiles.
  if (progress.failed && progress.quiet && !quiet && (!progress.ran || purpose_ == Purpose::kGoals))
    progress = {};
  progress.demanded |= demanded;
  if (progress.state == State::kDone) return;
  progress.quiet = quiet && (progress.quiet || progress.state == State::kUnseen);
  const bool wakes = progress.state == State::kDormant && demanded;
  if (progress.state != State::kUnseen && !wakes) return;
  CheckStack("prerequisites");
  progress.goal = current_goal_;
  if (target.assumed_old) return Settle(target, State::kDone);
  if (settings_.debug.verbose) Debug("Considering target file ", target, ".");
  planner_.Plan(target, needed_by);
  Advance(target);
}

void Builder::Advance(Target& target) {
  Progress& progress = target.progress;
  progress.state = State::kVisiting;
  const bool visited_all = VisitPrerequisites(target);
  if (progress.state != State::kVisiting || stopped_) return;  // A peer's recipe may have made it.
  if (!visited_all || progress.pending > 0) {
    progress.state = State::kWaiting;
  } else if (target.double_colon) {
    FinishDoubleColon(target);
  } else {
    Decide(target);
  }
}

// Returns false if it has to stop at a .WAIT.
bool Builder::VisitPrerequisites(Target& target) {
  Progress& progress = target.progress;
  const bool shuffled = target.details != nullptr && !target.details->shuffled_order.empty();
  while (progress.next < target.prerequisites.size() && !stopped_) {
    Prerequisite& prerequisite =
        target.prerequisites[shuffled ? target.details->shuffled_order[progress.next]
                                      : progress.next];
    if (prerequisite.after_wait && progress.pending > 0) return false;
    ++progress.next;
    if (prerequisite.dropped) continue;
    VisitPrerequisite(target, prerequisite);
    if (HasFailed(prerequisite) && !settings_.keep_going.on())
      progress.next = target.prerequisites.size();
  }
  return true;
}

void Builder::VisitPrerequisite(Target& target, Prerequisite& prerequisite) {
  Target& input = locator_.Locate(*prerequisite.target);
  prerequisite.target = &input;
  Progress& progress = input.progress;
  if (progress.state == State::kDone && !progress.failed) return;
  if (progress.state == State::kVisiting) return DropCircular(target, prerequisite);
  Visit(input, &target, target.progress.out_of_date || !database_.IsIntermediate(input));
  prerequisite.target = &input.Resolved();
  if (progress.state == State::kDone || progress.state == State::kDormant) return;
  progress.waiters.push_back(&target);
  ++target.progress.pending;
}

// All prerequisites are done with or dormant.
void Builder::Decide(Target& target) {
  Progress& progress = target.progress;
  const bool doomed = std::ranges::any_of(target.prerequisites, HasFailed);
  if (database_.IsIntermediate(target)) {
    progress.newest_input = NewestInput(target, database_);
    if (!progress.demanded && !doomed) return Settle(target, State::kDormant);
  }
  for (Target* const member : target.Peers()) locator_.Locate(*member);
  const std::optional<Reason> reason = FindReason(target, database_, always_make_);
  const bool goes_on = reason && (!doomed || settings_.keep_going.on());
  if (goes_on && !std::exchange(progress.out_of_date, true) &&
      std::ranges::any_of(target.prerequisites, IsUnmade)) {
    progress.next = 0;
    return Advance(target);
  }
  if (reason && !doomed) return Remake(target, *reason);
  if (settings_.debug.verbose && !doomed) Debug("No need to remake target ", target, ".");
  progress.failed = doomed;
  Settle(target, State::kDone);
}

void Builder::Remake(Target& target, const Reason& reason) {
  if (settings_.debug.basic) console_.Print(ExplainForDebug(target, reason));
  // What was found on a search path is remade here, but a member stays in the archive that has it.
  target.found_elsewhere = target.path != target.name;
  if (!target.name.ends_with(')')) target.path = target.name;
  if (target.recipe == nullptr) {
    if (!target.has_rule) return ReportNoRule(target);
    return Settle(target, State::kDone);
  }
  target.progress.state = State::kRunning;
  remade_.push_back(&target);
  const Pretence pretence = goals_[target.progress.goal].pretence;
  // Touching one member of a group does nothing for the others, so each gets its own turn.
  if (!Runner::OnlyTouches(target, pretence)) ClaimPeers(target);
  std::string explanation = settings_.why ? ExplainWhy(target, reason) : "";
  if (settings_.debug.why) explanation += ExplainForTrace(target);
  runner_.Start(target, pretence, explanation);
}

void Builder::ClaimPeers(Target& target) {
  for (Target* const peer : target.Peers()) {
    if (peer->progress.state == State::kDone || peer->progress.state == State::kRunning) continue;
    peer->progress.state = State::kRunning;
    peer->progress.made_with = &target;
    remade_.push_back(peer);
  }
}

void Builder::FinishDoubleColon(Target& target) {
  Progress& progress = target.progress;
  for (const Prerequisite& each : target.prerequisites) {
    const Target& rule = *each.target;
    progress.failed |= rule.progress.failed;
    if (!rule.progress.ran) continue;
    progress.ran = true;
    progress.changed |= rule.progress.changed;
    target.path = rule.path;
    target.time = rule.time;
  }
  Settle(target, State::kDone);
}

void Builder::ReportNoRule(Target& target) {
  if (!target.progress.quiet) {
    BeforeFailureIsReported(target);
    std::string message = Concat("No rule to make target '", target.name, '\'');
    if (target.needed_by != nullptr) Append(message, ", needed by '", target.needed_by->name, '\'');
    if (settings_.traditional) message = Concat("Don't know how to make ", target.name);
    if (!settings_.keep_going.on()) throw Error(message);
    console_.Warn(Concat("*** ", message, '.'));
  }
  Fail(target, kErrorStatus);
  Settle(target, State::kDone);
}

void Builder::Settle(Target& target, State state) {
  target.progress.state = state;
  for (Target* const waiter : std::exchange(target.progress.waiters, {})) {
    if (--waiter->progress.pending == 0 && waiter->progress.state == State::kWaiting)
      ready_.push_back(waiter);
  }
}

void Builder::Fail(Target& target, int exit_status) {
  target.progress.failed = true;
  if (target.progress.quiet) return;
  exit_status_ = std::max(exit_status_, exit_status);
  if (settings_.keep_going.on()) return;
  stopped_ = true;
  runner_.Close();
}

void Builder::OnCommand(Target& target) { goals_[target.progress.goal].commands_ran = true; }

void Builder::BeforeFailureIsReported(Target& target) {
  Goal& goal = goals_[target.progress.goal];
  if (!goal.complaint.empty()) console_.Warn(goal.complaint_at, std::exchange(goal.complaint, ""));
}

void Builder::OnFinished(Target& target, Outcome outcome) {
  if (outcome == Outcome::kFailed) Fail(target, kErrorStatus);
  if (outcome == Outcome::kOutOfDate) Fail(target, kOutOfDateStatus);
  if (settings_.debug.basic)
    Debug(target.progress.failed ? "Failed to remake target file "
                                 : "Successfully remade target file ",
          target, ".");
  NoteRemade(target, outcome);
  for (Target* const peer : target.Peers()) {
    if (peer->progress.made_with != &target) continue;
    peer->progress.failed = target.progress.failed;
    peer->progress.quiet = target.progress.quiet;
    peer->path = peer->name;
    NoteRemade(*peer, outcome);
  }
  if (outcome == Outcome::kSucceeded && target.progress.changed) WarnOfIdlePeers(target);
}

void Builder::NoteRemade(Target& target, Outcome outcome) {
  const FileTime before = target.time;
  if (outcome == Outcome::kPretended) {
    target.time = FileTime::kNewest;
  } else if (!target.file().phony) {
    target.time = locator_.Relocate(target).time;
  }
  target.progress.ran = true;
  target.progress.changed = target.time != before;
  Settle(target, State::kDone);
}

void Builder::WarnOfIdlePeers(const Target& target) {
  for (const Target* const peer : target.Peers()) {
    if (target.group->from_pattern && peer->missing() && !peer->phony)
      console_.Warn(
          target.recipe->location,
          Concat("warning: pattern recipe did not update peer target '", peer->name, "'."));
  }
}

void Builder::Debug(std::string_view before, const Target& target, std::string_view after) {
  console_.Print(Concat(before, '\'', target.name, '\'', after, '\n'));
}

void Builder::FinishJobs() {
  runner_.Close();
  const absl::Cleanup whatever_happens([this] { runner_.Abandon(); });
  if (!runner_.busy() || PendingInterrupt() != 0) return;
  if (exit_status_ != kOutOfDateStatus) console_.Warn("*** Waiting for unfinished jobs....");
  while (runner_.busy()) runner_.AwaitCommand();
}

void Builder::RemoveIntermediates() {
  const Pretence& pretence = settings_.pretence;
  if (pretence.question || pretence.touch || database_.modes.all_secondary) return;
  std::vector<std::string_view> removed;
  for (; !remade_.empty(); remade_.pop_back()) {
    const Target& target = *remade_.back();
    if (!database_.IsIntermediate(target) || target.secondary || target.precious || target.is_goal)
      continue;
    const bool pretended = target.time == FileTime::kNewest;
    if (pretended || TryRemoveFile(std::string(target.name))) {
      removed.push_back(target.name);
    } else if (errno != ENOENT) {
      console_.Warn("unlink: " + Error::System(target.name, Cause::Last()).message());
    }
  }
  if (PendingInterrupt() != 0) {
    for (const std::string_view name : removed)
      console_.Warn(Concat("*** Deleting intermediate file '", name, '\''));
  } else if (!removed.empty() && !settings_.silent.on() && !database_.modes.silent) {
    console_.Print(Concat("rm ", Join(removed, " "), '\n'));
  }
}

}  // namespace pwb::make
