// The text of a line, and the changes from which every editing command is made.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/editor/motions.h"

namespace pwb::editor {

// A method that returns false could do nothing.
class LineBuffer {
 public:
  // `killed` is what a yank brings back, and outlasts the line.
  LineBuffer(std::string& killed, std::string_view word_chars)
      : killed_(killed), word_chars_(word_chars) {}

  const EditedLine& line() const { return line_; }
  void Assign(EditedLine line) { line_ = std::move(line); }

  // Where `count` of a motion lead from the cursor; none for any other action.
  std::optional<size_t> After(Action motion, int count = 1) const;
  bool MoveTo(size_t place);

  // Replaces the text between the cursor and `place`, and leaves the cursor after the new text.
  void ReplaceTo(size_t place, std::string_view text);
  bool DeleteTo(size_t place);
  // Inserts, or in overwrite mode replaces one character.
  void Type(std::string_view character);
  bool Transpose();
  // For kUpcaseWord, kDowncaseWord, kCapitalizeWord and kToggleCase. Only ASCII letters change.
  bool ChangeCase(Action how);

  // Kills gather into one piece of text until EndKills.
  void CopyTo(size_t place);
  bool KillTo(size_t place);
  void EndKills() { kills_gather_ = false; }
  void Yank() { ReplaceTo(line_.cursor, killed_); }

  void SetMark() { mark_ = line_.cursor; }
  size_t mark() const;

  bool overwrites() const { return overwrites_; }
  void set_overwrites(bool overwrites) { overwrites_ = overwrites; }

 private:
  EditedLine line_;
  std::string& killed_;
  std::string_view word_chars_;
  size_t mark_ = 0;  // It does not follow the text as that changes.
  bool kills_gather_ = false;
  bool overwrites_ = false;
};

}  // namespace pwb::editor
