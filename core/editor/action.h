// What a key can do, and the names by which a user binds it, which are tcsh's.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace pwb::editor {

enum class Action : uint8_t {
  kNone,
  kInsert,
  kQuoteNext,
  kAccept,
  kInterrupt,
  kSuspend,
  kEndOfInput,
  kAbort,
  kClearScreen,
  kRedisplay,
  kToggleOverwrite,
  kCountDigit,
  kCountTimesFour,

  kLeft,
  kRight,
  kWordLeft,
  kWordRight,
  kHome,
  kEnd,
  kSetMark,
  kSwapWithMark,

  kBackspace,
  kDelete,
  kDeleteOrEnd,
  kDeleteOrList,
  kDeleteListOrEnd,
  kKillWordLeft,
  kKillArgumentLeft,
  kKillWordRight,
  kKillToHome,
  kKillToEnd,
  kKillLine,
  kKillToMark,
  kCopyToMark,
  kYank,
  kTranspose,
  kUpcaseWord,
  kDowncaseWord,
  kCapitalizeWord,
  kToggleCase,
  kUndo,
  kCopyArgument,
  kLastArgument,

  kOlder,
  kNewer,
  kOlderWithPrefix,
  kNewerWithPrefix,
  kSearchOlder,
  kSearchNewer,

  kComplete,
  kNextCandidate,
  kPreviousCandidate,
  kCompleteFromHistory,
  kList,
  kListOrEnd,

  // The applet does these, through LineRequest::rewrite.
  kExpandHistory,
  kExpandHistoryAndSpace,
  kExpandGlob,
  kExpandVariables,
  kSpellWord,
  kSpellLine,

  // ReadLine returns these to the applet, and keeps the line for its next call.
  kDescribeCommand,
  kHelpForCommand,
  kResumeEditor,

  kViCommandMode,
  kViInsert,
  kViInsertAtHome,
  kViAdd,
  kViAddAtEnd,
  kViReplaceMode,
  kViReplaceChar,
  kViDelete,
  kViChange,
  kViChangeToEnd,
  kViChangeChar,
  kViChangeLine,
  kViPut,
  kViZero,
  kViNextWord,
  kViWordLeft,
  kViWordEnd,
  kViNextArgument,
  kViArgumentLeft,
  kViArgumentEnd,
  kViFindRight,
  kViFindLeft,
  kViTillRight,
  kViTillLeft,
  kViFindAgain,
  kViFindAgainReversed,
  kViSearchOlder,
  kViSearchNewer,
  kViSearchAgain,
  kViSearchAgainReversed,

  // These have no names, but the text of their Binding.
  kTypeText,    // It is read as if it had been typed.
  kRunCommand,  // ReadLine returns it, and keeps the line for its next call.
};

std::optional<Action> ActionNamed(std::string_view name);
// Empty for the two that have none.
std::string_view NameOf(Action action);
// With their synonyms, sorted.
std::vector<std::string_view> ActionNames();

}  // namespace pwb::editor
