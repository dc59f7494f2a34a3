#include "applets/csh/terminal/input.h"

#include <algorithm>
#include <array>

#include "applets/csh/base/signals.h"
#include "applets/csh/state/streams.h"
#include "core/base/check.h"
#include "core/lang/source.h"
#include "core/os/await.h"
#include "core/os/single_attempt.h"

namespace pwb::csh {

// Unlike ReadSome, it gives way to ^C. A terminal that has gone away counts as the end.
bool DescriptorInput::Fill() {
  io_.Flush();
  // A script of 19 MB took 113 ms with half of this, 109 ms with this and 104 ms with double.
  std::array<char, 16384> chunk;
  for (;;) {
    CheckSignals();
    if (const std::optional<size_t> count = TryReadOnce(fd_, chunk)) {
      buffer_.append(chunk.data(), *count);
      return *count > 0;
    }
    const Cause cause = Cause::Last();
    if (cause.is_not_ready()) {
      AwaitInput(fd_);
    } else if (!cause.is_interruption()) {
      ThrowUnlessInputIsGone(fd_, cause);
      return false;
    }
  }
}

bool DescriptorInput::AwaitLine() {
  if (buffer_.find('\n', taken_) != std::string::npos) return true;
  buffer_.erase(0, taken_);
  taken_ = 0;
  for (size_t searched = 0; buffer_.find('\n', searched) == std::string::npos;) {
    searched = buffer_.size();
    if (!Fill()) break;
  }
  // UTF-16 cannot be cut into lines before it is decoded.
  if (at_start_ && Utf16Mark(buffer_)) {
    while (Fill()) continue;
    buffer_ = DecodeProgramText(std::move(buffer_));
  }
  at_start_ = false;
  return !buffer_.empty();
}

// `end` is the offset of the last newline to take, or npos for all that there is.
std::string DescriptorInput::Take(size_t end) {
  PWB_CHECK(has_buffered());
  const size_t start = taken_;
  taken_ = std::min(end, buffer_.size() - 1) + 1;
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
