#pragma once

#include <string_view>

#include "core/bytes/block.h"
#include "core/bytes/text.h"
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

  // The same, but that a short line is copied in blocks of a fixed size.
  void WriteLine(Text text, bool is_ended = true) {
    if (owes_line_end_ || !is_ended || text.size() > kShortLine)
      return WriteLine(std::string_view(text), is_ended);
    char* const end = CopyBlocks(text, writer_.Reserve(kShortLine + 1));
    *end = line_end_;
    writer_.Commit(end + 1);
  }

  bool owes_line_end() const { return owes_line_end_; }
  Writer& writer() { return writer_; }

 private:
  static constexpr size_t kShortLine = 8 * Block::kSize;

  Writer& writer_;
  char line_end_;
  bool owes_line_end_ = false;
};

}  // namespace pwb::sed
