#include "applets/csh/run/streams.h"

#include <unistd.h>

#include <array>
#include <cerrno>

#include "applets/csh/failure.h"
#include "applets/csh/run/signals.h"
#include "core/os/fd.h"
#include "core/os/status.h"

namespace pwb::csh {

void ThrowUnlessInputIsGone(int fd) {
  const int reason = errno;
  const std::optional<FileStatus> status = TryStatus(fd);
  if (status && !S_ISCHR(status->st_mode) && reason != EAGAIN) FailSystem("read error", reason);
}

void Io::WritePending() {
  const bool written = TryWriteAll(streams_.out, pending_);
  pending_.clear();
  if (!written) FailSystem("write error", errno);
}

void Io::FlushWhenDue() {
  constexpr int kLinesBetweenFlushes = 4096;  // About a millisecond.
  if (!at_terminal_) at_terminal_ = isatty(kStandardOutput) == 1;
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

std::string Io::ReadLine() {
  Flush();
  std::array<char, 256> buffer;
  const bool seekable = lseek(streams_.in, 0, SEEK_CUR) >= 0 && isatty(streams_.in) == 0;
  std::string line;
  for (;;) {
    const ssize_t count = read(streams_.in, buffer.data(), seekable ? buffer.size() : 1);
    if (count < 0 && errno == EINTR) {
      CheckSignals();
      continue;
    }
    if (count < 0) ThrowUnlessInputIsGone(streams_.in);
    if (count <= 0) break;
    const std::string_view chunk(buffer.data(), count);
    const std::string_view wanted = chunk.substr(0, chunk.find('\n'));
    line += wanted;
    if (wanted.size() == chunk.size()) continue;
    if (seekable) lseek(streams_.in, std::ssize(wanted) + 1 - count, SEEK_CUR);
    break;
  }
  std::erase(line, '\0');
  return line;
}

// Errors come first, since they may be going to descriptor 1 while the output goes elsewhere.
void Io::InstallStreams() const {
  if (streams_.error != kStandardError) dup2(streams_.error, kStandardError);
  if (streams_.out != kStandardOutput) dup2(streams_.out, kStandardOutput);
  if (streams_.in != kStandardInput) dup2(streams_.in, kStandardInput);
}

void Io::ForgetOriginals() {
  for (const int fd : {streams_.in, streams_.out, streams_.error}) {
    if (fd > kStandardError) close(fd);
  }
  *this = Io();
}

Io::Diversion::Diversion(Io& io, const Streams& streams) : io_(io), saved_(io.streams_) {
  io.Flush();
  io.streams_ = streams;
}

Io::Diversion::~Diversion() {
  TryWriteAll(io_.streams_.out, io_.pending_);
  io_.pending_.clear();
  io_.streams_ = saved_;
}

}  // namespace pwb::csh
