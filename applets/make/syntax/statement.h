// The parts of a line that both variable definitions and rules have.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/make/lang/assignment.h"

namespace pwb::make {

// A line that sets or removes a variable, with the words such as `override` that lead it.
struct Definition {
  enum class Kind { kAssignment, kDefine, kUndefine };

  Kind kind;
  Assignment assignment;  // After `define` and `undefine`, its name is all the rest of the line.
};

std::optional<Definition> ParseDefinition(std::string_view text);

// Where the comment of a line starts, or kNowhere. In the oldest makes, quotes hide a `#`.
size_t FindComment(std::string_view line, bool quotes_protect);

}  // namespace pwb::make
