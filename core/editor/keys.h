// Turns the bytes that a terminal sends into editing commands. The sequences are those of ECMA-48
// and xterm, which every terminal in use speaks, so no terminfo is needed.
#pragma once

#include <functional>
#include <optional>
#include <string>

namespace pwb::editor {

enum class Action {
  kNone,
  kInsert,
  kAccept,
  kInterrupt,
  kSuspend,
  kEndOfInput,  // The terminal has gone.
  kAbort,
  kClearScreen,
  kComplete,
  kLeft,
  kRight,
  kWordLeft,
  kWordRight,
  kHome,
  kEnd,
  kBackspace,
  kDelete,
  kDeleteOrEnd,
  kKillWordLeft,
  kKillArgumentLeft,
  kKillWordRight,
  kKillToHome,
  kKillToEnd,
  kYank,
  kTranspose,
  kUndo,
  kOlder,
  kNewer,
  kOlderWithPrefix,
  kNewerWithPrefix,
  kSearchOlder,
  kSearchNewer,
  kLastArgument,
};

struct Key {
  Action action;
  std::string text{};  // For kInsert: one character.
};

// The next byte, or none at the end of input.
using ByteSource = std::function<std::optional<char>()>;

// Reads no byte beyond the key's own.
Key ReadKey(const ByteSource& next);

}  // namespace pwb::editor
