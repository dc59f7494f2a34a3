// Whether an input is split, and among how many workers.
//
// For tests, PWB_SPLIT=N in the environment splits every regular file, into chunks of about N bytes
// and among three workers, whatever the machine has. A large file still gets no more than a
// thousand chunks.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "core/os/reader.h"

namespace pwb::parallel {

inline constexpr int kMostWorkers = 64;

struct Plan {
  std::string_view obstacle{};  // Why one core does the work, as a clause. Empty if it is split.
  FileRange rest{};             // From the first byte not consumed to the end of the file.
  int workers = 0;
  std::optional<size_t> forced_chunk_size{};

  bool splits() const { return obstacle.empty(); }
};

// The value of `--jobs`. Throws a usage error for anything but a positive number.
int ParseJobs(std::string_view text);

// For a small file or a pipe this costs one system call, so ask it before any costlier question.
// `jobs` takes the place of what the machine and a jobserver allow.
Plan PlanSplit(const Reader& input, std::optional<int> jobs);

}  // namespace pwb::parallel
