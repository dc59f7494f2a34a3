// What an applet offers when Tab is pressed.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pwb::editor {

struct Candidate {
  std::string text;    // The whole word, quoted as it must be typed.
  std::string label;   // How it is listed.
  std::string suffix;  // Added once it is the only candidate: a blank, or a folder's slash.
};

struct Completions {
  size_t word_begin = 0;  // Candidates replace the line from here to the cursor.
  std::vector<Candidate> candidates;
};

// Is given the line up to the cursor.
using Completer = std::function<Completions(std::string_view)>;

// The only candidate with its suffix, or the whole characters that all begin with.
std::string CommonCompletion(std::span<const Candidate> candidates);

// The labels in columns, to be read downwards.
std::string ListCandidates(std::span<const Candidate> candidates, int window_width);

// The words of earlier lines, newest first, that begin as the last word of `typed` does.
Completions WordsOfHistory(std::string_view typed, std::span<const std::string> history);

// Offers the candidates one at a time, in a ring that also holds the word as it was typed.
class Menu {
 public:
  Menu(std::string_view typed, const Completions& offered);

  std::string_view Next();
  std::string_view Previous();

  bool is_empty() const { return words_.size() == 1; }
  size_t word_begin() const { return word_begin_; }

 private:
  size_t word_begin_;
  std::vector<std::string> words_;
  size_t shown_ = 0;
};

}  // namespace pwb::editor
