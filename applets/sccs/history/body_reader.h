// The body of an s-file is a weave: every line that any version ever had, in order, among brackets
// that say which delta inserted it and which deleted it. Blocks may overlap without nesting.
#pragma once

#include <optional>
#include <queue>
#include <string_view>
#include <vector>

#include "applets/sccs/history/archive.h"
#include "core/base/check.h"
#include "core/lang/cursor.h"

namespace pwb::sccs {

// A control line, or all the text between two.
struct BodyItem {
  enum Kind : uint8_t { kText, kInsert, kDelete, kEndInsert, kEndDelete };

  Kind kind;
  size_t delta;  // Index in History::deltas: whose bracket it is, or who inserted the text.
  std::string_view bytes;  // Whole lines. Only in the v6 format can one lack its newline.
};

// A set of deltas that knows its newest member. Erased members leave the heap when they surface.
class NewestOf {
 public:
  explicit NewestOf(size_t delta_count) : states_(delta_count) {}

  void Add(size_t delta) {
    if (states_[delta] == kAbsent) heap_.push(delta);
    states_[delta] = kMember;
  }
  void Erase(size_t delta) {
    PWB_CHECK(states_[delta] == kMember);
    states_[delta] = kErased;
    for (; !heap_.empty() && states_[heap_.top()] == kErased; heap_.pop())
      states_[heap_.top()] = kAbsent;
  }
  bool empty() const { return heap_.empty(); }
  size_t newest() const {
    PWB_CHECK(!empty());
    return heap_.top();
  }

 private:
  enum State : uint8_t { kAbsent, kMember, kErased };

  std::vector<State> states_;
  std::priority_queue<size_t> heap_;
};

// Reads a body from start to end, and throws Fault::kCorrupt where its brackets do not pair up.
class BodyReader {
 public:
  explicit BodyReader(const Archive& archive);

  std::optional<BodyItem> Next();

 private:
  const char* Here() const { return cursor_.rest().data(); }
  BodyItem TextItem(std::string_view text) const;
  BodyItem TakeText();
  BodyItem TakeControlLine();
  BodyItem TakeBracket();
  void CheckEnd() const;

  const Archive& archive_;
  Cursor cursor_;
  std::vector<BodyItem::Kind> open_;  // For each delta kInsert, kDelete, or kText for neither.
  NewestOf inserters_;
};

void CheckBody(const Archive& archive);

}  // namespace pwb::sccs
