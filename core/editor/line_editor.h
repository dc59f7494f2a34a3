// Reads lines at a terminal, with Emacs or vi keys, history, search and completion.
//
//   bytes -> Key (keys.h, keymap.h) -> EditSession (edit_session.h) -> Display (display.h) -> bytes
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/editor/completion.h"
#include "core/editor/edit_session.h"
#include "core/editor/keymap.h"
#include "core/editor/keys.h"

namespace pwb::editor {

enum class Bell { kAudible, kVisible, kSilent };

struct LineRequest {
  std::string_view prompt;
  std::string_view right_prompt{};         // Shown while the text leaves room for it.
  std::span<const std::string> history{};  // The oldest first, without newlines.
  const Keymap* keymap = nullptr;          // By default the editor's own.
  Habits habits{};
  Bell bell = Bell::kAudible;
  Completer completer{};  // Without one, Tab inserts itself.
  // Does kExpandHistory, kExpandGlob, kExpandVariables, kSpellWord or kSpellLine to the line, and
  // returns false if it cannot. It is also given kComplete, before a word is completed.
  std::function<bool(Action, EditedLine&)> rewrite{};
  // Called before each wait for a key, and so after any caught signal. Whole lines that it returns
  // are shown above the line being edited.
  std::function<std::string()> take_news{};
  std::optional<std::chrono::seconds> idle_limit{};
  // Whether a key of kind kErrand is returned; otherwise it rings the bell.
  bool takes_errands = false;
};

struct LineResult {
  // kInterrupted is ^C, or a SIGINT or SIGHUP that NoteSignal caught, which stays noted. kErrand is
  // a key that asks the applet to run something; the next call goes on with the same line.
  enum class Kind { kLine, kEndOfInput, kInterrupted, kIdle, kErrand };

  Kind kind;
  std::string text{};  // The line, without a newline; for kRunCommand, the command.
  Action errand =
      Action::kNone;  // kRunCommand, kDescribeCommand, kHelpForCommand or kResumeEditor.
};

class LineEditor {
 public:
  // Whether both descriptors are terminals, of a kind that can move its cursor.
  static bool CanEdit(int input, int output);

  LineEditor(int input, int output, Style style = Style::kEmacs);

  // The terminal's modes are changed only during the call, and keys typed ahead of the next line
  // stay unread for whichever program reads next. The cursor ends on a fresh row, except at the
  // end of input.
  LineResult ReadLine(const LineRequest& request);
  // The next call starts with this line in place of an empty one.
  void Preload(EditedLine line) { preloaded_ = std::move(line); }

 private:
  class Dialogue;

  int input_;
  int output_;
  Style style_;
  std::optional<Keymap> own_keymap_;
  KeyReader keys_;
  std::string killed_;
  EditedLine preloaded_;
};

// Shows the question and waits for one byte, which is not echoed. ^C is a byte like any other. None
// at the end of input.
std::optional<char> AskForKey(int input, int output, std::string_view question);

}  // namespace pwb::editor
