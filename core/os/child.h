// The one way to start a child that at once becomes another program.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <functional>

namespace pwb {

struct StartedChild {
  pid_t pid;
  int failure;  // Why it could not be started, or 0. A child that failed has been waited for.
};

// Runs `become` in a new child, with all signals blocked, and gives it the mask that we had. It
// calls exec, or returns the reason for failing. It shares our memory, and must not change it.
StartedChild StartChild(const std::function<int(const sigset_t& mask)>& become);

}  // namespace pwb
