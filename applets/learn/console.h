// The student's side of the dialogue.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/learn/job.h"
#include "core/base/error.h"
#include "core/editor/line_editor.h"
#include "core/os/writer.h"

namespace pwb::learn {

// Thrown when the student types `bye`, or the input ends.
struct Goodbye : Jump {};

// Lines come without their line ends. Nothing after a line is read: that may be meant for the
// command that the line starts.
class Console {
 public:
  explicit Console(Writer& out);

  Writer& out() { return out_; }

  // At a terminal, the line is edited and remembered. ^C starts it again.
  std::string Ask(std::string_view prompt);
  // For a line that goes to `job`, which has the screen meanwhile: no prompt and no editing.
  std::string ReadBeside(Job& job);

 private:
  std::string ReadEdited(std::string_view prompt);
  std::string ReadPlain(std::string_view prompt, Job* job);

  Writer& out_;
  std::optional<editor::LineEditor> editor_;
  std::vector<std::string> history_;
};

}  // namespace pwb::learn
