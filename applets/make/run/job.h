// One run of a target's recipe.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "applets/make/plan/automatic.h"
#include "applets/make/run/launcher.h"

namespace pwb::make {

struct JobCommand {
  std::string text;
  CommandFlags flags;
  size_t line;  // Of the recipe.
};

enum class Outcome {
  kSucceeded,
  kPretended,  // Not all was run, so the target counts as new whatever its time is.
  kOutOfDate,  // The answer to -q.
  kFailed,
};

struct Job {
  Job(Target& made, Pretence asked, const Database& database, const Settings& settings)
      : target(made), pretence(asked), variables(made, database, settings) {}

  // Expands the whole recipe into `commands`.
  void Expand(Expander& expander, const Modes& modes);
  // Remembers the times of the files that the recipe makes; and removes those that have changed.
  void NoteTimes(Disk& disk);
  void RemoveHalfMadeFiles(Console& console) const;
  // The line that reports how the current command failed.
  std::string DescribeFailure(WaitStatus status) const;
  const JobCommand& current() const { return commands[next - 1]; }

  Target& target;
  Pretence pretence;
  AutomaticVariables variables;
  Shell shell{};
  std::vector<JobCommand> commands;
  size_t next = 0;
  std::optional<Environment> environment;
  std::unique_ptr<HeldOutput> held;
  std::vector<std::pair<const Target*, FileTime>> times_before;
  Child child;
  bool pretended = false;
  bool has_input = false;  // Only one job at a time gets our standard input.
  DeferInterrupts until_finished;
};

}  // namespace pwb::make
