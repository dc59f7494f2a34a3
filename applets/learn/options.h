// The command line.
#pragma once

#include <optional>
#include <string>

#include "core/cli/invocation.h"

namespace pwb::learn {

struct Settings {
  std::optional<std::string> library;
  std::optional<std::string> subject;
  std::optional<std::string> lesson;
  std::string speed = "0";  // As it was typed.
  bool starts_after = false;
  bool lists = false;
  bool checks = false;
};

// None after --help or --version.
std::optional<Settings> ReadSettings(const Invocation& invocation);

}  // namespace pwb::learn
