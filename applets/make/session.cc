#include "applets/make/session.h"

#include <algorithm>

#include "applets/make/base/exit_status.h"
#include "applets/make/base/shell_words.h"
#include "applets/make/disk/contents.h"
#include "applets/make/disk/file_names.h"
#include "applets/make/graph/implicit_rules.h"
#include "applets/make/graph/special_targets.h"
#include "applets/make/options.h"
#include "applets/make/report/dot.h"
#include "applets/make/report/listing.h"
#include "applets/make/run/intermediates.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/os/atomic_file.h"
#include "core/os/path.h"

namespace pwb::make {
namespace {

constexpr int kMostRestarts = 100;

// Such a makefile would be remade, and read again, for ever.
bool IsAlwaysRemade(const Target& target) {
  return target.phony ||
         (target.double_colon &&
          std::ranges::any_of(target.prerequisites, [](const Prerequisite& rule) {
            return rule.target->prerequisites.empty() && rule.target->recipe != nullptr;
          }));
}

std::string WhyUnread(const Makefile& makefile) {
  return Error::System(makefile.target->name, makefile.unread).message();
}

}  // namespace

Session::Session(Settings& settings, Console& console, Facilities facilities, RunFacts facts,
                 std::string_view standard_input, Progress* progress)
    : settings_(settings),
      console_(console),
      facilities_(facilities),
      facts_(std::move(facts)),
      standard_input_(standard_input),
      progress_(progress),
      disk_(facilities.files, settings),
      database_(settings),
      expander_(variables_, settings, disk_, console, *this),
      exporter_(expander_, facts_.level),
      makeflags_(expander_, settings),
      makefiles_({database_, expander_, disk_, settings, console}) {
  disk_.on_out_of_reach = [&console](std::string_view message) { console.Warn(message); };
}

std::optional<int> Session::Run() {
  std::optional<int> status = kErrorStatus;
  try {
    status = ReadAndBuild();
  } catch (const Error& error) {
    if (PendingInterrupt() == 0) console_.ReportFatal(error);
  } catch (const std::bad_alloc&) {
    console_.ReportFatal(Error(ErrorKind::kLimit, "out of memory"));
  }
  if (builder_) {
    try {
      builder_->FinishJobs();
    } catch (const Error& error) {
      if (PendingInterrupt() == 0) console_.ReportFatal(error);
    }
    FinishJournal();
    RemoveIntermediates(builder_->remade(), database_, facilities_.files, settings_, console_);
    facilities_.listener.OnBuildEnded(builder_->standings());
  }
  if (PendingInterrupt() != 0) return kErrorStatus;
  if (status && settings_.print_database) console_.Print(ListDatabase(database_, variables_));
  if (status && planner_ && planner_->locator().saw_future_time())
    console_.Warn("warning:  Clock skew detected.  Your build may be incomplete.");
  return status;
}

std::optional<int> Session::ReadAndBuild() {
  ReadMakefiles();
  CompleteDatabase();
  const Target* const remade = RemakeMakefiles();
  if (builder_->stopped()) return builder_->exit_status();
  if (remade != nullptr) {
    if (facts_.restarts == kMostRestarts)
      throw Error(ErrorKind::kLimit,
                  Concat("makefile '", remade->name, "' is still being remade after ",
                         kMostRestarts, " restarts"));
    Debug("Re-executing: a makefile has been remade.\n");
    return std::nullopt;
  }
  return CheckMakefiles() ? BuildGoals() : kErrorStatus;
}

void Session::ReadMakefiles() {
  std::optional<HeldOutput> held;
  if (console_.brackets_each_piece()) held.emplace();
  try {
    const auto diverted = console_.Divert(held ? &*held : nullptr);
    DefineStartupVariables(variables_, settings_, facts_);
    {
      const ScopedValue applying(applying_makeflags_, true);
      makeflags_.Assign(std::exchange(settings_.assignments, {}));
    }
    makeflags_.Publish(settings_.pretence);
    makefiles_.UpdateIncludeDirectories();
    if (settings_.debug.basic) Debug(VersionText() + "Reading makefiles...\n");
    for (const std::string& text : std::vector(settings_.evals)) makefiles_.Eval(text);
    makefiles_.ReadPreludes();
    ReadNamedMakefiles();
  } catch (const Error&) {
    if (held) console_.Release(*held, Console::Directory::kStay);
    throw;
  }
  if (held) console_.Release(*held);
}

void Session::ReadNamedMakefiles() {
  if (settings_.makefiles.empty()) makefiles_.ReadDefault();
  for (const std::string& name : settings_.makefiles) {
    if (name == "-") {
      makefiles_.ReadText("<stdin>", standard_input_);
    } else {
      makefiles_.Read(name);
    }
  }
}

void Session::CompleteDatabase() {
  if (const std::string flags = expander_.ValueOf("GNUMAKEFLAGS"); !flags.empty()) {
    AddMakeflags(settings_, flags);
    variables_.Define("GNUMAKEFLAGS", "", Origin::kOverride);
  }
  const Variable* const own_flags = expander_.Find(kOwnFlagsVariable);
  if (own_flags != nullptr && own_flags->origin != Origin::kEnvironment)
    AddMakeflags(settings_, expander_.ValueOf(kOwnFlagsVariable));
  if (settings_.no_builtin_variables) {
    settings_.no_builtin_rules = true;
    DropBuiltinVariables(variables_, settings_);
  }
  facilities_.jobserver.Serve(settings_, console_);
  if (progress_ != nullptr) progress_->Start(settings_);
  database_.complete = true;
  ApplySpecialTargets(database_);
  AddImplicitRules(database_, settings_, console_);
  if (const Target* const all = database_.targets.Find(".EXPORT_ALL_VARIABLES"))
    variables_.export_all |= all->has_rule;
  for (const std::string& name : settings_.goals)
    database_.Mention(WithHomeFolder(name)).is_goal = true;
  planner_.emplace(
      PlanContext{database_, expander_, disk_, facilities_.clock, settings_, console_});
  const RunContext context{database_, expander_, exporter_,  disk_,
                           settings_, console_,  facilities_};
  builder_.emplace(context, *planner_);
  settings_.journal |= database_.modes.journal;
  if (settings_.journal) {
    OpenJournal();
    builder_->UseJournal(context);
  }
  makeflags_.PublishOwn();
  AssumeTimes(settings_.old_files, FileTime::kOldest);
}

// Sub-makes in other folders share a file that is named.
void Session::OpenJournal() {
  std::string& file = settings_.journal_file;
  if (!file.empty()) file = JoinPath(facts_.directory, WithHomeFolder(WithoutDotSlash(file)));
  facilities_.journal.Open(file, facts_.directory);
}

void Session::FinishJournal() {
  if (!settings_.journal) return;
  std::vector<std::string_view> names;
  for (const Makefile& makefile : makefiles_.all()) names.push_back(makefile.target->path);
  builder_->FinishJournal(names);
}

void Session::AssumeTimes(const std::vector<std::string>& names, FileTime time) {
  for (const std::string& name : names) {
    Target& target = database_.targets.Intern(WithoutDotSlash(name));
    target.SetTime(time);
    target.assumed_old = time == FileTime::kOldest;
  }
}

// None where nothing could remake the makefile, which spares asking for its time.
std::optional<Goal> Session::GoalFor(const Makefile& makefile) {
  Target& target = *makefile.target;
  if (IsAlwaysRemade(target)) return std::nullopt;
  Goal goal{&target, target.is_goal ? settings_.pretence : Pretence(), makefile.optional};
  if (!makefile.unread) {
    planner_->Plan(target, nullptr);
    return target.recipe != nullptr || !target.prerequisites.empty() ? std::optional(goal)
                                                                     : std::nullopt;
  }
  if (makefile.unread != Cause::Missing()) target.SetTime(FileTime::kMissing);
  if (makefile.included_at.is_known()) goal.complaint = WhyUnread(makefile);
  goal.complaint_at = makefile.included_at;
  return goal;
}

// Returns one that has changed, if any has. -B and -W would have that happen every time.
const Target* Session::RemakeMakefiles() {
  Debug("Updating makefiles....\n");
  const bool first_time = facts_.restarts == 0;
  if (first_time) AssumeTimes(settings_.new_files, FileTime::kNewest);
  makeflags_.Publish({});
  std::vector<Goal> goals;
  // A copy, since a second expansion may add more.
  for (const Makefile& makefile : std::vector(makefiles_.all())) {
    if (std::optional<Goal> goal = GoalFor(makefile)) goals.push_back(*std::move(goal));
  }
  builder_->Update(std::move(goals), Builder::Purpose::kMakefiles,
                   settings_.always_make && first_time);
  for (const Makefile& makefile : makefiles_.all()) {
    const Target& target = makefile.target->Resolved();
    const bool pretended = target.time == FileTime::kNewest;
    const Standing& standing = builder_->standings()[target];
    if (standing.changed && !standing.failed && !pretended && !target.missing()) return &target;
  }
  return nullptr;
}

// Returns false if the build cannot go on without one.
bool Session::CheckMakefiles() {
  bool usable = true;
  for (const Makefile& makefile : makefiles_.all()) {
    if (makefile.optional) continue;
    const Target& target = *makefile.target;
    const bool unmakeable = makefile.unread && IsAlwaysRemade(target);
    if (!unmakeable && !builder_->standings()[target].failed) continue;
    console_.Warn(makefile.included_at,
                  unmakeable ? WhyUnread(makefile)
                             : Concat("Failed to remake makefile '", target.name, "'."));
    usable = false;
  }
  return usable;
}

std::vector<Target*> Session::FindGoals() {
  std::vector<Target*> goals;
  for (const std::string& name : settings_.goals)
    goals.push_back(&database_.Mention(WithHomeFolder(name)));
  if (!goals.empty()) return goals;
  const std::string text = expander_.ValueOf(".DEFAULT_GOAL");
  if (Target* const known = database_.targets.Find(text)) return {known};
  const std::vector<std::string> names = SplitFileNames(text);
  if (names.size() > 1)
    throw Error(ErrorKind::kRuntime, ".DEFAULT_GOAL contains more than one target");
  if (names.empty())
    throw Error(ErrorKind::kUsage, makefiles_.found_any()
                                       ? "No targets"
                                       : "No targets specified and no makefile found");
  return {&database_.Mention(names[0])};
}

int Session::BuildGoals() {
  if (facts_.restarts > 0) AssumeTimes(settings_.new_files, FileTime::kNewest);
  makeflags_.Publish(settings_.pretence);
  const std::vector<Target*> targets = FindGoals();
  if (settings_.graph) {
    WriteGraph(targets);
    return 0;
  }
  Debug("Updating goal targets....\n");
  const std::vector<uint32_t> order = planner_->Shuffled(targets.size());
  std::vector<Goal> goals;
  for (size_t i = 0; i < targets.size(); ++i)
    goals.push_back({targets[order.empty() ? i : order[i]], settings_.pretence});
  if (progress_ != nullptr && progress_->is_shown()) Foresee(goals);
  builder_->Update(std::move(goals), Builder::Purpose::kGoals, settings_.always_make);
  return builder_->exit_status();
}

// The walk finds each job only when its turn has come, and cannot be made ahead of time without
// changing what it finds. So a copy of the process makes it, with no effects and no output.
void Session::Foresee(const std::vector<Goal>& goals) {
  console_.Flush();
  progress_->Expect([&] {
    HeldOutput never_shown;
    Rehearsal rehearsal;
    const auto diverted = console_.Divert(&never_shown);
    const auto rehearsing = expander_.Rehearsing(rehearsal);
    return builder_->Foresee(goals, settings_.always_make);
  });
}

void Session::WriteGraph(std::span<Target* const> goals) {
  const std::string graph = DrawGraph(goals, *planner_);
  if (settings_.graph->empty()) {
    console_.Print(graph);
  } else {
    ReplaceFile(*settings_.graph, graph);
  }
}

void Session::Debug(std::string_view line) {
  if (settings_.debug.basic) console_.Print(line);
}

void Session::Eval(std::string_view text) { makefiles_.Eval(text); }

std::string Session::RunShell(const std::string& command) {
  if (Trim(command).empty()) return "";
  const std::string text = database_.modes.one_shell ? command : AsOneLine(TrimLeft(command));
  const Shell shell = Shell::Current(expander_);
  Environment environment = exporter_.BuildForShell();
  if (std::optional<Environment> changed = facilities_.jobserver.Withhold(environment))
    environment = *std::move(changed);
  std::vector<Redirection> redirections = console_.PrepareForChild();
  Captured result{"", WaitStatus(kCannotRun)};
  try {
    result = facilities_.launcher.Capture(text, shell, environment, std::move(redirections));
  } catch (const Error& error) {
    console_.Warn(error.message());
  }
  ThrowIfInterrupted();
  disk_.Invalidate();
  variables_.BeforeAssignment(variables_.Intern(".SHELLSTATUS"));
  variables_.Define(".SHELLSTATUS", Concat(result.status.shell_code()), Origin::kOverride);
  return std::move(result.output);
}

void Session::WriteFile(const std::string& path, std::string_view text, WriteMode mode) {
  console_.Flush();  // The file may be our own output.
  disk_.Invalidate();
  WriteInPlace(path, text, mode);
}

void Session::OnMakeflagsAssigned() {
  if (applying_makeflags_ || builder_) return;
  const ScopedValue applying(applying_makeflags_, true);
  const size_t directories = settings_.include_directories.size();
  AddMakeflags(settings_, expander_.ValueOf("MAKEFLAGS"));
  makeflags_.Assign(std::exchange(settings_.assignments, {}));
  makeflags_.Publish(settings_.pretence);
  if (settings_.include_directories.size() != directories) makefiles_.UpdateIncludeDirectories();
}

}  // namespace pwb::make
