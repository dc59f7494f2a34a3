// All of make but its entry file, in a world of fakes.
#pragma once

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/options.h"
#include "applets/make/session.h"
#include "core/base/concat.h"
#include "core/os/temporary.h"
#include "test/fakes/fake_clock.h"
#include "test/fakes/fake_file_system.h"
#include "test/fakes/fake_launcher.h"

namespace pwb::make {

class FakeMake : private BuildListener {
 public:
  // `existing` names files, from the oldest to the newest.
  explicit FakeMake(std::string makefile, std::string_view existing = "") {
    for (const char* const name : {"MAKEFLAGS", "GNUMAKEFLAGS", "PWB_MAKEFLAGS", "MAKEFILES"})
      unsetenv(name);
    files.Write("Makefile", std::move(makefile));
    files.TouchInOrder(existing);
  }

  // Runs make with these arguments and no built-in rules, and returns its status.
  int Run(std::string_view arguments = "") {
    const Fd screen = CreateAnonymousFile();
    Writer out(screen.get(), "screen");
    Settings settings = Parse(arguments, out);
    Console console("make", 0, settings, out, screen.get());
    const int status = RunSessions(settings, console);
    out.Flush();
    output = ReadAt(screen.get(), 0, StatusOf(screen.get(), "screen").st_size, "screen");
    return status;
  }

  std::string started() const { return Join(launcher.started, ", "); }
  std::string events() const { return Join(launcher.events, " "); }

  FakeFileSystem files;
  FakeClock clock;
  FakeLauncher launcher{files};
  std::string output;  // Both streams of the last run.
  std::string heard;   // What a BuildListener was told.

 private:
  static Settings Parse(std::string_view arguments, Writer& out) {
    const std::string line = Concat("-r --jobserver-style=pipe ", arguments);
    const std::vector<std::string_view> words = SplitWords(line);
    Diagnostics diagnostics("make", out);
    return ReadSettings({"make", "make", false, words, out, diagnostics, nullptr}).value();
  }

  // The jobserver is the real one: a pipe, which here only this process uses.
  int RunSessions(Settings& settings, Console& console) {
    Jobserver jobserver("");
    Journal journal(files, console);
    const Facilities facilities{files, clock, launcher, jobserver, *this, journal};
    RunFacts facts{.make_command = "make", .directory = "/work"};
    for (const Settings initial = settings;; settings = initial, ++facts.restarts) {
      const std::optional<int> status = Session(settings, console, facilities, facts, "").Run();
      if (status) return *status;
    }
  }

  void OnCommand(const Target& /*target*/, std::string_view command,
                 const EnvironmentSource& /*environment*/) override {
    Append(heard, "command ", command, '\n');
  }
  void OnJobStarted(const Target& target, Environment& /*environment*/) override {
    Append(heard, "started ", target.name, '\n');
  }
  void OnJobEnded(const Target& target, Outcome outcome) override {
    Append(heard, outcome == Outcome::kFailed ? "failed " : "ended ", target.name, '\n');
  }
  void OnTargetDone(const Target& /*target*/) override {}
  void OnBuildEnded(const Standings& /*standings*/) override { heard += "over\n"; }
};

}  // namespace pwb::make
