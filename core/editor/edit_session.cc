#include "core/editor/edit_session.h"

#include <algorithm>
#include <utility>

#include "core/base/concat.h"
#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::editor {
namespace {

// A character and its combining marks are stepped over together.
size_t CharBefore(std::string_view text, size_t place) {
  while (place > 0) {
    const DecodedChar last = DecodeLastChar(text.substr(0, place));
    place -= last.size;
    if (DisplayWidth(last.code) != 0) break;
  }
  return place;
}

size_t CharAfter(std::string_view text, size_t place) {
  for (const size_t start = place; place < text.size();) {
    const DecodedChar next = DecodeChar(text.substr(place));
    if (place > start && DisplayWidth(next.code) != 0) break;
    place += next.size;
  }
  return place;
}

bool InWord(char c) { return IsWordChar(c) || !IsAscii(c); }
bool InArgument(char c) { return !IsSpace(c); }

size_t RunBefore(std::string_view text, size_t place, bool (*in_run)(char)) {
  while (place > 0 && !in_run(text[place - 1])) --place;
  while (place > 0 && in_run(text[place - 1])) --place;
  return place;
}

size_t WordAfter(std::string_view text, size_t place) {
  while (place < text.size() && !InWord(text[place])) ++place;
  while (place < text.size() && InWord(text[place])) ++place;
  return place;
}

bool IsKill(Action action) {
  return action == Action::kKillWordLeft || action == Action::kKillArgumentLeft ||
         action == Action::kKillWordRight || action == Action::kKillToHome ||
         action == Action::kKillToEnd;
}

}  // namespace

bool EditSession::Apply(const Key& key) {
  if (search_ && ContinueSearch(key)) return !search_ || !search_->failed;
  const EditedLine before = line_;
  const bool done = Edit(key);
  const bool still_typing = key.action == Action::kInsert && previous_ == Action::kInsert;
  if (line_.text != before.text && key.action != Action::kUndo && !still_typing)
    undo_.push_back(before);
  previous_ = key.action;
  return done;
}

bool EditSession::Edit(const Key& key) {
  const auto& [text, cursor] = line_;
  switch (key.action) {
    case Action::kInsert: ReplaceBeforeCursor(cursor, key.text); return true;
    case Action::kYank: ReplaceBeforeCursor(cursor, killed_); return true;
    case Action::kLeft: return MoveTo(CharBefore(text, cursor));
    case Action::kRight: return MoveTo(CharAfter(text, cursor));
    case Action::kWordLeft: return MoveTo(RunBefore(text, cursor, InWord));
    case Action::kWordRight: return MoveTo(WordAfter(text, cursor));
    case Action::kHome: MoveTo(0); return true;
    case Action::kEnd: MoveTo(text.size()); return true;
    case Action::kBackspace: return DeleteTo(CharBefore(text, cursor));
    case Action::kDelete:
    case Action::kDeleteOrEnd: return DeleteTo(CharAfter(text, cursor));
    case Action::kKillWordLeft: return KillTo(RunBefore(text, cursor, InWord));
    case Action::kKillArgumentLeft: return KillTo(RunBefore(text, cursor, InArgument));
    case Action::kKillWordRight: return KillTo(WordAfter(text, cursor));
    case Action::kKillToHome: return KillTo(0);
    case Action::kKillToEnd: return KillTo(text.size());
    case Action::kTranspose: return Transpose();
    case Action::kUndo: return Undo();
    case Action::kLastArgument: return InsertLastArgument();
    case Action::kOlder: return Recall(Direction::kOlder, 0);
    case Action::kNewer: return Recall(Direction::kNewer, 0);
    case Action::kOlderWithPrefix: return Recall(Direction::kOlder, cursor);
    case Action::kNewerWithPrefix: return Recall(Direction::kNewer, cursor);
    case Action::kSearchOlder: search_ = Search{Direction::kOlder, line_}; return true;
    case Action::kSearchNewer: search_ = Search{Direction::kNewer, line_}; return true;
    default: return key.action != Action::kNone;  // The rest are for the LineEditor.
  }
}

