// One reading of the makefiles, and the build that follows from it.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "applets/make/makeflags.h"
#include "applets/make/report/progress.h"
#include "applets/make/run/builder.h"
#include "applets/make/startup_variables.h"
#include "applets/make/syntax/makefiles.h"

namespace pwb::make {

class Session : private Host {
 public:
  // `standard_input` is the makefile that `-f -` names. `progress` may be null.
  Session(Settings& settings, Console& console, Facilities facilities, RunFacts facts,
          std::string_view standard_input, Progress* progress = nullptr);

  // Returns the exit status; or none if a makefile has been remade, and all must be read again.
  // It reports its own errors, and leaves no job running.
  std::optional<int> Run();

 private:
  std::optional<int> ReadAndBuild();
  void ReadMakefiles();
  void ReadNamedMakefiles();
  void CompleteDatabase();
  void OpenJournal();
  void FinishJournal();
  void AssumeTimes(const std::vector<std::string>& names, FileTime time);
  std::optional<Goal> GoalFor(const Makefile& makefile);
  const Target* RemakeMakefiles();
  bool CheckMakefiles();
  std::vector<Target*> FindGoals();
  int BuildGoals();
  void Foresee(const std::vector<Goal>& goals);
  void WriteGraph(std::span<Target* const> goals);
  void Debug(std::string_view line);

  void Eval(std::string_view text) override;
  std::string RunShell(const std::string& command) override;
  void WriteFile(const std::string& path, std::string_view text, WriteMode mode) override;
  void OnMakeflagsAssigned() override;

  Settings& settings_;
  Console& console_;
  Facilities facilities_;
  RunFacts facts_;
  std::string_view standard_input_;
  Progress* progress_;
  Disk disk_;
  Variables variables_;
  Database database_;
  Expander expander_;
  Exporter exporter_;
  Makeflags makeflags_;
  Makefiles makefiles_;
  bool applying_makeflags_ = false;
  std::optional<Planner> planner_;  // These two come once all has been read.
  std::optional<Builder> builder_;
};

}  // namespace pwb::make
