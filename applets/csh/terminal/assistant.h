// What the line editor asks of the shell while a line is being typed.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "applets/csh/run/shell.h"
#include "applets/csh/syntax/history_substitution.h"
#include "core/editor/line_editor.h"

namespace pwb::csh {

// One for each line. Its methods are the hooks of editor::LineRequest.
class Assistant {
 public:
  Assistant(Shell& shell, HistoryMemory memory) : shell_(shell), memory_(std::move(memory)) {}

  bool Rewrite(editor::Action action, editor::EditedLine& line);
  editor::Completions Complete(std::string_view line);
  std::string TakeNews();

 private:
  // The editor announces a Tab through Rewrite. Any other call of Complete is for a list or a menu.
  enum class Purpose { kList, kTab, kTabThatIsSpent };

  std::string Rewritten(editor::Action action, const std::string& text);
  std::string PrepareForTab(std::string text);
  editor::Completions CompleteForTab(std::string_view line);
  bool MayList(std::string_view line, const editor::Completions& offered);

  Shell& shell_;
  HistoryMemory memory_;  // A copy, since the line may never be run.
  Purpose purpose_ = Purpose::kList;
  std::string news_;
  std::optional<std::string> warned_line_;  // Whose list was held back as too long.
};

// The command line that does what a key has asked for.
std::string CommandForErrand(Shell& shell, const editor::LineResult& errand);

}  // namespace pwb::csh
