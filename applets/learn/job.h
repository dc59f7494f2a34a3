// A running shell. Whenever learn waits for anything, it also passes on that shell's output.
#pragma once

#include <optional>
#include <string_view>

#include "applets/learn/events.h"
#include "applets/learn/recording.h"
#include "core/os/spawn.h"

namespace pwb::learn {

class Job {
 public:
  enum class Input { kInherited, kFed };

  // With a `recording`, both its outputs go there.
  Job(Command command, Input input, Recording* recording);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  // Hangs up on a shell that still runs, and soon after kills it.
  ~Job();

  // Writes to its standard input, and waits until that has been read or the shell has ended.
  void Feed(std::string_view line);
  // One wait, as with AwaitEvent. Returns whether `fd` can be read.
  bool Await(int fd, WaitFor how_long = WaitFor::kEver);
  // Ends its input, and waits for it. Returns whether it succeeded.
  bool Finish();

 private:
  bool HasEnded();
  size_t RelayOutput();

  Recording* recording_;
  Pipe input_;  // Keeping the read end spares us SIGPIPE.
  Fd output_;
  pid_t pid_;
  std::optional<WaitStatus> status_;
};

}  // namespace pwb::learn
