// Turns strings into regexes and splitters, and remembers them.
#pragma once

#include <array>

#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/splitter.h"
#include "applets/awk/run/converter.h"
#include "core/base/hash_map.h"

namespace pwb::awk {

// What one instruction last compiled, and from what. Most instructions see one string all along.
template <typename Compiled>
class InstructionCache {
 public:
  template <typename Compile>
  Compiled& Get(const Value& source, Converter& converter, Compile compile) {
    if (!source.Is(source_)) [[unlikely]]
      Update(converter.AsString(source), compile);
    return compiled_;
  }
  void Forget() { source_ = Value::Absent(); }

 private:
  template <typename Compile>
  [[gnu::noinline]] void Update(Value source, Compile compile) {
    if (source_.tag() != source.tag() || !SameText(source_.text(), source.text()))
      compiled_ = compile(source);
    source_ = std::move(source);
  }

  Value source_ = Value::Absent();
  Compiled compiled_;
};

// A regex, and what is known about where its clues are in the input buffer.
//
// In UTF-8 the likes of `.` have no fixed size, which rules out the fastest searches. On ASCII text
// they mean what they do in bytes, so such a pattern is compiled both ways.
struct Matcher {
  bool is_only_for_ascii() const { return !pattern.is_unset(); }

  SharedRegex regex;
  Value pattern{};             // Set if `regex` is compiled for bytes though the locale is UTF-8.
  SharedRegex utf8_regex{};    // Then made when it is first needed.
  uint64_t window_serial = 0;  // The rest holds while the main input's is the same.
  uintptr_t clear_from = 0;    // No clue begins from here to clue_begin.
  uintptr_t clue_begin = 0;
  uintptr_t clue_end = 0;
};

class Patterns {
 public:
  explicit Patterns(const Settings& settings) : settings_(settings) {}

  void set_ignores_case(bool ignores) { ignores_case_ = ignores; }

  SharedRegex Compile(std::string_view pattern) { return Compile(pattern, settings_.utf8); }
  Matcher MatcherFor(const Value& pattern);
  regex::Regex& RegexForAnyText(Matcher& matcher) {
    if (!matcher.is_only_for_ascii()) return *matcher.regex;
    if (matcher.utf8_regex == nullptr) matcher.utf8_regex = Compile(matcher.pattern.text());
    return *matcher.utf8_regex;
  }
  // For FS or split's separator, which is a string or a regex.
  Splitter SplitterFor(const Value& separator, bool newline_separates = false);
  RecordSeparator RecordSeparatorFor(Text separator);

 private:
  SharedRegex Compile(std::string_view pattern, bool utf8);

  const Settings& settings_;
  bool ignores_case_ = false;
  std::array<StringMap<SharedRegex>, 4> known_;  // By encoding, and whether they ignore case.
};

}  // namespace pwb::awk
