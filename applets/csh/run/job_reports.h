// What the shell says about its jobs.
#pragma once

#include <string>

#include "applets/csh/run/shell.h"

namespace pwb::csh {

enum class JobDetail { kBrief, kWithPids };

// "[1]  + Running                       sleep 9"
std::string FormatJob(const Shell& shell, const Job& job, JobDetail detail = JobDetail::kBrief);
// Finished jobs are forgotten once they have been shown.
std::string ListJobs(Shell& shell, JobDetail detail);

enum class News { kAll, kUrgent };  // The urgent is that asked for with `notify`.
// The jobs that have stopped or ended since they were last shown.
std::string TakeJobNews(Shell& shell, News which);

// Waits for a foreground job, tells how it ended if that was unusual, and sets the status.
void AwaitJob(Shell& shell, Job& job);
// Interrupts the shell if SIGINT ended the job, unless it ignores that signal or is a subshell.
void ShareInterrupt(const Shell& shell, const Job& job);

// The report of `time`, in the format that the second word of `$time` may give.
std::string FormatUsageSince(const Shell& shell, const Usage& start);
// The same, but only if `$time` is set and that many seconds of processor time have been used.
std::string FormatUsageIfLong(const Shell& shell, const Usage& start);

}  // namespace pwb::csh
