// The logical lines of a makefile.
#pragma once

#include <string>
#include <string_view>

#include "applets/make/base/location.h"

namespace pwb::make {

class Lines {
 public:
  // All of the text of an $(eval) counts as being on the line that calls it.
  enum class Numbering { kOwn, kFixed };

  Lines(std::string_view text, Location start, Numbering numbering)
      : rest_(text), location_(start), next_line_(start.line), numbering_(numbering) {}

  bool at_end() const { return rest_.empty(); }
  std::string_view rest() const { return rest_; }
  // The next line without its last newline. Each newline inside it follows a backslash.
  std::string_view Take();
  // For a caller that has found the end of the line in rest() by itself.
  void Skip(size_t size, int continuations);

  // These are about the line taken last.
  Location location() const { return location_; }
  // Points at `culprit` where the line holds that text, and otherwise at its first word.
  [[gnu::cold]] Error SyntaxError(std::string message, std::string_view culprit = {}) const;

 private:
  std::string_view rest_;
  std::string_view current_;
  std::string_view previous_;
  Location location_;
  int next_line_;
  Numbering numbering_;
};

}  // namespace pwb::make
