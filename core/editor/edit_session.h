// One line being edited: what each key does to it. It knows nothing of terminals.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/editor/keys.h"

namespace pwb::editor {

struct EditedLine {
  std::string text;
  size_t cursor = 0;  // A byte offset, never within a character or before a combining mark.
};

class EditSession {
 public:
  // `history` has the oldest line first. `killed` is what ^Y brings back, and outlasts the line.
  EditSession(std::span<const std::string> history, std::string& killed)
      : history_(history), killed_(killed), recalled_(history.size()) {}

  // Returns false, for the bell, if the key could do nothing.
  bool Apply(const Key& key);
  // Replaces the text from `begin` to the cursor.
  void ReplaceBeforeCursor(size_t begin, std::string_view text);

  const EditedLine& line() const { return line_; }
  // What is shown below the line during a search; otherwise empty.
  std::string status() const;

 private:
  enum class Direction { kOlder, kNewer };
  struct Search {
    Direction direction;
    EditedLine start;
    std::string wanted{};
    bool failed = false;
  };

  bool Edit(const Key& key);
  bool MoveTo(size_t place);
  bool DeleteTo(size_t place);
  bool KillTo(size_t place);
  bool Transpose();
  bool Undo();
  bool InsertLastArgument();
  bool Recall(Direction direction, size_t prefix_size);
  bool ContinueSearch(const Key& key);
  bool FindWanted(size_t first_index);
  void Select(size_t index);
  std::string_view Entry(size_t index) const;

  std::span<const std::string> history_;
  std::string& killed_;
  EditedLine line_;
  size_t recalled_;    // The index of the line in history_; one past the end for the new line.
  std::string draft_;  // The new line, while an old one is shown.
  std::optional<Search> search_;
  std::vector<EditedLine> undo_;
  Action previous_ = Action::kNone;
};

}  // namespace pwb::editor
