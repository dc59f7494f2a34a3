// Rules out many lines of an input buffer with one search.
//
// A line without a clue (see regex.h) cannot match. Searching each short line for one wastes most
// of the vector code's speed on starting and stopping. So one search runs ahead through the whole
// buffer, and its answer serves every line up to the clue that it found.
//
// The caller takes lines off the front of the buffer, whose end stays put until it is refilled.
// Places are therefore remembered by their distance from the end.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "core/regex/regex.h"

namespace pwb::regex {

// Each serves one regex.
class ClueScanner {
 public:
  // The first clue in `rest`, or the empty span at its end if there is none. `rest` runs to the end
  // of a buffer. `serial` is not 0, and is the same only while that buffer's bytes and end are.
  Span Next(Regex& regex, std::string_view rest, uint64_t serial) {
    const bool is_known =
        serial == serial_ && rest.size() <= searched_from_ && rest.size() >= clue_begin_;
    if (!is_known) Search(regex, rest, serial);
    return {rest.size() - clue_begin_, rest.size() - clue_end_};
  }

 private:
  void Search(Regex& regex, std::string_view rest, uint64_t serial) {
    const Span clue = regex.FindClue(rest);
    serial_ = serial;
    searched_from_ = rest.size();
    clue_begin_ = rest.size() - std::min(clue.begin, rest.size());
    clue_end_ = rest.size() - std::min(clue.end, rest.size());
  }

  uint64_t serial_ = 0;
  // Distances from the end. No clue begins between the first two.
  size_t searched_from_ = 0;
  size_t clue_begin_ = 0;
  size_t clue_end_ = 0;
};

}  // namespace pwb::regex
