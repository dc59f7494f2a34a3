#pragma once

#include <optional>
#include <string>

#include "applets/csh/run/shell.h"
#include "applets/csh/syntax/command.h"
#include "core/os/fd.h"

namespace pwb::csh {

// A command's redirections, with their variables substituted.
struct Redirects {
  static Redirects Substitute(Shell& shell, const Redirections& syntax);

  // Whether opening them could wait for another command, as for a named pipe.
  bool MayBlock() const;
  // " < in >& out", for the list of jobs.
  std::string Spell() const;

  const Redirections* syntax = nullptr;  // Null if there are none.
  Fields input{};                        // The file's name, or the here-document.
  Fields output{};
};

// Opens the files, and diverts the shell's streams to them for a scope.
class RedirectedScope {
 public:
  RedirectedScope(Shell& shell, const Redirects& redirects);

 private:
  Fd input_;
  Fd output_;
  std::optional<Io::Diversion> diversion_;
};

// Like TryOpen, but /dev/stdin, /dev/stdout and /dev/stderr are the shell's present streams, even
// where there is no /dev; and there a file without a name stands in for /dev/null.
Fd OpenForShell(const Shell& shell, const std::string& path, int flags);

}  // namespace pwb::csh
