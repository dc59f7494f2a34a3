// The lines of a run of files, as one stream.
#pragma once

#include <forward_list>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "applets/sed/settings.h"
#include "core/lang/diagnostics.h"
#include "core/os/reader.h"

namespace pwb::sed {

// The operand itself, or with --follow-symlinks the file that it leads to. Throws if that is
// missing.
std::string FileNamedBy(const std::string& operand, const Settings& settings);

// A file that cannot be read is reported and passed over.
class Input {
 public:
  struct Line {
    std::string_view text;  // Valid until `before_reading` is next called.
    bool is_ended;
  };

  Input(std::span<const std::string> paths, const Settings& settings, Diagnostics& diagnostics)
      : paths_(paths), settings_(settings), diagnostics_(diagnostics) {}
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  // Leaves standard input at the first line not taken, if it can seek.
  ~Input();

  std::optional<Line> NextLine();
  // Reads ahead only if nothing is buffered.
  bool AtEnd() { return buffered().empty() && !Refill(); }

  // For passing over whole lines in bulk. Offsets count from the start of the stream.
  std::string_view buffered() const { return reader_ ? reader_->buffered() : Text(); }
  uint64_t offset() const { return offset_; }
  void Skip(size_t bytes, int64_t lines);

  int64_t line_number() const { return line_number_; }
  std::string_view path() const { return path_; }  // Of the last line taken.

  void ReportUnreadable(const std::string& path);  // The reason is errno.

  std::function<void()> before_reading;

 private:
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
  int64_t line_number_ = 0;
  uint64_t offset_ = 0;
};

}  // namespace pwb::sed
