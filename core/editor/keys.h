// Turns the bytes that a terminal sends into editing commands.
//
// The longest bound sequence wins. Where a bound one is also the start of a longer one, as vi's
// Escape is of the arrow keys, the rest is awaited only briefly; bytes that lead nowhere are read
// again as the next key. A control sequence that has no binding is passed over whole.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/editor/keymap.h"

namespace pwb::editor {

struct Key {
  Action action;
  // For kInsert one character, for kRunCommand the command, and otherwise the key's last byte.
  std::string text{};
};

enum class Wait : bool { kForever, kBriefly };

// The next byte; none at the end of input, or after a brief wait.
using ByteSource = std::function<std::optional<char>(Wait)>;

class KeyReader {
 public:
  explicit KeyReader(ByteSource source) : source_(std::move(source)) {}

  // It gives neither kQuoteNext nor kTypeText, which it does itself.
  Key Read(const Keymap& keymap, Layer layer);
  bool has_unread() const { return !unread_.empty(); }

 private:
  std::optional<char> Next(Wait wait);
  std::string ReadSequence(const Keymap& keymap, Layer layer);
  Key ReadCharacter(char lead);

  ByteSource source_;
  std::string unread_;
  int texts_typed_ = 0;  // By bindings, since a byte last came from the source.
};

}  // namespace pwb::editor
