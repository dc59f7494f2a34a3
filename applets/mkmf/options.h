// The command line.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/cli/invocation.h"

namespace pwb::mkmf {

struct Macro {
  std::string name;
  std::string value;  // As it is written in the makefile.
};

struct Settings {
  std::vector<Macro> macros;
  std::string path;  // Of the makefile.
  std::optional<std::string> template_path;
  bool is_library = false;
  bool with_dot_files = false;
  bool keeps_dependencies = false;
  bool is_quiet = false;
};

// None after --help or --version.
std::optional<Settings> ReadSettings(const Invocation& invocation);

}  // namespace pwb::mkmf
