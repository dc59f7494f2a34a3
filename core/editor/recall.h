// Brings earlier lines into the buffer: by steps, by their start, or by a search as one types.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/editor/keys.h"
#include "core/editor/line_buffer.h"

namespace pwb::editor {

class Recall {
 public:
  // `history` has the oldest line first.
  Recall(std::span<const std::string> history, LineBuffer& buffer)
      : history_(history), buffer_(buffer), recalled_(history.size()) {}

  // Whether the action could do anything; none if it has nothing to do with history.
  std::optional<bool> Apply(Action action);
  // Likewise, for a key during a search. Any other key ends it, and then has its usual meaning.
  std::optional<bool> ContinueSearch(const Key& key);

  bool is_searching() const { return is_searching_; }
  // What is shown below the line during a search; otherwise empty.
  std::string status() const;

 private:
  enum Direction { kOlder = -1, kNewer = 1 };
  struct Search {
    Direction direction = kOlder;
    EditedLine start{};
    bool is_vi = false;  // Return then ends only the search, not the line.
    std::string wanted{};
    bool failed = false;
  };

  bool Step(Direction direction, size_t prefix_size);
  bool StartSearch(Direction direction, bool is_vi);
  bool FindWanted(size_t first_index, int step);
  bool InsertLastArgument();
  void Select(size_t index);
  std::string_view Entry(size_t index) const;

  std::span<const std::string> history_;
  LineBuffer& buffer_;
  size_t recalled_;    // The index of the line in history_; one past the end for the new line.
  std::string draft_;  // The new line, while an old one is shown.
  Search search_;      // It is kept when it ends, for vi to repeat.
  bool is_searching_ = false;
};

}  // namespace pwb::editor
