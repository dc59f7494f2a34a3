#include "applets/awk/run/substituter.h"

#include "core/regex/matches.h"

namespace pwb::awk {

Substituter::Result Substituter::Replace(regex::Regex& regex, Text text, regex::Span first,
                                         const Replacement& replacement, size_t which) {
  result_.Clear();
  size_t seen = 0;
  size_t copied = 0;
  regex::ForEachMatch(regex, text, first, [&](regex::Span match) {
    ++seen;
    if (seen < which) return true;
    result_.Append(text.Slice(copied, match.begin));
    copied = match.end;
    if (replacement.uses_groups()) regex.Capture(text, match, groups_);
    replacement.AppendTo(result_, text, match, groups_);
    return which == kEveryMatch;
  });
  result_.Append(text.From(copied));
  if (which == kEveryMatch) return {result_.text(), seen};
  return {result_.text(), seen == which ? 1U : 0U};
}

}  // namespace pwb::awk
