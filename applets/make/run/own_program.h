// How make runs its own binary again, as a sub-make or as another applet. The binary's file may be
// deleted during the build, or may never have existed.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/cli/invocation.h"

namespace pwb::make {

class OwnProgram {
 public:
  // Call before changing directory.
  explicit OwnProgram(const Invocation& invocation);

  bool HasApplet(std::string_view name) const { return invocation_.has_applet(name); }
  // Where its file was at the start, if it had one.
  const std::optional<std::string>& file() const { return file_; }
  // A path that runs it now. Throws if there is none.
  std::string Path() const;

  // The value of $(MAKE).
  std::string MakeCommand() const;
  // If `command` runs $(MAKE), and that has gone with our file: a command that runs us instead.
  std::optional<std::string> Mended(std::string_view command) const;

 private:
  const Invocation& invocation_;
  std::optional<std::string> file_;
  std::string make_program_;       // The first word of $(MAKE), unquoted.
  bool needs_subcommand_ = false;  // Whether the word `make` follows it.
};

}  // namespace pwb::make
