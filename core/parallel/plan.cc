#include "core/parallel/plan.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/fast_paths.h"
#include "core/os/descriptor_state.h"
#include "core/os/processors.h"
#include "core/os/shared_memory.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::parallel {
namespace {

// Starting workers takes 0.5 ms. On a file of 4 MB, four light programs took 1.2 to 1.6 times as
// long with two workers as with none; on 8 MB they took 1.0 to 1.3 times, and heavier ones gain.
constexpr uint64_t kLeastShare = uint64_t{4} << 20;

constexpr int kForcedWorkers = 3;
constexpr uint64_t kMostForcedChunks = 1000;

std::string_view EnvironmentSetting(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::optional<uint64_t> ForcedChunkSize() {
  const int64_t size = ParseInteger(EnvironmentSetting("PWB_SPLIT")).value_or(0);
  return size > 0 ? std::optional<uint64_t>(size) : std::nullopt;
}

// What the surroundings have against workers that nobody asked for.
std::string_view ObstacleAround() {
  if (!FastPathsAreOn()) return "the fast paths are off";
  if (Contains(EnvironmentSetting("MAKEFLAGS"), "--jobserver-"))
    return "make's jobserver shares out the processors";
  // The room for results would be taken from a program that may need it.
  if (AddressSpaceIsLimited()) return "the address space is limited";
  return {};
}

Plan PlanForLargeFile(FileRange rest, std::optional<int> jobs) {
  if (const std::string_view obstacle = jobs ? "" : ObstacleAround(); !obstacle.empty())
    return {obstacle};
  const int allowed = jobs ? *jobs : UsableProcessors();
  if (allowed == 1) return {"only one processor may be used"};
  const uint64_t shares = std::min<uint64_t>(rest.size / kLeastShare, kMostWorkers);
  return {.rest = rest, .workers = std::min(allowed, static_cast<int>(shares))};
}

}  // namespace

int ParseJobs(std::string_view text) {
  const int64_t jobs = ParseInteger(text).value_or(0);
  if (jobs < 1) throw Error(ErrorKind::kUsage, Concat("invalid number of jobs: '", text, "'"));
  return static_cast<int>(std::min<int64_t>(jobs, kMostWorkers));
}

Plan PlanSplit(const Reader& input, std::optional<int> jobs) {
  constexpr std::string_view kTooSmall = "the input is too small";
  if (jobs == 1) return {"one job was asked for"};
  const std::optional<FileStatus> status = TryStatus(input.fd());
  if (!status || !S_ISREG(status->st_mode)) return {"the input is not a regular file"};

  const std::optional<uint64_t> forced = ForcedChunkSize();
  const uint64_t least_size = forced ? 1 : 2 * kLeastShare;
  const auto size = static_cast<uint64_t>(status->st_size);
  if (size < least_size) return {kTooSmall};
  const std::optional<uint64_t> offset = TryOffset(input.fd());
  if (!offset || *offset < input.buffered().size()) return {"the input cannot be read by position"};
  const uint64_t start = *offset - input.buffered().size();
  if (start > size - least_size) return {kTooSmall};

  const FileRange rest{start, size - start};
  if (!forced) return PlanForLargeFile(rest, jobs);
  return {.rest = rest,
          .workers = jobs.value_or(kForcedWorkers),
          .forced_chunk_size = std::max(*forced, rest.size / kMostForcedChunks)};
}

}  // namespace pwb::parallel
