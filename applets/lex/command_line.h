#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/lex/options.h"
#include "core/cli/invocation.h"

namespace pwb::lex {

struct Request {
  Options options;
  std::vector<std::string> files;  // At least one; "-" is standard input.
};

// None if the command line asked only for help or the version, which have then been printed.
std::optional<Request> ReadCommandLine(const Invocation& invocation);

}  // namespace pwb::lex
