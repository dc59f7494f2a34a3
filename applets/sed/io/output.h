#pragma once

#include <string_view>

#include "core/os/writer.h"

namespace pwb::sed {

// Lines on their way to a Writer. One that came without a line end gets one only if more follows.
class Output {
 public:
  Output(Writer& writer, char line_end) : writer_(writer), line_end_(line_end) {}

  void Write(std::string_view text) {
    if (owes_line_end_) {
      owes_line_end_ = false;
      writer_.Put(line_end_);
    }
    writer_.Write(text);
  }

  void WriteLine(std::string_view text, bool is_ended = true) {
    Write(text);
    if (is_ended) writer_.Put(line_end_);
    owes_line_end_ = !is_ended;
  }

  Writer& writer() { return writer_; }

 private:
  Writer& writer_;
  char line_end_;
  bool owes_line_end_ = false;
};

}  // namespace pwb::sed
