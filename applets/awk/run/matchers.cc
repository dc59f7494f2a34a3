#include "applets/awk/run/matchers.h"

namespace pwb::awk {

void Matchers::Forget() {
  for (InstructionCache<Matcher>& cache : caches_) cache.Forget();
}

regex::Regex& Matchers::RegexForAnyText(Matcher& matcher) {
  if (!matcher.is_ready_for_any_text) Patterns::MakeReadyForAnyText(*matcher.regex);
  matcher.is_ready_for_any_text = true;
  return *matcher.regex;
}

// Chooses whose clues to look for. The twin's serve only if the whole window is ASCII.
[[gnu::noinline]] bool Matchers::MatchesFirstInWindow(Matcher& matcher, Text record) {
  if (!scans_ahead_ || !input_.WindowHolds(record)) return SearchRecord(matcher, record);
  regex::Regex* const twin = matcher.regex->ascii_twin();
  regex::Regex& regex =
      twin != nullptr && input_.WindowIsAscii() ? *twin : RegexForAnyText(matcher);
  matcher.clue_regex = regex.has_clues() ? &regex : nullptr;
  matcher.window_serial = input_.window_serial();
  return MatchesRecord(matcher, record);
}

[[gnu::noinline]] bool Matchers::SearchRecord(Matcher& matcher, Text record) {
  return RegexFor(matcher, Value::Field(0), record).Matches(record);
}

}  // namespace pwb::awk
