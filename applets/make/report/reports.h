// The files that describe a whole build, sub-makes included.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/make/base/console.h"
#include "applets/make/report/journal.h"
#include "applets/make/report/profile.h"
#include "applets/make/report/word_expansion.h"

namespace pwb::make {

class Reports {
 public:
  // Starts those that the settings ask for, and notes there how sub-makes can join in.
  void Start(Settings& settings);

  void OnCommand(const Target& target, std::string_view command,
                 const EnvironmentSource& environment, Console& console);
  void OnJobStarted(const Target& target, Environment& environment);
  void OnJobEnded(const Target& target);
  // Call before the targets are destroyed.
  void OnBuildEnded();
  // Writes the files, if this is the make that was asked for them.
  void Write(Console& console);

 private:
  std::string compile_commands_path_;
  std::string profile_path_;
  std::optional<Journal> compilations_;
  std::optional<Journal> timings_;
  Profiler profiler_;
};

}  // namespace pwb::make
