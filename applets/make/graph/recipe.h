#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/location.h"
#include "applets/make/lang/expression.h"

namespace pwb::make {

// What `@`, `-` and `+` ask for.
struct CommandFlags {
  bool silent = false;
  bool ignore_errors = false;
  bool recursive = false;  // Runs even under -n, -t and -q, and may use the jobserver.
};

// Takes those characters, and blanks, off the start of `text` and adds them to `flags`.
CommandFlags TakePrefixes(std::string_view& text, CommandFlags flags = {});

// Generated rules repeat their lines, so the database keeps one of each.
struct RecipeLine {
  std::string_view text() const { return name; }
  // Those that can be seen without expanding the line.
  CommandFlags Flags() const;
  const Expression& Parsed(Variables& variables) const;

  std::string_view name;  // Its text, as an Interner wants it called.
  mutable std::unique_ptr<Expression> parsed{};
};

struct Recipe {
  LineLocation rule;      // The line with the targets.
  LineLocation location;  // The first line of the recipe. Both are unknown for a built-in one.
  std::vector<const RecipeLine*> lines{};

  // As in GNU make, a continued line counts once.
  LineLocation LocationOf(size_t index) const {
    return {location.file, location.line + static_cast<int>(index)};
  }
  size_t CountRecursiveLines() const;
};

}  // namespace pwb::make
