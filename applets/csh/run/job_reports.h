// What the shell says about its jobs.
#pragma once

#include <sys/resource.h>

#include <chrono>
#include <string>

#include "applets/csh/shell.h"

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

// What the shell and its finished children have used so far.
struct Usage {
  static Usage Now();

  std::chrono::steady_clock::time_point when;
  int64_t user_microseconds = 0;
  int64_t system_microseconds = 0;
  int64_t blocks_in = 0;
  int64_t blocks_out = 0;
  int64_t major_faults = 0;
  int64_t minor_faults = 0;
  int64_t waits = 0;
  int64_t preemptions = 0;
  int64_t peak_kilobytes = 0;
};

// The report of `time`, in the format that the second word of `$time` may give.
std::string FormatUsageSince(const Shell& shell, const Usage& start);
// The same, but only if `$time` is set and that many seconds of processor time have been used.
std::string FormatUsageIfLong(const Shell& shell, const Usage& start);

// "3:20" or "1:00:00".
std::string FormatDuration(int64_t seconds);
// `number` in at least `width` columns.
std::string Padded(int64_t number, size_t width, char fill);

}  // namespace pwb::csh
