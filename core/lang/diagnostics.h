#pragma once

#include <string>
#include <string_view>

#include "core/base/error.h"
#include "core/os/writer.h"

namespace pwb {

// The source line and a caret under the column, or nothing if the position has no column. A long
// line is cut to the part around the caret, and a pasted look-alike character on it is named,
// unless `message` names it.
std::string FormatExcerpt(const Position& position, std::string_view message);

// "program: file:line: message", the excerpt and a newline. Absent parts are left out.
std::string FormatDiagnostic(std::string_view program, const Position& position,
                             std::string_view message);

// Writes messages to standard error, each in one piece and after the output that preceded it.
class Diagnostics {
 public:
  Diagnostics(std::string_view program, Writer& out) : program_(program), out_(out) {}

  void Report(const Error& error);
  void Warn(const Position& position, std::string_view message);
  // For a message whose exact form other programs parse. The text includes its newline.
  void Write(std::string_view text);

  int error_count() const { return error_count_; }

 private:
  std::string_view program_;
  Writer& out_;
  int error_count_ = 0;
};

}  // namespace pwb
