// make as far as its plans: it reads text and chooses rules, but runs, writes and prints nothing.
// Its files are in memory.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "applets/make/graph/implicit_rules.h"
#include "applets/make/graph/special_targets.h"
#include "applets/make/plan/planner.h"
#include "applets/make/syntax/makefiles.h"
#include "core/os/fd.h"
#include "test/fakes/fake_clock.h"
#include "test/fakes/fake_file_system.h"

namespace pwb::make {

struct Sandbox : Host {
  static Settings Usual() {
    Settings settings;
    settings.most_text_megabytes = 1;
    settings.fast_paths = true;
    return settings;
  }

  explicit Sandbox(Settings given = Usual()) : settings(std::move(given)) {}

  void Read(std::string_view text) {
    makefiles.ReadText("Makefile", text);
    database.complete = true;
    ApplySpecialTargets(database);
    AddImplicitRules(database, settings, console);
  }

  PlanContext ForPlanning() { return {database, expander, disk, clock, settings, console}; }

  void Eval(std::string_view text) override { makefiles.Eval(text); }
  std::string RunShell(const std::string& command) override { return command; }
  void WriteFile(const std::string&, std::string_view, WriteMode) override {}
  void OnMakeflagsAssigned() override {}

  Settings settings;
  Writer out{kStandardOutput, "standard output"};
  Console console{"make", 0, settings, out, kStandardError};
  HeldOutput never_shown;
  ScopedValue<HeldOutput*> diverted = console.Divert(&never_shown);
  FakeFileSystem files;
  FakeClock clock;
  Disk disk{files, settings};
  Variables variables;
  Database database{settings};
  Expander expander{variables, settings, disk, console, *this};
  Makefiles makefiles{{database, expander, disk, settings, console}};
};

}  // namespace pwb::make