void EditSession::ReplaceBeforeCursor(size_t begin, std::string_view text) {
  line_.text.replace(begin, line_.cursor - begin, text);
  line_.cursor = begin + text.size();
}

bool EditSession::MoveTo(size_t place) {
  const bool moves = place != line_.cursor;
  line_.cursor = place;
  return moves;
}

bool EditSession::DeleteTo(size_t place) {
  const size_t begin = std::min(place, line_.cursor);
  line_.cursor = std::max(place, line_.cursor);
  if (begin == line_.cursor) return false;
  ReplaceBeforeCursor(begin, "");
  return true;
}

// Kills in a row gather into one piece of text.
bool EditSession::KillTo(size_t place) {
  if (place == line_.cursor) return true;
  if (!IsKill(previous_)) killed_.clear();
  if (place < line_.cursor) {
    killed_.insert(0, line_.text, place, line_.cursor - place);
  } else {
    killed_.append(line_.text, line_.cursor, place - line_.cursor);
  }
  return DeleteTo(place);
}

bool EditSession::Transpose() {
  auto& [text, cursor] = line_;
  const size_t end = CharAfter(text, cursor);
  const size_t middle = CharBefore(text, end);
  if (middle == 0) return false;
  std::rotate(&text[CharBefore(text, middle)], &text[middle], &text[end]);
  cursor = end;
  return true;
}

bool EditSession::Undo() {
  if (undo_.empty()) return false;
  line_ = std::move(undo_.back());
  undo_.pop_back();
  return true;
}

bool EditSession::InsertLastArgument() {
  if (history_.empty()) return false;
  const std::string_view last = TrimRight(history_.back());
  ReplaceBeforeCursor(line_.cursor, last.substr(RunBefore(last, last.size(), InArgument)));
  return true;
}

std::string_view EditSession::Entry(size_t index) const {
  if (index == recalled_) return line_.text;
  return index == history_.size() ? draft_ : history_[index];
}

void EditSession::Select(size_t index) {
  std::string text(Entry(index));
  if (recalled_ == history_.size()) draft_ = line_.text;
  recalled_ = index;
  line_.cursor = text.size();
  line_.text = std::move(text);
}

// In these loops an index that steps below 0 wraps to beyond the end.
bool EditSession::Recall(Direction direction, size_t prefix_size) {
  const std::string prefix = line_.text.substr(0, prefix_size);
  const int step = direction == Direction::kOlder ? -1 : 1;
  for (size_t index = recalled_ + step; index <= history_.size(); index += step) {
    if (!Entry(index).starts_with(prefix)) continue;
    Select(index);
    if (prefix_size > 0) MoveTo(prefix_size);
    return true;
  }
  return false;
}

bool EditSession::FindWanted(size_t first_index) {
  const int step = search_->direction == Direction::kOlder ? -1 : 1;
  for (size_t index = first_index; index <= history_.size(); index += step) {
    const size_t found = Entry(index).rfind(search_->wanted);
    if (found == std::string_view::npos) continue;
    Select(index);
    MoveTo(found);
    return true;
  }
  return false;
}

// Returns false for a key that ends the search and then has its usual meaning.
bool EditSession::ContinueSearch(const Key& key) {
  size_t first_index = recalled_;
  switch (key.action) {
    case Action::kInsert: search_->wanted += key.text; break;
    case Action::kBackspace:
      search_->wanted.resize(CharBefore(search_->wanted, search_->wanted.size()));
      break;
    case Action::kSearchOlder:
      search_->direction = Direction::kOlder;
      --first_index;
      break;
    case Action::kSearchNewer:
      search_->direction = Direction::kNewer;
      ++first_index;
      break;
    case Action::kAbort:
      Select(history_.size());
      line_ = std::move(search_->start);
      search_.reset();
      return true;
    default: search_.reset(); return false;
  }
  search_->failed = !FindWanted(first_index);
  return true;
}

std::string EditSession::status() const {
  if (!search_) return "";
  return Concat(search_->failed ? "failing " : "",
                search_->direction == Direction::kOlder ? "bck:" : "fwd:", search_->wanted);
}

}  // namespace pwb::editor
