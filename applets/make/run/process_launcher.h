// Starts the process that a line of a recipe, or $(shell), stands for.
//
// A command that has no shell syntax is run directly. That is no mere short cut, and so does not
// obey the switch for fast paths: it works where there is no shell, and its messages are make's.
// A program that is not on PATH may be one of our applets, which is then run in its place; or
// one of the few that bare_system.h makes up for.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/run/launcher.h"
#include "applets/make/run/own_program.h"

namespace pwb::make {

class ProcessLauncher final : public Launcher {
 public:
  explicit ProcessLauncher(const OwnProgram& own) : own_(own) {}

  Child Start(std::string_view text, const Shell& shell, Environment& environment,
              std::vector<Redirection> redirections) override;
  Captured Capture(std::string_view text, const Shell& shell, Environment& environment,
                   std::vector<Redirection> redirections) override;
  std::optional<EndedChild> PollAny() override;
  std::optional<EndedChild> AwaitAny(int fd) override;
  void PassOnInterrupt(const Child& child) override;
  WaitStatus AwaitEnd(const Child& child) override;
  std::optional<double> Load() override;

 private:
  pid_t StartProgram(Command& command, std::string_view search_path) const;
  static std::vector<std::string> ShellArguments(std::string_view text, const Shell& shell,
                                                 Child& child);
  std::vector<std::string_view> MissingApplets(std::string_view text,
                                               std::string_view search_path) const;
  std::optional<std::string> LinkApplets(std::string_view text, const Environment& environment,
                                         Child& child) const;

  const OwnProgram& own_;
  bool catching_signals_ = false;
};

}  // namespace pwb::make
