// The two ways to remember where something was written. Both are two words, cheap enough for every
// token; they become a Position only when there is something to report.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "core/base/error.h"
#include "core/lang/source.h"

namespace pwb {

// For text that stays in memory as it was read. Its errors show the line and a caret.
struct SourceLocation {
  const Source* source = nullptr;
  size_t offset = 0;

  int line() const { return source->LineAt(offset); }
  Position position() const { return source->PositionAt(offset); }
  Error SyntaxError(std::string message) const {
    return source->ErrorAt(offset, std::move(message));
  }
};

// For text that expansion made, or that is gone by the time it fails, as in make and m4.
struct LineLocation {
  // It outlasts the location, and equal names are one string. Null for what came from no file.
  const char* file = nullptr;
  int line = 0;

  bool is_known() const { return file != nullptr; }
  std::string_view file_name() const { return is_known() ? file : ""; }
  Position position() const { return is_known() ? Position{file, line} : Position(); }
  friend bool operator==(const LineLocation&, const LineLocation&) = default;
};

}  // namespace pwb
