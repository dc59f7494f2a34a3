#include "core/editor/action.h"

#include <algorithm>

#include "core/base/sort.h"

namespace pwb::editor {
namespace {

struct NamedAction {
  Action action;
  const char* name;
};

// A synonym follows the usual name.
constexpr NamedAction kNamedActions[] = {
    {Action::kNone, "undefined-key"},
    {Action::kInsert, "self-insert-command"},
    {Action::kInsert, "digit"},
    {Action::kQuoteNext, "quoted-insert"},
    {Action::kAccept, "newline"},
    {Action::kInterrupt, "tty-sigintr"},
    {Action::kSuspend, "tty-sigtsusp"},
    {Action::kEndOfInput, "end-of-file"},
    {Action::kAbort, "keyboard-quit"},
    {Action::kClearScreen, "clear-screen"},
    {Action::kRedisplay, "redisplay"},
    {Action::kToggleOverwrite, "overwrite-mode"},
    {Action::kCountDigit, "digit-argument"},
    {Action::kCountTimesFour, "universal-argument"},
    {Action::kLeft, "backward-char"},
    {Action::kRight, "forward-char"},
    {Action::kWordLeft, "backward-word"},
    {Action::kWordRight, "forward-word"},
    {Action::kHome, "beginning-of-line"},
    {Action::kEnd, "end-of-line"},
    {Action::kSetMark, "set-mark-command"},
    {Action::kSwapWithMark, "exchange-point-and-mark"},
    {Action::kBackspace, "backward-delete-char"},
    {Action::kBackspace, "vi-delprev"},
    {Action::kDelete, "delete-char"},
    {Action::kDeleteOrEnd, "delete-char-or-eof"},
    {Action::kDeleteOrList, "delete-char-or-list"},
    {Action::kDeleteListOrEnd, "delete-char-or-list-or-eof"},
    {Action::kKillWordLeft, "backward-delete-word"},
    {Action::kKillArgumentLeft, "backward-delete-argument"},
    {Action::kKillWordRight, "delete-word"},
    {Action::kKillToHome, "backward-kill-line"},
    {Action::kKillToEnd, "kill-line"},
    {Action::kKillLine, "kill-whole-line"},
    {Action::kKillToMark, "kill-region"},
    {Action::kCopyToMark, "copy-region-as-kill"},
    {Action::kYank, "yank"},
    {Action::kTranspose, "transpose-chars"},
    {Action::kUpcaseWord, "upcase-word"},
    {Action::kDowncaseWord, "downcase-word"},
    {Action::kCapitalizeWord, "capitalize-word"},
    {Action::kToggleCase, "change-case"},
    {Action::kToggleCase, "vi-chg-case"},
    {Action::kUndo, "undo"},
    {Action::kUndo, "vi-undo"},
    {Action::kCopyArgument, "copy-prev-word"},
    {Action::kLastArgument, "insert-last-word"},
    {Action::kOlder, "up-history"},
    {Action::kNewer, "down-history"},
    {Action::kOlderWithPrefix, "history-search-backward"},
    {Action::kNewerWithPrefix, "history-search-forward"},
    {Action::kSearchOlder, "i-search-back"},
    {Action::kSearchNewer, "i-search-fwd"},
    {Action::kComplete, "complete-word"},
    {Action::kNextCandidate, "complete-word-fwd"},
    {Action::kPreviousCandidate, "complete-word-back"},
    {Action::kCompleteFromHistory, "dabbrev-expand"},
    {Action::kList, "list-choices"},
    {Action::kListOrEnd, "list-or-eof"},
    {Action::kExpandHistory, "expand-history"},
    {Action::kExpandHistoryAndSpace, "magic-space"},
    {Action::kExpandGlob, "expand-glob"},
    {Action::kExpandVariables, "expand-variables"},
    {Action::kSpellWord, "spell-word"},
    {Action::kSpellLine, "spell-line"},
    {Action::kDescribeCommand, "which-command"},
    {Action::kHelpForCommand, "run-help"},
    {Action::kResumeEditor, "run-fg-editor"},
    {Action::kViCommandMode, "vi-cmd-mode"},
    {Action::kViInsert, "vi-insert"},
    {Action::kViInsertAtHome, "vi-insert-at-bol"},
    {Action::kViAdd, "vi-add"},
    {Action::kViAddAtEnd, "vi-add-at-eol"},
    {Action::kViReplaceMode, "vi-replace-mode"},
    {Action::kViReplaceChar, "vi-replace-char"},
    {Action::kViDelete, "vi-delmeta"},
    {Action::kViChange, "vi-chg-meta"},
    {Action::kViChangeToEnd, "change-till-end-of-line"},
    {Action::kViChangeToEnd, "vi-chg-to-eol"},
    {Action::kViChangeChar, "vi-substitute-char"},
    {Action::kViChangeLine, "vi-substitute-line"},
    {Action::kViPut, "vi-put"},
    {Action::kViZero, "vi-zero"},
    {Action::kViNextWord, "vi-beginning-of-next-word"},
    {Action::kViWordLeft, "vi-beginning-of-word"},
    {Action::kViWordEnd, "vi-eword"},
    {Action::kViNextArgument, "vi-word-fwd"},
    {Action::kViArgumentLeft, "vi-word-back"},
    {Action::kViArgumentEnd, "vi-endword"},
    {Action::kViFindRight, "vi-char-fwd"},
    {Action::kViFindLeft, "vi-char-back"},
    {Action::kViTillRight, "vi-charto-fwd"},
    {Action::kViTillLeft, "vi-charto-back"},
    {Action::kViFindAgain, "vi-repeat-char-fwd"},
    {Action::kViFindAgainReversed, "vi-repeat-char-back"},
    {Action::kViSearchOlder, "vi-search-back"},
    {Action::kViSearchNewer, "vi-search-fwd"},
    {Action::kViSearchAgain, "vi-repeat-search-fwd"},
    {Action::kViSearchAgainReversed, "vi-repeat-search-back"},
};

}  // namespace

std::optional<Action> ActionNamed(std::string_view name) {
  for (const NamedAction& row : kNamedActions) {
    if (row.name == name) return row.action;
  }
  return std::nullopt;
}

std::string_view NameOf(Action action) {
  for (const NamedAction& row : kNamedActions) {
    if (row.action == action) return row.name;
  }
  return "";
}

std::vector<std::string_view> ActionNames() {
  std::vector<std::string_view> names;
  for (const NamedAction& row : kNamedActions) names.emplace_back(row.name);
  SortCompactly(names);
  return names;
}

}  // namespace pwb::editor
