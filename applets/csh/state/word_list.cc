#include "applets/csh/state/word_list.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "core/base/check.h"

namespace pwb::csh {

// It may be only a piece of a word, so any `=` at its start is taken to begin a `=1`.
void Hazards::Examine(std::string_view text) {
  empty_word |= text.empty();
  separator |= kSeparators.OccursIn(text) || text == "(" || text == ")";
  pattern |= kPatternStarts.OccursIn(text) || text.starts_with('=');
}

const Hazards& WordList::hazards() {
  if (hazards_) return *hazards_;
  Hazards& found = hazards_.emplace();
  for (const std::string& word : words()) found.Examine(word);
  return found;
}

void WordList::Note(std::string_view text) {
  if (hazards_) hazards_->Examine(text);
}

// The strings are reused, so that a loop's assignments need not allocate.
void WordList::Replace(size_t count) {
  if (words_.size() != count) words_.resize(count);
  gap_ = 0;
  reversed_prefix_.clear();
  hazards_.reset();
}

bool WordList::Holds(std::string_view view) const {
  return std::ranges::any_of(
      words_, [view](const std::string& word) { return word.data() == view.data(); });
}

void WordList::Assign(std::string_view word) {
  PWB_CHECK(!Holds(word));
  Replace(1);
  words_[0] = word;
}

void WordList::Assign(Fields words) {
  PWB_CHECK(words.empty() || !Holds(words[0].text));
  Replace(words.size());
  for (size_t i = 0; i < words.size(); ++i) words_[i] = words[i].text;
}

void WordList::Assign(std::vector<std::string> words) {
  words_ = std::move(words);
  Replace(words_.size());
}

void WordList::AssignAt(size_t index, std::string_view word) {
  PWB_CHECK(index < size());
  reversed_prefix_.clear();
  words_[gap_ + index] = word;
  Note(word);
}

// The gap is closed only once it is larger than the list, so the words that were dropped pay for
// it.
void WordList::Keep(size_t first, size_t count) {
  PWB_CHECK(first + count <= size());
  JoinPrefix();
  gap_ += first;
  words_.resize(gap_ + count);
  if (gap_ <= count) return;
  words_.erase(words_.begin(), words_.begin() + gap_);
  gap_ = 0;
}

// A new gap is half the size of the list, so many words must come or go before the next move.
void WordList::Surround(Fields before, Fields after) {
  JoinPrefix();
  if (gap_ < before.size()) {
    const size_t added = before.size() + size() / 2;
    words_.insert(words_.begin(), added, {});
    gap_ += added;
  }
  gap_ -= before.size();
  for (size_t i = 0; i < before.size(); ++i) AssignAt(i, before[i].text);
  for (const Field& word : after) Note(words_.emplace_back(word.text));
}

void WordList::SurroundWord(std::string_view before, std::string_view after) {
  PWB_CHECK(size() == 1);
  reversed_prefix_.append(before.rbegin(), before.rend());
  words_.back() += after;
  if (!before.empty()) Note(before);
  if (!after.empty()) Note(after);
}

void WordList::JoinPrefix() const {
  if (reversed_prefix_.empty()) return;
  std::ranges::reverse(reversed_prefix_);
  words_.back().insert(0, reversed_prefix_);
  reversed_prefix_.clear();
}

}  // namespace pwb::csh
