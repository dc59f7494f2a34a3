#include "applets/make/startup_variables.h"

#include <cstdlib>

#include "applets/make/base/platform.h"
#include "applets/make/graph/builtins.h"
#include "applets/make/lang/exports.h"
#include "applets/make/options.h"
#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/os/terminal.h"

namespace pwb::make {
namespace {

constexpr const char* kFeatures =
    "target-specific order-only second-expansion else-if shortest-stem undefine oneshell nocomment "
    "grouped-target extra-prereqs notintermediate shell-export archives jobserver jobserver-fifo "
    "output-sync check-symlink";

void DefineShell(Variables& variables, const Settings& settings) {
  const char* const given = std::getenv("SHELL");
  const bool obeyed = settings.traditional && given != nullptr && *given != '\0';
  Symbol& shell = variables.Define("SHELL", obeyed ? given : kShellPath,
                                   given != nullptr ? Origin::kFile : Origin::kDefault);
  if (given != nullptr) variables.SetExport(shell, Export::kNo);
  variables.Define(".SHELLFLAGS", "-c", Origin::kDefault);
}

// Lets a recipe know that its output will reach a terminal, even while -O holds it back.
void DefineTerminal(Variables& variables, const char* name, int fd) {
  if (std::getenv(name) != nullptr || !IsTerminal(fd)) return;
  const std::string device = ReadLink(Concat("/proc/self/fd/", fd)).value_or("true");
  variables.SetExport(variables.Define(name, device, Origin::kDefault), Export::kYes);
}

}  // namespace

void DefineStartupVariables(Variables& variables, const Settings& settings, const RunFacts& facts) {
  const Builtins builtins = BuiltinsFor(settings);
  for (const BuiltinVariable& variable : builtins.variables) {
    if (!settings.no_builtin_variables)
      variables.Define(variable.name, variable.value, Origin::kDefault, Flavor::kRecursive);
  }
  variables.Define("SUFFIXES", std::string(settings.no_builtin_rules ? "" : builtins.suffixes),
                   Origin::kDefault);
  variables.Define("MAKE_COMMAND", facts.make_command, Origin::kDefault);
  variables.Define("MAKE", "$(MAKE_COMMAND)", Origin::kDefault, Flavor::kRecursive);
  variables.Define("MAKE_VERSION", kCompatibleVersion, Origin::kDefault);
  variables.Define("MAKE_HOST", kHost, Origin::kDefault);
  variables.Define(".FEATURES", kFeatures, Origin::kDefault);
  for (const char* const name : {".LOADED", "MAKEFILES"})
    variables.Define(name, "", Origin::kDefault);
  ImportEnvironment(variables);
  DefineShell(variables, settings);
  DefineTerminal(variables, "MAKE_TERMOUT", kStandardOutput);
  DefineTerminal(variables, "MAKE_TERMERR", kStandardError);
  if (!settings.environment_overrides || std::getenv("CURDIR") == nullptr)
    variables.Define("CURDIR", facts.directory, Origin::kFile);
  variables.Define("MAKELEVEL", Concat(facts.level), Origin::kEnvironment);
  variables.Define("GNUMAKEFLAGS", "", Origin::kEnvironment);  // Its flags have moved to MAKEFLAGS.
  if (!settings.goals.empty())
    variables.Define("MAKECMDGOALS", Join(settings.goals, " "), Origin::kDefault);
  if (facts.restarts > 0)
    variables.SetExport(
        variables.Define("MAKE_RESTARTS", Concat(facts.restarts), Origin::kEnvironment),
        Export::kNo);
  for (const char* const name : {"MAKEFLAGS", "MFLAGS"})
    variables.SetExport(variables.Intern(name), Export::kYes);
}

void DropBuiltinVariables(Variables& variables, const Settings& settings) {
  for (const BuiltinVariable& builtin : BuiltinsFor(settings).variables) {
    Variable& variable = variables.Intern(builtin.name).global;
    if (variable.origin == Origin::kDefault) variable.Set("", Flavor::kUndefined, Origin::kDefault);
  }
}

}  // namespace pwb::make
