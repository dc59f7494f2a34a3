// The command line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "applets/awk/base/settings.h"
#include "core/cli/invocation.h"

namespace pwb::awk {

struct ProgramPart {
  enum class From : uint8_t { kFile, kText, kLibrary, kExtension };

  From from;
  std::string value;  // The name or the text.
};

enum class Stage : uint8_t { kTree, kCode, kRegex, kMessages };

// All that the command line asks for.
struct Request {
  Settings settings;
  std::vector<ProgramPart> program;       // In the order given.
  std::vector<std::string> assignments;   // From -F and -v, in order, as NAME=VALUE.
  std::vector<std::string> operands;      // Without the program.
  std::vector<std::string> command_line;  // Every word, from awk's own name on.
  std::optional<Stage> dump;
  std::string profile_path;
  std::string variables_path;  // For --dump-variables.

  // Libraries and extensions alone are none.
  bool has_program() const;
};

// None if it has answered --help or --version.
std::optional<Request> ReadSettings(const Invocation& invocation);

}  // namespace pwb::awk
