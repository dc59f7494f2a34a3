// One line being edited: what each key does to it. It knows nothing of terminals.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/editor/keys.h"
#include "core/editor/line_buffer.h"
#include "core/editor/recall.h"
#include "core/editor/vi_mode.h"

namespace pwb::editor {

struct Habits {
  std::string_view word_chars = "_";  // Those beside letters and digits.
  bool overwrites = false;            // At the start of each line.
};

class EditSession {
 public:
  enum class Outcome {
    kDone,
    kRefused,   // The key could do nothing, which calls for the bell.
    kPassedOn,  // It is about more than the line: it accepts it, say, or completes a word.
  };

  // `history` has the oldest line first. `killed` is what ^Y brings back, and outlasts the line.
  EditSession(std::span<const std::string> history, std::string& killed, const Habits& habits = {});
  EditSession(const EditSession&) = delete;
  EditSession& operator=(const EditSession&) = delete;

  Outcome Apply(const Key& key);
  // A change from outside, which can be undone as a key's can.
  void Replace(EditedLine line);

  const EditedLine& line() const { return buffer_.line(); }
  // The layer in which the next key is looked up.
  Layer layer() const { return recall_.is_searching() ? Layer::kTyping : vi_.layer(); }
  // What is shown below the line during a search; otherwise empty.
  std::string status() const { return recall_.status(); }

 private:
  bool AddToCount(const Key& key);
  std::optional<bool> Perform(const Key& key, int count);
  std::optional<bool> Edit(const Key& key);
  std::optional<bool> Kill(Action action);
  bool Undo();

  LineBuffer buffer_;
  Recall recall_;
  ViMode vi_;
  std::vector<EditedLine> undo_;
  int count_ = 0;  // How often the next key is to act; 0 if that has not been said.
  Action previous_ = Action::kNone;
};

}  // namespace pwb::editor
