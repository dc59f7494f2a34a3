// --profile: when each job ran, as a trace for Chrome or Perfetto, and the critical path.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "applets/make/graph/target.h"
#include "applets/make/lang/exports.h"
#include "applets/make/report/spool.h"
#include "applets/make/run/standing.h"
#include "core/base/hash_map.h"
#include "core/os/clock.h"

namespace pwb::make {

// Times are in microseconds, on a clock that all processes share.
struct TimedJob {
  std::string id;
  std::string parent;  // The job that started the make that ran this one.
  std::string target;
  std::string directory;
  std::string commands;
  int64_t start = 0;
  int64_t duration = 0;
  bool on_critical_path = false;
  size_t depth = 0;  // Of sub-makes, for a job on that path.
};

// Times the jobs of this make.
class Profiler {
 public:
  explicit Profiler(Clock& clock) : clock_(clock) {}

  void OnCommand(const Target& target, std::string_view command);
  void OnJobStarted(const Target& target, Environment& environment);
  void OnJobEnded(const Target& target);
  // Call while the targets still live.
  void MoveToSpool(Spool& spool, const Standings& standings);

 private:
  // The longest chain of jobs that ends at a target.
  struct Chain {
    int64_t duration = 0;
    const Target* previous = nullptr;
  };
  struct Node {
    const Target* target;
    TimedJob job{};  // Without an id if none was run.
    std::optional<Chain> chain{};
  };

  int64_t Microseconds() const;
  int64_t ChainDuration(const Target& target, const Standings& standings);
  // The reference holds until the next call.
  Node& NodeOf(const Target& target);

  Clock& clock_;
  absl::flat_hash_map<const Target*, size_t> positions_;  // In `nodes_`.
  std::vector<Node> nodes_;
  size_t jobs_started_ = 0;
};

class Profile {
 public:
  explicit Profile(std::span<const Spool::Record> records);

  std::string TraceJson() const;
  std::string DescribeCriticalPath() const;

 private:
  std::vector<TimedJob> jobs_;  // By start.
};

}  // namespace pwb::make
