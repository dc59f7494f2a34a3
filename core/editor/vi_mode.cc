#include "core/editor/vi_mode.h"

#include <algorithm>
#include <utility>

#include "core/text/strings.h"

namespace pwb::editor {
namespace {

// An operator takes in the character on which such a motion stops.
bool IsInclusive(Action motion) {
  return motion == Action::kViWordEnd || motion == Action::kViArgumentEnd ||
         motion == Action::kViFindRight || motion == Action::kViTillRight;
}

Action ReversedFind(Action how) {
  switch (how) {
    case Action::kViFindRight: return Action::kViFindLeft;
    case Action::kViFindLeft: return Action::kViFindRight;
    case Action::kViTillRight: return Action::kViTillLeft;
    case Action::kViTillLeft: return Action::kViTillRight;
    default: return how;
  }
}

}  // namespace

std::optional<bool> ViMode::Apply(const Key& key, int count) {
  if (awaiting_character_ != Action::kNone) return TakeCharacter(key);
  count *= std::exchange(count_so_far_, 1);
  const Action action = key.action;
  const std::optional<size_t> place = buffer_.After(action, count);
  if (place && is_commanding_) return Reach(*place, action);
  if (action == Action::kViFindAgain) return Seek(last_find_.how, count);
  if (action == Action::kViFindAgainReversed) return Seek(ReversedFind(last_find_.how), count);
  if (ReversedFind(action) != action || action == Action::kViReplaceChar) {
    awaiting_character_ = action;
    count_so_far_ = count;
    return true;
  }
  const Action waiting = std::exchange(operator_, Action::kNone);
  if (waiting == Action::kNone) return Command(action, count);
  if (action != waiting) return action == Action::kAbort;
  buffer_.MoveTo(0);  // `dd` and `cc` take the whole line.
  return Operate(waiting, Action::kEnd, 1);
}

std::optional<bool> ViMode::Command(Action action, int count) {
  switch (action) {
    case Action::kViCommandMode:
      is_commanding_ = true;
      buffer_.set_overwrites(false);
      Reach(CharBefore(buffer_.line().text, buffer_.line().cursor), Action::kLeft);
      return true;
    case Action::kViInsert: return StartTyping(Action::kNone);
    case Action::kViInsertAtHome: return StartTyping(Action::kHome);
    case Action::kViAdd: return StartTyping(Action::kRight);
    case Action::kViAddAtEnd: return StartTyping(Action::kEnd);
    case Action::kViReplaceMode: buffer_.set_overwrites(true); return StartTyping(Action::kNone);
    case Action::kViDelete:
    case Action::kViChange:
      is_commanding_ = true;
      operator_ = action;
      count_so_far_ = count;
      return true;
    case Action::kViChangeLine: buffer_.MoveTo(0); [[fallthrough]];
    case Action::kViChangeToEnd: return Operate(Action::kViChange, Action::kEnd, 1);
    case Action::kViChangeChar: return Operate(Action::kViChange, Action::kRight, count);
    case Action::kViPut:
      buffer_.MoveTo(CharAfter(buffer_.line().text, buffer_.line().cursor));
      buffer_.Yank();
      return Reach(CharBefore(buffer_.line().text, buffer_.line().cursor), Action::kLeft);
    case Action::kDelete:
      if (is_commanding_) return Operate(Action::kViDelete, Action::kRight, count);
      return std::nullopt;
    default: return std::nullopt;
  }
}

bool ViMode::TakeCharacter(const Key& key) {
  const Action how = std::exchange(awaiting_character_, Action::kNone);
  const int count = std::exchange(count_so_far_, 1);
  if (key.action != Action::kInsert) {
    operator_ = Action::kNone;
    return false;
  }
  if (how == Action::kViReplaceChar) return ReplaceCharacters(key.text, count);
  last_find_ = {how, key.text};
  return Seek(how, count);
}

bool ViMode::ReplaceCharacters(std::string_view character, int count) {
  operator_ = Action::kNone;
  const auto& [text, cursor] = buffer_.line();
  if (buffer_.After(Action::kRight, count - 1) == text.size()) return false;
  for (int i = 0; i < count; ++i) buffer_.ReplaceTo(CharAfter(text, cursor), character);
  buffer_.MoveTo(CharBefore(text, cursor));
  return true;
}

bool ViMode::Seek(Action how, int count) {
  constexpr size_t kNowhere = std::string::npos;
  const auto& [text, cursor] = buffer_.line();
  const bool goes_right = how == Action::kViFindRight || how == Action::kViTillRight;
  size_t place = how == Action::kNone ? kNowhere : cursor;
  for (int i = 0; i < count && place != kNowhere; ++i) {
    place = goes_right ? text.find(last_find_.character, place + 1)
                       : std::string_view(text).substr(0, place).rfind(last_find_.character);
  }
  if (place == kNowhere) {
    operator_ = Action::kNone;
    return false;
  }
  if (how == Action::kViTillRight) place = CharBefore(text, place);
  if (how == Action::kViTillLeft) place = CharAfter(text, place);
  return Reach(place, how);
}

bool ViMode::Operate(Action kind, Action motion, int count) {
  operator_ = kind;
  return Reach(buffer_.After(motion, count).value_or(0), motion);
}

// Moves to `place`, or lets a waiting operator take the text up to it.
bool ViMode::Reach(size_t place, Action motion) {
  const Action kind = std::exchange(operator_, Action::kNone);
  const auto& [text, cursor] = buffer_.line();
  if (kind == Action::kNone) return buffer_.MoveTo(place) || place == 0;
  if (IsInclusive(motion)) place = CharAfter(text, place);
  if (kind == Action::kViChange) {
    is_commanding_ = false;
    // `cw` leaves the blanks after the word.
    const bool to_next_word = motion == Action::kViNextWord || motion == Action::kViNextArgument;
    const size_t word_end = TrimRight(std::string_view(text).substr(0, place)).size();
    if (to_next_word && word_end > cursor) place = word_end;
  }
  return buffer_.KillTo(place);
}

bool ViMode::StartTyping(Action motion) {
  is_commanding_ = false;
  if (const std::optional<size_t> place = buffer_.After(motion)) buffer_.MoveTo(*place);
  return true;
}

void ViMode::SettleCursor() {
  const auto& [text, cursor] = buffer_.line();
  if (is_commanding_ && cursor == text.size()) buffer_.MoveTo(CharBefore(text, cursor));
}

}  // namespace pwb::editor
