// Commands that arrive on a descriptor: a pipe, or a terminal without the line editor.
#pragma once

#include <optional>
#include <string>

#include "applets/csh/state/streams.h"
#include "applets/csh/syntax/script.h"
#include "core/lang/source.h"

namespace pwb::csh {

class DescriptorInput : public LineSource {
 public:
  // `io` is flushed before each wait.
  DescriptorInput(int fd, Io& io) : fd_(fd), io_(io) {}

  // All the whole lines that have arrived.
  std::optional<std::string> Read(const LineNeed& need) override;
  std::optional<std::string> ReadOneLine();
  bool has_buffered() const { return taken_ < buffer_.size(); }

 private:
  // Waits for a whole line, and returns false if there is not even part of one.
  bool AwaitLine();
  bool Fill();
  std::string Take(size_t end);

  int fd_;
  Io& io_;
  std::string buffer_;
  size_t taken_ = 0;
  PiecewiseDecoder decoder_;
  bool at_start_ = true;
};

}  // namespace pwb::csh
