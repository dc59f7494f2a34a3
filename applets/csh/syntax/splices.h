// The lines of an alias after its first. They are input like any other, read once the line that
// named the alias, their *host*, has run, and they lead on to the line that would have come next.
// So a block or a here-document may lie among them, and `break` or `goto` may leave them.
//
// They are numbered apart from the script's own lines, from kFirstLine on. Nothing leads to them
// but the parsed host, so a search that passes over the host does not see them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/hash_map.h"

namespace pwb::csh {

class Splices {
 public:
  static constexpr uint32_t kFirstLine = uint32_t{1} << 31;
  static bool Holds(uint32_t line) { return line >= kFirstLine; }

  // Puts `text`, which ends with a newline, between `host` and `resume`, and returns its first
  // line. A host that is parsed again to the same effect gets the same lines.
  uint32_t Add(uint32_t host, uint32_t resume, std::string text);
  size_t line_count() const { return lines_.size(); }

  // These three need a line that is held here. The text runs to the end of its splice.
  std::string_view TextFrom(uint32_t line) const;
  uint32_t Successor(uint32_t line) const;
  uint32_t LineAfter(uint32_t line, size_t size) const;

  // These two take the script's own lines as well.
  uint32_t OutermostHost(uint32_t line) const { return PathTo(line).back(); }
  bool Precedes(uint32_t a, uint32_t b) const;

 private:
  struct Splice {
    std::string text;
    uint32_t host;
    uint32_t resume;
    uint32_t last_line;
  };
  struct Line {
    size_t splice;
    size_t start;
  };

  const Line& LineAt(uint32_t line) const;
  // The line, its host, and so on out to one of the script's own.
  std::vector<uint32_t> PathTo(uint32_t line) const;

  std::vector<Splice> splices_;
  std::vector<Line> lines_;
  StringMap<uint32_t> first_lines_;  // By host and text.
};

}  // namespace pwb::csh
