// The files that describe a whole build, sub-makes included.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/make/base/console.h"
#include "applets/make/report/profile.h"
#include "applets/make/report/spool.h"
#include "applets/make/run/build_listener.h"
#include "core/os/clock.h"

namespace pwb::make {

class Reports final : public BuildListener {
 public:
  Reports(Console& console, Clock& clock) : console_(console), profiler_(clock) {}

  // Starts those that the settings ask for, and notes there how sub-makes can join in.
  void Start(Settings& settings);

  // Writes the files, if this is the make that was asked for them.
  void Write();

  void OnCommand(const Target& target, std::string_view command,
                 const EnvironmentSource& environment) override;
  void OnJobStarted(const Target& target, Environment& environment) override;
  void OnJobEnded(const Target& target, Outcome outcome) override;
  void OnBuildEnded(const Standings& standings) override;

 private:
  Console& console_;
  std::string compile_commands_path_;
  std::string profile_path_;
  std::optional<Spool> compilations_;
  std::optional<Spool> timings_;
  Profiler profiler_;
};

}  // namespace pwb::make
