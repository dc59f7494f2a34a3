// Gives each instruction its regex, and searches records with it.
//
// The plain way is to compile the pattern and search the text. There are three short cuts.
//
// - An instruction remembers the regex that it used last, so it looks nothing up.
// - Text that is known to be ASCII is searched with the regex's ASCII twin. The regex itself is not
//   compiled in full until other text turns up.
// - A record that is still in the reader's window is not searched alone. One search for the regex's
//   clues runs ahead through the window, and rules out every record before the first of them.
//
// What a Matcher knows about a window holds only while that window's serial number does.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "applets/awk/compile/program.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/run/characters.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/instruction_cache.h"
#include "applets/awk/run/patterns.h"
#include "applets/awk/run/step.h"
#include "core/base/check.h"
#include "core/regex/cache.h"
#include "core/regex/clue_scanner.h"

namespace pwb::awk {

struct Matcher {
  regex::SharedRegex regex;
  bool is_ready_for_any_text = false;

  uint64_t window_serial = 0;          // The window that the next two are about.
  regex::Regex* clue_regex = nullptr;  // `regex` or its twin; null if that has no clues.
  regex::ClueScanner clues{};
};

class Matchers {
 public:
  Matchers(const Program& program, const Settings& settings, Patterns& patterns,
           Converter& converter, Characters& characters, RecordReader& input)
      : caches_(program.regex_cache_count),
        patterns_(patterns),
        converter_(converter),
        characters_(characters),
        input_(input),
        scans_ahead_(settings.fast_paths) {}

  Matcher& For(const Step& step, const Value& pattern) {
    PWB_CHECK(step.extra < caches_.size());
    return caches_[step.extra].Get(pattern, converter_, [this](const Value& source) {
      return Matcher{patterns_.CompileForAscii(source.text())};
    });
  }
  // For when IGNORECASE changes.
  void Forget();

  // The regex to search `text` with, which is the text of `subject`.
  regex::Regex& RegexFor(Matcher& matcher, const Value& subject, Text text) {
    regex::Regex* const twin = matcher.regex->ascii_twin();
    if (twin == nullptr) return *matcher.regex;
    return characters_.AreBytes(subject, text) ? *twin : RegexForAnyText(matcher);
  }

  // `record` is the text of $0.
  [[gnu::always_inline]] bool MatchesRecord(Matcher& matcher, Text record) {
    if (matcher.window_serial != input_.window_serial()) [[unlikely]]
      return MatchesFirstInWindow(matcher, record);
    if (matcher.clue_regex == nullptr || !input_.WindowHolds(record))
      return SearchRecord(matcher, record);
    const regex::Span clue = NextClue(matcher, input_.WindowFrom(record.data()));
    if (clue.begin >= record.size()) return false;
    if (clue.end <= record.size() && matcher.clue_regex->clues_are_matches()) return true;
    return SearchRecord(matcher, record);
  }
  // How many of the reader's `unread` bytes are known to hold the start of no match.
  size_t CountClearBytes(Matcher& matcher, Text unread) {
    const bool knows_window = matcher.window_serial == input_.window_serial();
    return knows_window && matcher.clue_regex != nullptr ? NextClue(matcher, unread).begin : 0;
  }

  // The groups of a match that `regex` found. They last until the next call.
  std::span<const regex::Span> Capture(regex::Regex& regex, Text text, regex::Span match) {
    regex.Capture(text, match, groups_);
    return groups_;
  }

 private:
  static regex::Span NextClue(Matcher& matcher, Text rest) {
    return matcher.clues.Next(*matcher.clue_regex, rest, matcher.window_serial);
  }
  static regex::Regex& RegexForAnyText(Matcher& matcher);
  bool MatchesFirstInWindow(Matcher& matcher, Text record);
  bool SearchRecord(Matcher& matcher, Text record);

  std::vector<InstructionCache<Matcher>> caches_;
  Patterns& patterns_;
  Converter& converter_;
  Characters& characters_;
  RecordReader& input_;
  bool scans_ahead_;
  std::vector<regex::Span> groups_;
};

}  // namespace pwb::awk
