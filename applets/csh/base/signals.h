// The signals that the shell acts on, and the names of all.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/os/signals.h"

namespace pwb::csh {

// The status of a command that `signal` ended or stopped.
constexpr int StatusAfterSignal(int signal) { return 128 + signal; }

// Throws Interrupt or ExitShell for the signal that has been noted.
[[noreturn]] void ObeySignal();

inline void CheckSignals() {
  if (SignalIsNoted(SIGINT) || SignalIsNoted(SIGHUP)) [[unlikely]]
    ObeySignal();
}

// Has the signal noted, and lets it cut short a read or a wait.
void CatchSignal(int signal);

// By its number, or its name with or without "SIG".
std::optional<int> FindSignal(std::string_view name);
// All names, on one line.
std::string ListSignals();
// What a job that it stopped or ended is said to be: "Suspended", "Segmentation fault".
std::string DescribeSignal(int signal);

}  // namespace pwb::csh
