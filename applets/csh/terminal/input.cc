#include "applets/csh/terminal/input.h"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "applets/csh/run/signals.h"
#include "applets/csh/run/streams.h"
#include "core/lang/source.h"

namespace pwb::csh {

// Unlike ReadSome, it gives way to ^C. A terminal that has gone away counts as the end.
bool DescriptorInput::Fill() {
  io_.Flush();
  std::array<char, 16384> chunk;
  for (;;) {
    CheckSignals();
    const ssize_t count = read(fd_, chunk.data(), chunk.size());
    if (count >= 0) {
      buffer_.append(chunk.data(), count);
      return count > 0;
    }
    pollfd readable{.fd = fd_, .events = POLLIN, .revents = 0};
    if (errno == EAGAIN) {
      poll(&readable, 1, -1);
    } else if (errno != EINTR) {
      ThrowUnlessInputIsGone(fd_);
      return false;
    }
  }
}

bool DescriptorInput::AwaitLine() {
  if (buffer_.find('\n', taken_) != std::string::npos) return true;
  buffer_.erase(0, std::exchange(taken_, 0));
  for (size_t searched = 0; buffer_.find('\n', searched) == std::string::npos;) {
    searched = buffer_.size();
    if (!Fill()) break;
  }
  // UTF-16 cannot be cut into lines before it is decoded.
  if (std::exchange(at_start_, false) && Utf16Mark(buffer_)) {
    while (Fill()) continue;
    buffer_ = DecodeProgramText(std::move(buffer_));
  }
  return !buffer_.empty();
}

// `end` is the offset of the last newline to take, or npos for all that there is.
std::string DescriptorInput::Take(size_t end) {
  const size_t start = std::exchange(taken_, std::min(end, buffer_.size() - 1) + 1);
  std::string text = decoder_.Decode(buffer_.substr(start, taken_ - start));
  std::erase(text, '\0');
  return text;
}

std::optional<std::string> DescriptorInput::Read(const LineNeed&) {
  if (!AwaitLine()) return std::nullopt;
  return Take(buffer_.rfind('\n'));
}

std::optional<std::string> DescriptorInput::ReadOneLine() {
  if (!AwaitLine()) return std::nullopt;
  return Take(buffer_.find('\n', taken_));
}

}  // namespace pwb::csh
