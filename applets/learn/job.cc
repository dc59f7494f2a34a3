#include "applets/learn/job.h"

#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <climits>

#include "core/os/fd.h"
#include "core/os/retry.h"

namespace pwb::learn {
namespace {

int BytesWaitingIn(const Fd& pipe) {
  int count = 0;
  return pipe && ioctl(pipe.get(), FIONREAD, &count) == 0 ? count : 0;
}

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
  constexpr int kGraceMs = 1000;
  constexpr int kStepMs = 5;
  kill(pid_, SIGHUP);
  input_ = {};
  output_ = {};
  for (int waited = 0; waited < kGraceMs && !HasEnded(); waited += kStepMs)
    poll(nullptr, 0, kStepMs);
  if (HasEnded()) return;
  kill(pid_, SIGKILL);
  Retry([this] { return waitpid(pid_, nullptr, 0); });
}

// Some shells read all that a pipe holds, and so would take the lines meant for the editor that
// they are about to start. The pipe therefore never holds more than one. No event tells that a
// pipe has become empty, so it is looked at now and then.
void Job::Feed(std::string_view line) {
  while (!line.empty() && !HasEnded()) {
    const std::string_view piece = line.substr(0, PIPE_BUF);  // So that the write cannot block.
    line.remove_prefix(piece.size());
    WriteAll(input_.write_end.get(), piece, "the pipe to the shell");
    while (BytesWaitingIn(input_.read_end) > 0 && !HasEnded()) Await(-1, Patience::kMoment);
  }
}

bool Job::Await(int fd, Patience patience) {
  std::array<pollfd, 2> descriptors = {{{fd, POLLIN, 0}, {output_.get(), POLLIN, 0}}};
  AwaitEvent(descriptors, patience);
  if (descriptors[1].revents != 0 && RelayOutput() == 0) output_ = {};
  return descriptors[0].revents != 0;
}

bool Job::Finish() {
  input_ = {};
  while (!HasEnded()) Await(-1);
  // A command left in the background may hold the pipe open, so its end is not waited for.
  for (int left = BytesWaitingIn(output_); left > 0;) left -= static_cast<int>(RelayOutput());
  return status_->ok();
}

bool Job::HasEnded() {
  int raw = 0;
  if (!status_ && waitpid(pid_, &raw, WNOHANG) == pid_) status_.emplace(raw);
  return status_.has_value();
}

size_t Job::RelayOutput() {
  std::array<char, size_t{16} << 10> buffer;
  const size_t size = ReadSome(output_.get(), buffer, "the pipe from the shell");
  recording_->Add({buffer.data(), size});
  return size;
}

}  // namespace pwb::learn
