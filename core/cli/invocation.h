// What an applet is started with.
#pragma once

#include <span>
#include <string_view>

#include "core/lang/diagnostics.h"
#include "core/os/writer.h"

namespace pwb {

struct CommandSyntax;

struct Invocation {
  // The name that it answers to: the applet's or an alias, with no folder or leading dash.
  std::string_view name;
  // argv[0] as given: a link's path, "-csh", or in `pwb make` the binary's path.
  std::string_view program;
  // Whether `name` came from the first argument rather than from `program`.
  bool is_subcommand;
  // Those after the name. Each view is followed by a NUL.
  std::span<const std::string_view> arguments;
  // Standard output. The caller flushes it after the applet returns, and reports a failure.
  Writer& out;
  Diagnostics& diagnostics;
  // Whether this binary answers to a name. To run that applet, spawn OwnExecutable() with the name
  // as argv[0].
  bool (*has_applet)(std::string_view name);
  // Words the answer to `--help`, where that is not the usual text: as shell completions, say.
  std::string (*describe)(const CommandSyntax& syntax, std::string_view name) = nullptr;
};

// Returns the exit status. The caller reports an Error or std::bad_alloc that escapes.
using AppletMain = int (*)(const Invocation&);

}  // namespace pwb
