// One run of a target's recipe.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "applets/make/disk/file_system.h"
#include "applets/make/plan/automatic.h"
#include "applets/make/run/launcher.h"
#include "applets/make/run/standing.h"
#include "core/base/check.h"

namespace pwb::make {

struct JobCommand {
  std::string text;
  CommandFlags flags;
  size_t line;  // Of the recipe.
};

struct Job {
  Job(Target& made, Pretence asked, const Database& database, const Settings& settings,
      const Standings& standings);

  // Expands the whole recipe into `commands`.
  void Expand(Expander& expander, const Modes& modes);
  // Remembers the times of the files that the recipe makes; and removes those that have changed.
  void NoteTimes(Disk& disk);
  void RemoveHalfMadeFiles(FileSystem& files, Console& console) const;
  // The line that reports how the current command failed.
  std::string DescribeFailure(WaitStatus status) const;
  const JobCommand& current() const {
    PWB_CHECK(next > 0 && next <= commands.size());
    return commands[next - 1];
  }
  bool has_launched() const { return environment.has_value(); }

  Target& target;
  Pretence pretence;
  AutomaticVariables variables;
  Shell shell{};
  std::vector<JobCommand> commands;
  size_t next = 0;                         // Of `commands`.
  std::optional<Environment> environment;  // Made for the first command that is really run.
  std::unique_ptr<HeldOutput> held;        // For -O.
  std::vector<std::pair<const Target*, FileTime>> times_before;
  Child child;
  bool pretended = false;  // A command was passed over, for -n, -t or -q.
  bool has_input = false;  // Only one job at a time gets our standard input.
  DeferInterrupts until_finished;
};

}  // namespace pwb::make
