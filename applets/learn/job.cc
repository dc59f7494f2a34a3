#include "applets/learn/job.h"

#include <array>
#include <chrono>
#include <climits>

#include "core/base/check.h"
#include "core/os/clock.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/signals.h"

namespace pwb::learn {
namespace {

constexpr int kNoDescriptor = -1;

size_t BytesWaitingIn(const Fd& pipe) { return pipe ? BytesInPipe(pipe.get()) : 0; }

}  // namespace

Job::Job(Command command, Input input, Recording* recording) : recording_(recording) {
  if (input == Input::kFed) {
    input_ = MakePipe();
    command.redirections.push_back({kStandardInput, input_.read_end.get()});
  }
  Pipe output;
  if (recording_ != nullptr) {
    output = MakePipe();
    command.redirections.push_back({kStandardOutput, output.write_end.get()});
    command.redirections.push_back({kStandardError, output.write_end.get()});
    output_ = std::move(output.read_end);
    recording_->BeginCommand();
  }
  pid_ = Spawn(command);
}

Job::~Job() {
  if (HasEnded()) return;
  constexpr std::chrono::milliseconds kGrace{1000};
  constexpr std::chrono::milliseconds kStep{5};
  TrySendSignal(pid_, SIGHUP);
  input_ = {};
  output_ = {};
  for (std::chrono::milliseconds waited{0}; waited < kGrace && !HasEnded(); waited += kStep)
    Sleep(kStep);
  if (HasEnded()) return;
  TrySendSignal(pid_, SIGKILL);
  TryWait(pid_);
}

// Some shells read all that a pipe holds, and so would take the lines meant for the editor that
// they are about to start. The pipe therefore never holds more than one. No event tells that a
// pipe has become empty, so it is looked at now and then.
void Job::Feed(std::string_view line) {
  PWB_CHECK(static_cast<bool>(input_.write_end));
  while (!line.empty() && !HasEnded()) {
    const std::string_view piece = line.substr(0, PIPE_BUF);  // So that the write cannot block.
    line.remove_prefix(piece.size());
    WriteAll(input_.write_end.get(), piece, "the pipe to the shell");
    while (BytesWaitingIn(input_.read_end) > 0 && !HasEnded())
      Await(kNoDescriptor, WaitFor::kMoment);
  }
}

bool Job::Await(int fd, WaitFor how_long) {
  std::array<Watch, 2> watches = {{{fd}, {output_.get()}}};
  AwaitEvent(watches, how_long);
  const auto& [wanted, output] = watches;
  if (output.is_ready && RelayOutput() == 0) output_ = {};
  return wanted.is_ready;
}

bool Job::Finish() {
  input_ = {};
  while (!HasEnded()) Await(kNoDescriptor);
  // A command left in the background may hold the pipe open, so its end is not waited for.
  const size_t waiting = BytesWaitingIn(output_);
  for (size_t relayed = 0; relayed < waiting;) relayed += RelayOutput();
  return status_->ok();
}

bool Job::HasEnded() {
  if (!status_) status_ = PollChild(pid_);
  return status_.has_value();
}

size_t Job::RelayOutput() {
  PWB_CHECK(recording_ != nullptr);
  std::array<char, size_t{16} << 10> buffer;
  const size_t size = ReadSome(output_.get(), buffer, "the pipe from the shell");
  recording_->Add({buffer.data(), size});
  return size;
}

}  // namespace pwb::learn
