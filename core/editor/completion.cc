#include "core/editor/completion.h"

#include <algorithm>

#include "core/editor/display.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::editor {

std::string CommonCompletion(std::span<const Candidate> candidates) {
  const std::string& first = candidates.front().text;
  if (candidates.size() == 1) return first + candidates.front().suffix;
  size_t size = first.size();
  for (const Candidate& other : candidates) {
    size = std::min<size_t>(size, std::ranges::mismatch(first, other.text).in1 - first.begin());
  }
  while (size > 0 && IsContinuationByte(first[size])) --size;
  return first.substr(0, size);
}

std::string ListCandidates(std::span<const Candidate> candidates, int window_width) {
  constexpr int kGap = 2;
  std::vector<Glyphs> labels;
  int column_width = 1;
  for (const Candidate& candidate : candidates) {
    labels.push_back(MakeVisible(candidate.label));
    column_width = std::max(column_width, labels.back().width + kGap);
  }
  const size_t columns = std::max(1, window_width / column_width);
  const size_t rows = (labels.size() + columns - 1) / columns;
  std::string listing;
  for (size_t row = 0; row < rows; ++row) {
    for (size_t i = row; i < labels.size(); i += rows) {
      listing += labels[i].bytes;
      if (i + rows < labels.size()) listing.append(column_width - labels[i].width, ' ');
    }
    listing += '\n';
  }
  return listing;
}

Completions WordsOfHistory(std::string_view typed, std::span<const std::string> history) {
  Completions found{.word_begin = typed.find_last_of(" \t") + 1, .candidates = {}};
  const std::string_view start = typed.substr(found.word_begin);
  for (size_t index = history.size(); index-- > 0;) {
    std::vector<std::string_view> words = SplitWords(history[index]);
    std::ranges::reverse(words);
    for (const std::string_view word : words) {
      const bool is_new = word != start && word.starts_with(start) &&
                          std::ranges::count(found.candidates, word, &Candidate::text) == 0;
      if (is_new) found.candidates.push_back({std::string(word), std::string(word), ""});
    }
  }
  return found;
}

Menu::Menu(std::string_view typed, const Completions& offered) : word_begin_(offered.word_begin) {
  words_.emplace_back(typed.substr(word_begin_));
  for (const Candidate& candidate : offered.candidates) words_.push_back(candidate.text);
}

std::string_view Menu::Next() {
  shown_ = (shown_ + 1) % words_.size();
  return words_[shown_];
}

std::string_view Menu::Previous() {
  shown_ = (shown_ + words_.size() - 1) % words_.size();
  return words_[shown_];
}

}  // namespace pwb::editor
