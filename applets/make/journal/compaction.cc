#include "applets/make/journal/compaction.h"

#include <algorithm>
#include <vector>

#include "core/base/sort.h"

namespace pwb::make {
namespace {

// The record of a missing file is still of use if that is intermediate or phony, or has only been
// cleaned away. But a build that keeps inventing names must not keep them all. So this many stay,
// and two more for each file that exists.
constexpr size_t kMissingFilesKept = 2000;

struct KeptJob {
  const Entry* entry;
  const JobRecord* job;
};

bool IsOlder(const KeptJob& a, const KeptJob& b) { return a.job->serial < b.job->serial; }

// From the oldest to the newest.
std::vector<KeptJob> ChooseJobs(const Records& records,
                                const std::function<bool(std::string_view)>& exists) {
  std::vector<KeptJob> kept;
  std::vector<KeptJob> missing;
  for (const Entry& entry : records.entries()) {
    if (entry.jobs.empty()) continue;
    std::vector<KeptJob>& list = exists(entry.name) ? kept : missing;
    for (const JobRecord& job : entry.jobs) list.push_back({&entry, &job});
  }
  SortCompactly(missing, IsOlder);
  const size_t spared = std::min(missing.size(), kMissingFilesKept + 2 * kept.size());
  kept.insert(kept.end(), missing.end() - static_cast<ptrdiff_t>(spared), missing.end());
  SortCompactly(kept, IsOlder);
  return kept;
}

}  // namespace

std::string Compact(const Records& records, const std::function<bool(std::string_view)>& exists) {
  Records fresh;
  std::string lines;
  std::vector<Version> versions;
  for (const KeptJob& kept : ChooseJobs(records, exists)) {
    JobRecord job = *kept.job;
    // If it is no longer known what it was made from, it has to be made again.
    if (!records.FindInputs(job, versions)) {
      job.state = JobState::kStarted;
      versions.clear();
    }
    std::vector<Sighting> inputs;
    inputs.reserve(versions.size());
    for (const Version version : versions) inputs.push_back(records.SightingOf(version));
    fresh.AddJob(kept.entry->name, job, inputs, lines);
  }
  for (const Entry& entry : records.entries()) {
    if (entry.stamp && fresh.Find(entry.name) != nullptr)
      fresh.AddSighting({entry.name, entry.digest, entry.stamp}, lines);
  }
  return lines;
}

}  // namespace pwb::make
