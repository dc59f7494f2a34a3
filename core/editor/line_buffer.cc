#include "core/editor/line_buffer.h"

#include <algorithm>
#include <utility>

#include "core/text/strings.h"

namespace pwb::editor {

std::optional<size_t> LineBuffer::After(Action motion, int count) const {
  std::optional<size_t> place = line_.cursor;
  for (int i = 0; i < count && place; ++i)
    place = Destination(motion, line_.text, *place, word_chars_);
  return place;
}

bool LineBuffer::MoveTo(size_t place) { return std::exchange(line_.cursor, place) != place; }

void LineBuffer::ReplaceTo(size_t place, std::string_view text) {
  const size_t begin = std::min(place, line_.cursor);
  line_.text.replace(begin, std::max(place, line_.cursor) - begin, text);
  line_.cursor = begin + text.size();
}

bool LineBuffer::DeleteTo(size_t place) {
  if (place == line_.cursor) return false;
  ReplaceTo(place, "");
  return true;
}

void LineBuffer::Type(std::string_view character) {
  ReplaceTo(overwrites_ ? CharAfter(line_.text, line_.cursor) : line_.cursor, character);
}

bool LineBuffer::Transpose() {
  auto& [text, cursor] = line_;
  const size_t end = CharAfter(text, cursor);
  const size_t middle = CharBefore(text, end);
  if (middle == 0) return false;
  std::rotate(&text[CharBefore(text, middle)], &text[middle], &text[end]);
  cursor = end;
  return true;
}

bool LineBuffer::ChangeCase(Action how) {
  const Action extent = how == Action::kToggleCase ? Action::kRight : Action::kWordRight;
  const size_t end = After(extent).value_or(line_.cursor);
  bool starts_word = true;
  for (size_t place = line_.cursor; place < end; ++place) {
    char& c = line_.text[place];
    const bool raises = how == Action::kUpcaseWord || (how == Action::kToggleCase && IsLower(c)) ||
                        (how == Action::kCapitalizeWord && starts_word);
    if (IsAlnum(c) || !IsAscii(c)) starts_word = false;
    c = raises ? ToUpper(c) : ToLower(c);
  }
  return MoveTo(end);
}

void LineBuffer::CopyTo(size_t place) {
  if (place == line_.cursor) return;
  if (!std::exchange(kills_gather_, true)) killed_.clear();
  if (place < line_.cursor) {
    killed_.insert(0, line_.text, place, line_.cursor - place);
  } else {
    killed_.append(line_.text, line_.cursor, place - line_.cursor);
  }
}

bool LineBuffer::KillTo(size_t place) {
  CopyTo(place);
  DeleteTo(place);
  return true;
}

size_t LineBuffer::mark() const {
  size_t place = 0;
  while (place < std::min(mark_, line_.text.size())) place = CharAfter(line_.text, place);
  return place;
}

}  // namespace pwb::editor
