// The lines of a run of files, as one stream.
#pragma once

#include <cstdint>
#include <forward_list>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "applets/sed/base/settings.h"
#include "core/base/cause.h"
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
    Text text;  // Valid until `before_reading` is next called.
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

  // For passing over whole lines in bulk.
  std::string_view buffered() const { return reader_ ? reader_->buffered() : Text(); }
  // It is never 0, and changes whenever the end of what is buffered does.
  uint64_t buffer_serial() const { return buffer_serial_; }
  void Skip(size_t bytes, int64_t lines);

  int64_t line_number() const { return line_number_; }
  std::string_view path() const { return path_; }  // Of the last line taken.

  void ReportUnreadable(const std::string& path, Cause cause);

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
  uint64_t buffer_serial_ = 1;
};

}  // namespace pwb::sed
