#include "applets/csh/state/streams.h"

#include <array>
#include <utility>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/single_attempt.h"
#include "core/os/status.h"
#include "core/os/terminal.h"

namespace pwb::csh {

namespace {

// Returns 0 at the end of the input.
size_t ReadObeyingSignals(int fd, std::span<char> buffer) {
  for (;; CheckSignals()) {
    if (const std::optional<size_t> count = TryReadOnce(fd, buffer)) return *count;
    if (!Cause::Last().is_interruption()) break;
  }
  ThrowUnlessInputIsGone(fd, Cause::Last());
  return 0;
}

}  // namespace

void ThrowUnlessInputIsGone(int fd, Cause cause) {
  const std::optional<FileStatus> status = TryStatus(fd);
  if (status && !S_ISCHR(status->st_mode) && !cause.is_not_ready()) FailSystem("read error", cause);
}

void Io::WritePending() {
  const bool written = TryWriteAll(streams_.out, pending_);
  pending_.clear();
  if (!written) FailSystem("write error", Cause::Last());
}

void Io::FlushWhenDue() {
  // Under a millisecond of builtins. A loop of 300,000 echoes took 440 ms with a flush after every
  // line, and 130 to 150 ms with half, this or double.
  constexpr int kLinesBetweenFlushes = 4096;
  if (!at_terminal_) at_terminal_ = IsTerminal(kStandardOutput);
  lines_until_due_ = *at_terminal_ ? 0 : kLinesBetweenFlushes;
  Flush();
}

void Io::WriteError(std::string_view text) {
  if (!capturing_ && TryWriteAll(streams_.out, pending_)) pending_.clear();
  TryWriteAll(streams_.error, text);
}

std::string Io::EndCapture() {
  capturing_ = false;
  return std::exchange(pending_, {});
}

// What follows the line belongs to the next reader. So a file is read in pieces and then wound
// back, and anything else is read a byte at a time.
std::string Io::ReadLine() {
  Flush();
  return ReadLineFrom(streams_.in);
}

std::string ReadLineFrom(int fd) {
  // 100,000 lines of 70 bytes took 3.6 s a byte at a time, and 170 ms with half, this or double.
  std::array<char, 256> buffer;
  const bool seekable = IsSeekable(fd) && !IsTerminal(fd);
  const std::span<char> room(buffer.data(), seekable ? buffer.size() : 1);
  std::string line;
  while (const size_t count = ReadObeyingSignals(fd, room)) {
    const std::string_view chunk(buffer.data(), count);
    const std::string_view wanted = chunk.substr(0, chunk.find('\n'));
    line += wanted;
    if (wanted.size() == chunk.size()) continue;
    if (seekable) TrySeekBy(fd, std::ssize(wanted) + 1 - std::ssize(chunk));
    break;
  }
  std::erase(line, '\0');
  return line;
}

Io::Diversion::Diversion(Io& io, const Streams& streams) : io_(io), saved_(io.streams_) {
  PWB_CHECK(!io.capturing_);
  io.Flush();
  io.streams_ = streams;
}

Io::Diversion::~Diversion() {
  TryWriteAll(io_.streams_.out, io_.pending_);
  io_.pending_.clear();
  io_.streams_ = saved_;
}

}  // namespace pwb::csh
