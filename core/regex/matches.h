// The one loop over all the matches in a text, as sed's `s///g` and awk's gsub count them.
//
// Each search starts where the last match ended. An empty match would be found there for ever, so
// after one the search moves on by a character. And an empty match that touches the end of the one
// before does not count: `b*` matches "abc" before the a, at the b and after the c.
#pragma once

#include <string_view>

#include "core/regex/regex.h"
#include "core/text/utf8.h"

namespace pwb::regex {

// Calls `visit(match)` with each in turn, for as long as that returns true. `first` is the result
// of regex.Find(text), for a caller whose last search that was.
template <typename Visit>
void ForEachMatch(Regex& regex, std::string_view text, Span first, Visit visit) {
  size_t last_end = std::string_view::npos;
  for (Span match = first; match.matched();) {
    if (match.end != last_end && !visit(match)) return;
    last_end = match.end;
    size_t from = match.end;
    if (match.size() == 0) {
      if (from == text.size()) return;
      from += DecodeChar(text.substr(from), regex.syntax().encoding == Encoding::kUtf8).size;
    }
    match = regex.FindNext(text, from);
  }
}

template <typename Visit>
void ForEachMatch(Regex& regex, std::string_view text, Visit visit) {
  ForEachMatch(regex, text, regex.Find(text), visit);
}

}  // namespace pwb::regex
