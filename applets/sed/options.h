// The command line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "applets/sed/base/settings.h"
#include "core/cli/invocation.h"

namespace pwb::sed {

struct ScriptPart {
  bool is_file;
  std::string value;  // The name or the text.
};

enum class Stage : uint8_t { kCommands, kRegex };

// All that the command line asks for.
struct Request {
  Settings settings;
  std::vector<ScriptPart> script;  // In the order given; at least one.
  std::vector<std::string> paths;
  std::optional<Stage> dump;
};

// None if it has answered --help or --version.
std::optional<Request> ReadSettings(const Invocation& invocation);

}  // namespace pwb::sed
