// Which command is asked for, and with what. Each command declares its own options.
#pragma once

#include <deque>
#include <optional>
#include <string>

#include "applets/sccs/commands/command.h"
#include "core/cli/invocation.h"
#include "core/cli/options.h"

namespace pwb::sccs {

struct Settings {
  const Command* command = nullptr;
  CommandLine line{};  // Under the front end, its operands have become the paths of histories.
  bool traditional = false;
  bool as_real_user = false;        // Even histories are then reached without borrowed rights.
  std::deque<std::string> paths{};  // `line` views these, so Settings may be moved but not copied.
};

// None if it has answered `--help` or `--version`.
std::optional<Settings> ReadSettings(const Invocation& invocation, Commands commands);

}  // namespace pwb::sccs
