#include "core/editor/recall.h"

#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::editor {

std::optional<bool> Recall::Apply(Action action) {
  const int again = search_.direction;
  switch (action) {
    case Action::kOlder: return Step(kOlder, 0);
    case Action::kNewer: return Step(kNewer, 0);
    case Action::kOlderWithPrefix: return Step(kOlder, buffer_.line().cursor);
    case Action::kNewerWithPrefix: return Step(kNewer, buffer_.line().cursor);
    case Action::kSearchOlder: return StartSearch(kOlder, false);
    case Action::kSearchNewer: return StartSearch(kNewer, false);
    case Action::kViSearchOlder: return StartSearch(kOlder, true);
    // Nothing is newer than the new line, and in most shells `/` searches back from there.
    case Action::kViSearchNewer:
      return StartSearch(recalled_ == history_.size() ? kOlder : kNewer, true);
    case Action::kViSearchAgain: return FindWanted(recalled_ + again, again);
    case Action::kViSearchAgainReversed: return FindWanted(recalled_ - again, -again);
    case Action::kLastArgument: return InsertLastArgument();
    default: return std::nullopt;
  }
}

bool Recall::InsertLastArgument() {
  if (history_.empty()) return false;
  const std::string_view last = TrimRight(history_.back());
  const size_t begin = Destination(Action::kViArgumentLeft, last, last.size(), "").value_or(0);
  buffer_.ReplaceTo(buffer_.line().cursor, last.substr(begin));
  return true;
}

std::string_view Recall::Entry(size_t index) const {
  if (index == recalled_) return buffer_.line().text;
  return index == history_.size() ? draft_ : history_[index];
}

void Recall::Select(size_t index) {
  const std::string text(Entry(index));
  if (recalled_ == history_.size()) draft_ = buffer_.line().text;
  recalled_ = index;
  buffer_.Assign({text, text.size()});
}

// In these loops an index that steps below 0 wraps to beyond the end.
bool Recall::Step(Direction direction, size_t prefix_size) {
  const std::string prefix = buffer_.line().text.substr(0, prefix_size);
  const int step = direction;
  for (size_t index = recalled_ + step; index <= history_.size(); index += step) {
    if (!Entry(index).starts_with(prefix)) continue;
    Select(index);
    if (prefix_size > 0) buffer_.MoveTo(prefix_size);
    return true;
  }
  return false;
}

bool Recall::FindWanted(size_t first_index, int step) {
  for (size_t index = first_index; index <= history_.size(); index += step) {
    const size_t found = Entry(index).rfind(search_.wanted);
    if (found == std::string_view::npos) continue;
    Select(index);
    buffer_.MoveTo(found);
    return true;
  }
  return false;
}

bool Recall::StartSearch(Direction direction, bool is_vi) {
  search_ = {direction, buffer_.line(), is_vi};
  is_searching_ = true;
  return true;
}

std::optional<bool> Recall::ContinueSearch(const Key& key) {
  size_t first_index = recalled_;
  switch (key.action) {
    case Action::kInsert: search_.wanted += key.text; break;
    case Action::kBackspace:
      search_.wanted.resize(CharBefore(search_.wanted, search_.wanted.size()));
      break;
    case Action::kSearchOlder:
      search_.direction = kOlder;
      --first_index;
      break;
    case Action::kSearchNewer:
      search_.direction = kNewer;
      ++first_index;
      break;
    case Action::kAbort:
      Select(history_.size());
      buffer_.Assign(search_.start);
      is_searching_ = false;
      return true;
    default:
      is_searching_ = false;
      if (search_.is_vi && key.action == Action::kAccept) return true;
      return std::nullopt;
  }
  search_.failed = !FindWanted(first_index, search_.direction);
  return !search_.failed;
}

std::string Recall::status() const {
  if (!is_searching_) return "";
  return Concat(search_.failed ? "failing " : "",
                search_.direction == kOlder ? "bck:" : "fwd:", search_.wanted);
}

}  // namespace pwb::editor
