// Reads lines at a terminal, with Emacs and arrow keys, history, search and completion.
//
//   bytes -> Key (keys.h) -> EditSession (edit_session.h) -> Display (display.h) -> bytes
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/editor/completion.h"

namespace pwb::editor {

struct LineRequest {
  std::string_view prompt;
  std::span<const std::string> history{};  // The oldest first, without newlines.
  Completer completer{};                   // Without one, Tab inserts itself.
  // Called before each wait for a key, and so after any caught signal. Whole lines that it returns
  // are shown above the line being edited.
  std::function<std::string()> take_news{};
  std::optional<std::chrono::seconds> idle_limit{};
};

struct LineResult {
  // kInterrupted is ^C, or a SIGINT or SIGHUP that NoteSignal caught, which stays noted.
  enum class Kind { kLine, kEndOfInput, kInterrupted, kIdle };

  Kind kind;
  std::string text{};  // Without a newline.
};

class LineEditor {
 public:
  // Whether both descriptors are terminals, of a kind that can move its cursor.
  static bool CanEdit(int input, int output);

  LineEditor(int input, int output) : input_(input), output_(output) {}

  // The terminal's modes are changed only during the call, and keys typed ahead of the next line
  // stay unread for whichever program reads next. The cursor ends on a fresh row, except at the
  // end of input.
  LineResult ReadLine(const LineRequest& request);

 private:
  int input_;
  int output_;
  std::string killed_;
};

}  // namespace pwb::editor
