// The jobs that could start, ordered so that the longest chain goes first.
//
// A job's chain is its own recorded duration, and the longest chain among the targets that wait for
// it. Those are known only once the walk has gone as far as it can, so a job is ranked not when it
// is added but when the next is taken. Jobs of equal rank keep the order of the walk.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "applets/make/journal/journal.h"
#include "applets/make/run/standing.h"

namespace pwb::make {

// How long jobs can be expected to take, in milliseconds.
class Durations {
 public:
  explicit Durations(Journal& journal) : journal_(journal) {}

  // A job that has never been timed is taken to be average. None if no job has been.
  std::optional<int64_t> Of(const Target& target);
  std::optional<int64_t> Average();

 private:
  Journal& journal_;
  bool has_looked_ = false;
  std::optional<int64_t> average_;
};

struct QueuedJob {
  Target* target;
  std::string explanation;
  size_t arrival = 0;
  int64_t chain = 0;
};

class JobQueue {
 public:
  JobQueue(Durations& durations, const Standings& standings)
      : durations_(durations), standings_(standings) {}

  bool empty() const { return jobs_.empty(); }
  void Add(Target& target, std::string explanation);
  QueuedJob Take();

 private:
  int64_t ChainFrom(const Target& target);
  int64_t LongestChainAfter(const Target& target);

  Durations& durations_;
  const Standings& standings_;
  std::vector<QueuedJob> jobs_;  // A heap, and then those that are not yet ranked.
  size_t ranked_ = 0;
  size_t arrivals_ = 0;
  absl::flat_hash_map<const Target*, int64_t> chains_;
};

}  // namespace pwb::make
