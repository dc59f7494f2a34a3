// The seam for whatever records or shows a build. A listener is told, and decides nothing.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "applets/make/graph/target.h"
#include "applets/make/lang/exports.h"
#include "applets/make/run/standing.h"

namespace pwb::make {

// How a job ended.
enum class Outcome {
  kSucceeded,
  kPretended,  // Not all was run, so the target counts as new whatever its time is.
  kOutOfDate,  // The answer to -q.
  kFailed,
};

struct ForeseenJob {
  std::string target;
  std::optional<int64_t> milliseconds;  // As the journal has it.
};

class BuildListener {
 public:
  virtual ~BuildListener() = default;

  // An expanded command is about to be run, or under -n would be.
  virtual void OnCommand(const Target& target, std::string_view command,
                         const EnvironmentSource& environment) = 0;
  // These two enclose a job that really runs a command. The first may add to its environment.
  virtual void OnJobStarted(const Target& target, Environment& environment) = 0;
  virtual void OnJobEnded(const Target& target, Outcome outcome) = 0;
  // Only with --progress. Whether or not it had a job, it will have none now.
  virtual void OnTargetDone(const Target& target) = 0;
  // No job runs any more, and the targets are about to be destroyed. A restart begins a new build.
  virtual void OnBuildEnded(const Standings& standings) = 0;
};

}  // namespace pwb::make
