#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/os/signals.h"

namespace pwb::csh {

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
