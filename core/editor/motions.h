// Places in a line. Each is a byte offset, never within a character or before a combining mark.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/editor/action.h"

namespace pwb::editor {

struct EditedLine {
  std::string text;
  size_t cursor = 0;
};

size_t CharBefore(std::string_view text, size_t place);
size_t CharAfter(std::string_view text, size_t place);

// Where a motion leads from `place`; none for any other action. An argument is a run of anything
// but blanks, and a word one of letters, digits and `word_chars`.
std::optional<size_t> Destination(Action action, std::string_view text, size_t place,
                                  std::string_view word_chars);

}  // namespace pwb::editor
