// The lines of a run of files, as one stream.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <forward_list>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "applets/sed/base/settings.h"
#include "core/base/cause.h"
#include "core/bytes/block.h"
#include "core/bytes/text.h"
#include "core/lang/diagnostics.h"
#include "core/os/reader.h"

namespace pwb::sed {

// The operand itself, or with --follow-symlinks the file that it leads to. Throws if that is
// missing.
std::string FileNamedBy(const std::string& operand, const Settings& settings);

// The offset of the first `line_end`, or the size of `text`. Most lines are short, and for them
// this saves a call.
inline size_t FindLineEnd(Text text, char line_end) {
  constexpr size_t kShortLine = 2 * WideBlock::kSize;
  for (size_t at = 0; at < kShortLine; at += WideBlock::kSize) {
    if (at >= text.size()) return text.size();
    if (const uint64_t ends = WideBlock(text.data() + at).Equal(line_end); ends != 0)
      return std::min(at + std::countr_zero(ends), text.size());
  }
  return std::min(text.find(line_end, kShortLine), text.size());
}

// A file that cannot be read is reported and passed over.
class Input {
 public:
  struct Line {
    Text text;  // Valid until `before_reading` is next called.
    bool is_ended;
  };

  Input(std::span<const std::string> paths, const Settings& settings, Diagnostics& diagnostics)
      : paths_(paths), settings_(settings), diagnostics_(diagnostics) {}
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  // Leaves standard input at the first line not taken, if it can seek.
  ~Input();

  // There must be one: ask AtEnd first.
  Line TakeLine() {
    const Text text = reader_->buffered();
    const size_t end = FindLineEnd(text, settings_.line_end);
    if (end == text.size()) return TakeLineBeyondBuffer();
    return TakeBuffered({text.Slice(0, end), true});
  }
  // Reads ahead only if nothing is buffered.
  bool AtEnd() { return buffered().empty() && !Refill(); }
  // Whether the line last taken is the one that `$` selects.
  bool IsAtLastLine() { return AtEnd() && !is_chunk_; }

  // For passing over whole lines in bulk.
  std::string_view buffered() const { return reader_ ? reader_->buffered() : Text(); }
  // It is never 0, and changes whenever the end of what is buffered does.
  uint64_t buffer_serial() const { return buffer_serial_; }
  void Skip(size_t bytes, int64_t lines) {
    reader_->Consume(bytes);
    line_number_ += lines;
  }

  // For splitting a file among workers. The reader is that of the next line, and there must be one.
  Reader& reader() { return *reader_; }
  uint64_t files_opened() const { return files_opened_; }
  // In a worker, whose reader has been confined to a chunk: the input is now those lines, none of
  // which is the last, and a failed read throws.
  void BeginChunk();

  int64_t line_number() const { return line_number_; }
  std::string_view path() const { return path_; }  // Of the last line taken.

  void ReportUnreadable(const std::string& path, Cause cause);

  std::function<void()> before_reading;

 private:
  Line TakeBuffered(Line line) {
    Skip(line.text.size() + (line.is_ended ? 1 : 0), 1);
    path_ = open_path_;
    return line;
  }
  Line TakeLineBeyondBuffer();
  bool Fill();
  bool Refill();
  void Open(const std::string& operand);

  std::span<const std::string> paths_;  // Those not yet opened.
  const Settings& settings_;
  Diagnostics& diagnostics_;
  std::optional<Reader> reader_;
  bool is_exhausted_ = true;  // No more is to be had from reader_ than it has buffered.
  std::forward_list<std::string> opened_paths_;  // What the next two are views of.
  std::string_view open_path_;
  std::string_view path_;
  bool is_chunk_ = false;
  uint64_t files_opened_ = 0;
  int64_t line_number_ = 0;
  uint64_t buffer_serial_ = 1;
};

}  // namespace pwb::sed
