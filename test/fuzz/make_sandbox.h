// make as far as its plans: it reads text and chooses rules, but runs, writes and prints nothing.
#pragma once

#include <unistd.h>

#include <optional>
#include <string>
#include <string_view>

#include "applets/make/graph/implicit_rules.h"
#include "applets/make/graph/special_targets.h"
#include "applets/make/plan/planner.h"
#include "applets/make/read/makefiles.h"
#include "core/os/fd.h"

namespace pwb::make {

struct Sandbox : Host {
  static Settings WithLittleText() {
    Settings settings;
    settings.most_text_megabytes = 1;
    return settings;
  }

  void Read(std::string_view text) {
    makefiles.ReadText("Makefile", text);
    database.complete = true;
    ApplySpecialTargets(database);
    AddImplicitRules(database, settings, console);
  }

  void Eval(std::string_view text) override { makefiles.Eval(text); }
  std::string RunShell(const std::string& command) override { return command; }
  void WriteFile(const std::string&, std::string_view, WriteMode) override {}
  std::optional<std::string> ReadFile(const std::string&) override { return std::nullopt; }
  void OnMakeflagsAssigned() override {}

  Settings settings = WithLittleText();
  Writer out{kStandardOutput, "standard output"};
  Console console{"make", 0, settings, out};
  HeldOutput never_shown;
  ScopedValue<HeldOutput*> diverted = console.Divert(&never_shown);
  Disk disk;
  Variables variables;
  Database database;
  Expander expander{variables, settings, disk, console, *this};
  Makefiles makefiles{database, expander};
};

}  // namespace pwb::make
