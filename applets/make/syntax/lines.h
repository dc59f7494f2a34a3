// The logical lines of a makefile.
#pragma once

#include <string>
#include <string_view>

#include "applets/make/base/location.h"
#include "core/lang/cursor.h"

namespace pwb::make {

class Lines {
 public:
  // All of the text of an $(eval) counts as being on the line that calls it.
  enum class Numbering { kOwn, kFixed };

  Lines(std::string_view text, LineLocation start, Numbering numbering)
      : cursor_(text), location_(start), next_line_(start.line), numbering_(numbering) {}

  bool at_end() const { return cursor_.AtEnd(); }
  std::string_view rest() const { return cursor_.rest(); }
  // The next line without its last newline. Each newline inside it follows a backslash.
  std::string_view Take();
  // For a caller that has found the end of the line in rest() by itself.
  void Skip(size_t size, int continuations);

  // These are about the line taken last.
  LineLocation location() const { return location_; }
  // Points at `culprit` where the line holds that text, and otherwise at its first word.
  [[gnu::cold]] Error SyntaxError(std::string message, std::string_view culprit = {}) const;

 private:
  Cursor cursor_;
  std::string_view current_;
  std::string_view previous_;
  LineLocation location_;
  int next_line_;
  Numbering numbering_;
};

}  // namespace pwb::make
