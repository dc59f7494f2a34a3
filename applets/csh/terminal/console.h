// The lines of an interactive shell: prompts, editing, history substitution and the history list.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/csh/run/shell.h"
#include "applets/csh/syntax/history_substitution.h"
#include "applets/csh/terminal/input.h"
#include "applets/csh/terminal/mail.h"
#include "core/editor/line_editor.h"

namespace pwb::csh {

class Console : public LineSource {
 public:
  explicit Console(Shell& shell);

  std::optional<std::string> Read(const LineNeed& need) override;

  // Whether the cursor is after the terminal's echo of ^C, rather than on a fresh row.
  bool NeedsFreshRow() {
    const bool is_fresh = editor_ended_row_;
    editor_ended_row_ = false;
    return !is_fresh;
  }

 private:
  void PrepareForCommand();
  std::string PromptFor(const LineNeed& need) const;
  bool UsesEditor() const;
  std::optional<std::string> ReadTyped(const LineNeed& need);
  std::optional<std::string> Edit(const std::string& prompt);
  std::optional<std::string> ReadContinued(const LineNeed& need);
  std::string Substitute(const std::string& typed);

  Shell& shell_;
  DescriptorInput input_;
  editor::LineEditor editor_;
  bool input_is_file_;
  bool editor_ended_row_ = false;
  std::string previous_line_;  // For `$_`.
  HistoryMemory memory_;
  MailWatch mail_;
};

}  // namespace pwb::csh
