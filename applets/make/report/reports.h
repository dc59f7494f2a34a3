// What describes a whole build, sub-makes included: two files, and the status line.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/make/base/console.h"
#include "applets/make/report/profile.h"
#include "applets/make/report/progress.h"
#include "applets/make/report/spool.h"
#include "applets/make/run/build_listener.h"
#include "core/os/clock.h"

namespace pwb::make {

class Reports final : public BuildListener {
 public:
  Reports(Console& console, Clock& clock)
      : console_(console), profiler_(clock), progress_(console, clock) {}

  // Starts those that the settings ask for, and notes there how sub-makes can join in.
  void Start(Settings& settings);

  // Writes the files, if this is the make that was asked for them.
  void Write();
  Progress& progress() { return progress_; }

  void OnCommand(const Target& target, std::string_view command,
                 const EnvironmentSource& environment) override;
  void OnJobStarted(const Target& target, Environment& environment) override;
  void OnJobEnded(const Target& target, Outcome outcome) override;
  void OnTargetDone(const Target& target) override;
  void OnBuildEnded(const Standings& standings) override;

 private:
  Console& console_;
  std::string compile_commands_path_;
  std::string profile_path_;
  std::optional<Spool> compilations_;
  std::optional<Spool> timings_;
  Profiler profiler_;
  Progress progress_;
};

}  // namespace pwb::make
