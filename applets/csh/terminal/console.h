// The lines of an interactive shell: prompts, editing, history substitution and the history list.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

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
  struct Typed {
    std::string text;
    bool is_errand = false;  // A key asked for it, so it is run as it is, and is no event.
  };

  void PrepareForCommand();
  void RunPeriodicIfDue();
  std::string FormatPromptIn(std::string_view variable, std::string_view subject) const;
  std::string PromptFor(const LineNeed& need) const;
  std::string RightPromptFor(const LineNeed& need) const;
  bool UsesEditor() const;
  std::optional<Typed> ReadTyped(const LineNeed& need);
  editor::LineResult RunEditor(const LineNeed& need);
  std::optional<Typed> Edit(const LineNeed& need);
  std::optional<Typed> ReadContinued(const LineNeed& need);
  std::string Substitute(std::string typed, const LineNeed& need);
  std::string OfferCorrection(const std::string& line);

  Shell& shell_;
  DescriptorInput input_;
  editor::LineEditor editor_;
  bool input_is_file_;
  bool editor_ended_row_ = false;
  std::string previous_line_;                              // For `$_`.
  std::optional<std::chrono::nanoseconds> last_periodic_;  // By the steady clock.
  HistoryMemory memory_;
  MailWatch mail_;
};

}  // namespace pwb::csh
