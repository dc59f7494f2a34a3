// Keeps the directory stack in a file, as `savedirs` and `dirsfile` ask. The format is tcsh's: a
// `cd` to the bottom entry and a `pushd` to each of the others, one a line, quoted by backslashes.
#pragma once

#include <string>

#include "applets/csh/run/shell.h"
#include "core/os/fd.h"

namespace pwb::csh {

std::string DirectoriesPath(const Shell& shell);

// Runs the file, without showing the stack at each step.
void LoadDirectories(Shell& shell, const std::string& path, const Fd& file);

// Replaces the file atomically.
void SaveDirectories(const Shell& shell, const std::string& path);
// Only with `savedirs`, and not under `-f`. It reports a failure rather than throwing it.
void SaveDirectoriesAtExit(Shell& shell);

}  // namespace pwb::csh
