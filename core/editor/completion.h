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

}  // namespace pwb::editor
