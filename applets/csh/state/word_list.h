// The value of a shell variable. Changing either of its ends, or either end of a lone word, takes
// time in proportion to the change and not to the value.
//
// - The words lie in a vector behind a gap, which dropping words widens and prepending fills.
// - Text that is put before a word is gathered backwards, and joins the word when that is read.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/base/field.h"

namespace pwb::csh {

// What in some words would make substitution change them.
struct Hazards {
  void Examine(std::string_view text);

  bool empty_word = false;
  bool separator = false;  // A blank, or a word that is a parenthesis.
  bool pattern = false;
};

class WordList {
 public:
  size_t size() const { return words_.size() - gap_; }
  std::span<const std::string> words() const {
    if (!reversed_prefix_.empty()) [[unlikely]]
      JoinPrefix();
    return std::span(words_).subspan(gap_);
  }
  // The words are examined once, and after that only what is added. So a hazard may be that of a
  // word that is gone, until the next Assign.
  const Hazards& hazards();

  // None of these may be given a view of the list's own words.
  void Assign(std::string_view word);
  void Assign(Fields words);
  void Assign(std::vector<std::string> words);
  void AssignAt(size_t index, std::string_view word);  // From 0, and in range.
  // Drops all but `count` words from `first` on.
  void Keep(size_t first, size_t count);
  void Surround(Fields before, Fields after);
  // The list must have just one word.
  void SurroundWord(std::string_view before, std::string_view after);

 private:
  void Replace(size_t count);
  void JoinPrefix() const;
  void Note(std::string_view text);
  bool Holds(std::string_view view) const;

  mutable std::vector<std::string> words_;
  size_t gap_ = 0;                       // So many at the front are not in the list.
  mutable std::string reversed_prefix_;  // Of the only word.
  std::optional<Hazards> hazards_;
};

}  // namespace pwb::csh
