#include "core/editor/edit_session.h"

#include <algorithm>
#include <utility>

#include "core/text/strings.h"

namespace pwb::editor {
namespace {

constexpr int kLargestCount = 1000;

// The motion whose text a key kills; kNone for other keys.
Action KilledMotion(Action action) {
  switch (action) {
    case Action::kKillWordLeft: return Action::kWordLeft;
    case Action::kKillArgumentLeft: return Action::kViArgumentLeft;
    case Action::kKillWordRight: return Action::kWordRight;
    case Action::kKillToHome: return Action::kHome;
    case Action::kKillLine:
    case Action::kKillToEnd: return Action::kEnd;
    default: return Action::kNone;
  }
}

EditSession::Outcome OutcomeOf(std::optional<bool> done) {
  if (!done) return EditSession::Outcome::kPassedOn;
  return *done ? EditSession::Outcome::kDone : EditSession::Outcome::kRefused;
}

}  // namespace

EditSession::EditSession(std::span<const std::string> history, std::string& killed,
                         const Habits& habits)
    : buffer_(killed, habits.word_chars), recall_(history, buffer_), vi_(buffer_) {
  buffer_.set_overwrites(habits.overwrites);
}

EditSession::Outcome EditSession::Apply(const Key& key) {
  if (recall_.is_searching()) {
    if (const std::optional<bool> done = recall_.ContinueSearch(key)) return OutcomeOf(done);
  }
  if (AddToCount(key)) return Outcome::kDone;
  const bool still_killing =
      KilledMotion(key.action) != Action::kNone && KilledMotion(previous_) != Action::kNone;
  if (!still_killing) buffer_.EndKills();
  const EditedLine before = line();
  const bool still_typing =
      key.action == Action::kInsert && previous_ == Action::kInsert && !undo_.empty();
  const std::optional<bool> done = Perform(key, std::max(std::exchange(count_, 0), 1));
  vi_.SettleCursor();
  if (line().text != before.text && key.action != Action::kUndo && !still_typing)
    undo_.push_back(before);
  previous_ = key.action;
  // These two leave the editor, whatever command they cut short.
  if (key.action == Action::kInterrupt || key.action == Action::kEndOfInput)
    return Outcome::kPassedOn;
  return OutcomeOf(done);
}

void EditSession::Replace(EditedLine line) {
  undo_.push_back(buffer_.line());
  buffer_.Assign(std::move(line));
  vi_.SettleCursor();
}

bool EditSession::AddToCount(const Key& key) {
  const bool is_digit = key.text.size() == 1 && IsDigit(key.text[0]);
  const bool goes_on =
      count_ > 0 && (key.action == Action::kViZero || key.action == Action::kInsert);
  if (key.action == Action::kCountTimesFour) {
    count_ = 4 * std::max(count_, 1);
  } else if (is_digit && (key.action == Action::kCountDigit || goes_on)) {
    count_ = 10 * count_ + DigitValue(key.text[0]);
  } else {
    return false;
  }
  count_ = std::min(count_, kLargestCount);
  return true;
}

std::optional<bool> EditSession::Perform(const Key& key, int count) {
  std::optional<bool> done = vi_.Apply(key, count);
  if (done) return done;
  do {
    done = recall_.Apply(key.action);
    if (!done) done = Kill(key.action);
    if (!done) done = Edit(key);
  } while (done == true && --count > 0);
  return done;
}

std::optional<bool> EditSession::Kill(Action action) {
  if (action == Action::kKillToMark) return buffer_.KillTo(buffer_.mark());
  if (action == Action::kKillLine) buffer_.MoveTo(0);
  if (const std::optional<size_t> place = buffer_.After(KilledMotion(action)))
    return buffer_.KillTo(*place);
  return std::nullopt;
}

std::optional<bool> EditSession::Edit(const Key& key) {
  const auto& [text, cursor] = line();
  if (const std::optional<size_t> place = buffer_.After(key.action))
    return buffer_.MoveTo(*place) || key.action == Action::kHome || key.action == Action::kEnd;
  switch (key.action) {
    case Action::kNone: return false;
    case Action::kAbort: return true;
    case Action::kInsert: buffer_.Type(key.text); return true;
    case Action::kToggleOverwrite: buffer_.set_overwrites(!buffer_.overwrites()); return true;
    case Action::kBackspace: return buffer_.DeleteTo(CharBefore(text, cursor));
    case Action::kDelete: return buffer_.DeleteTo(CharAfter(text, cursor));
    case Action::kYank: buffer_.Yank(); return true;
    case Action::kTranspose: return buffer_.Transpose();
    case Action::kUpcaseWord:
    case Action::kDowncaseWord:
    case Action::kCapitalizeWord:
    case Action::kToggleCase: return buffer_.ChangeCase(key.action);
    case Action::kSetMark: buffer_.SetMark(); return true;
    case Action::kCopyToMark: buffer_.CopyTo(buffer_.mark()); return true;
    case Action::kSwapWithMark: {
      const size_t mark = buffer_.mark();
      buffer_.SetMark();
      return buffer_.MoveTo(mark);
    }
    case Action::kCopyArgument: {
      const size_t begin = buffer_.After(Action::kViArgumentLeft).value_or(0);
      buffer_.ReplaceTo(cursor, text.substr(begin, cursor - begin));
      return true;
    }
    case Action::kUndo: return Undo();
    default: return std::nullopt;
  }
}

bool EditSession::Undo() {
  if (undo_.empty()) return false;
  buffer_.Assign(std::move(undo_.back()));
  undo_.pop_back();
  return true;
}

}  // namespace pwb::editor
