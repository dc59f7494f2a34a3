// vi's commands. One may take several keys: an operator (`d` or `c`), then a motion, then the
// character that the motion looks for. What has been given so far waits here.
#pragma once

#include <optional>

#include "core/editor/keys.h"
#include "core/editor/line_buffer.h"

namespace pwb::editor {

class ViMode {
 public:
  explicit ViMode(LineBuffer& buffer) : buffer_(buffer) {}

  // Whether the key could do anything; none if it means to vi what it means to Emacs.
  std::optional<bool> Apply(const Key& key, int count);
  // Call this after every key: in command mode the cursor is on a character, not after the last.
  void SettleCursor();

  // The layer in which the next key is looked up.
  Layer layer() const {
    return is_commanding_ && awaiting_character_ == Action::kNone ? Layer::kCommand
                                                                  : Layer::kTyping;
  }

 private:
  struct Find {
    Action how = Action::kNone;
    std::string character{};
  };

  std::optional<bool> Command(Action action, int count);
  bool TakeCharacter(const Key& key);
  bool ReplaceCharacters(std::string_view character, int count);
  bool Seek(Action how, int count);
  bool Operate(Action kind, Action motion, int count);
  bool Reach(size_t place, Action motion);
  bool StartTyping(Action motion);

  LineBuffer& buffer_;
  bool is_commanding_ = false;
  Action operator_ = Action::kNone;
  Action awaiting_character_ = Action::kNone;
  int count_so_far_ = 1;  // `2d3w` deletes six words.
  Find last_find_;
};

}  // namespace pwb::editor
