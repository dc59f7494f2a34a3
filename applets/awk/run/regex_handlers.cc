// Matching, substituting and splitting.
#include "applets/awk/run/handlers.h"
#include "core/base/error.h"
#include "core/text/utf8.h"

namespace pwb::awk::handlers {
namespace {

constexpr size_t kEveryMatch = 0;

// Leaves in the scratch buffer `text` with match number `which` replaced, and returns how many
// were. `match` is the first. An empty match that touches the one before does not count.
size_t Replace(Machine& m, regex::Regex& regex, Text text, regex::Span match,
               const Replacement& replacement, size_t which) {
  m.scratch.Clear();
  size_t seen = 0;
  size_t copied = 0;
  for (size_t last_end = std::string_view::npos; match.matched();) {
    if (match.end != last_end && ++seen >= which) {
      m.scratch.Append(text.Slice(std::exchange(copied, match.end), match.begin));
      if (replacement.uses_groups()) regex.Capture(text, match, m.groups);
      replacement.AppendTo(m.scratch, text, match, m.groups);
      if (which != kEveryMatch) break;
    }
    size_t from = last_end = match.end;
    if (match.size() == 0) {
      if (from == text.size()) break;
      from += DecodeChar(text.From(from), m.settings.utf8).size;
    }
    match = regex.Find(text, from);
  }
  m.scratch.Append(text.From(copied));
  return which == kEveryMatch ? seen : static_cast<size_t>(seen == which);
}

void Substitute(Machine& m, const Step& s, size_t which) {
  Matcher& matcher = m.MatcherFor(s, *s.b);
  const Text text = m.converter.String(*s.d);
  regex::Regex& regex = m.RegexFor(matcher, *s.d, text);
  const regex::Span first = regex.Find(text);
  if (!first.matched()) return s.a->SetNumber(0);
  const Replacement& replacement =
      m.replacements[s.extra].Get(*s.c, m.converter, Replacement::ForSub);
  const size_t count = Replace(m, regex, text, first, replacement, which);
  *s.d = Value::Of(m.scratch.text());
  s.a->SetNumber(static_cast<double>(count));
}

// The third argument of match.
void DescribeGroups(Machine& m, const Value& subject, Array& array) {
  const Text text = subject.text();
  const std::string_view subsep = m.converter.String(m.global(kSUBSEP));
  for (size_t i = 0; i < m.groups.size(); ++i) {
    const regex::Span group = m.groups[i];
    if (!group.matched()) continue;
    const size_t start = m.characters.PositionOf(subject, text, group.begin);
    const size_t end = m.characters.PositionOf(subject, text, group.end);
    array.At(static_cast<int64_t>(i)) =
        Value::Of(text.Slice(group.begin, group.end), Value::kInput);
    const auto detail = [&](std::string_view name) -> Value& {
      m.scratch.Clear();
      m.conversion_format.Append(static_cast<double>(i), m.scratch);
      m.scratch.Append(subsep);
      m.scratch.Append(name);
      return array.At(m.scratch.text());
    };
    detail("start").SetNumber(static_cast<double>(start));
    detail("length").SetNumber(static_cast<double>(end - start));
  }
}

// The fourth argument of split and patsplit: element i is what follows field i.
void StoreGaps(Text text, const Fields& fields, bool with_empty_ends, Array& gaps) {
  gaps.Clear();
  if (fields.base != text.data() || text.empty()) return;
  for (size_t i = 0; i <= fields.count; ++i) {
    const Text gap = text.Slice(i == 0 ? 0 : fields.bounds[2 * i - 1],
                                i == fields.count ? text.size() : fields.bounds[2 * i]);
    if (!gap.empty() || with_empty_ends || (i > 0 && i < fields.count))
      gaps.At(static_cast<int64_t>(i)) = Value::Of(gap, Value::kInput);
  }
}

// The text is an operand's, so it outlives the elements that are replaced.
void SplitInto(Machine& m, const Step& s, const Splitter& splitter, bool with_empty_ends) {
  const Text text = m.converter.String(*s.b);
  Array& array = m.ArrayIn(*s.c);
  const Fields& fields = m.pieces;
  splitter.Split(text, Splitter::kAll, m.pieces);
  Value* const elements = array.ResetToList(fields.count);
  for (size_t i = 0; i < fields.count; ++i) elements[i].SetText(fields[i], Value::kInput);
  if (s.count > 3) {
    Array& gaps = m.ArrayIn(*s.list[3]);
    if (&gaps == &array) throw Error("the fields and their separators need different arrays");
    StoreGaps(text, fields, with_empty_ends, gaps);
  }
  s.a->SetNumber(static_cast<double>(fields.count));
}

}  // namespace

// One search for the regex's clues runs ahead through the input buffer, and clears all the records
// before the first that has one.
bool SearchRecord(Machine& m, Matcher& matcher, Text record) {
  RecordReader& reader = m.input.reader();
  const std::string_view window = reader.window();
  const auto base = reinterpret_cast<uintptr_t>(window.data());
  const auto begin = reinterpret_cast<uintptr_t>(record.data());
  const auto matches = [&] { return m.RegexFor(matcher, Value::Field(0), record).Matches(record); };
  if (begin - base >= window.size()) return matches();
  regex::Regex& regex = matcher.is_only_for_ascii() && reader.WindowIsAscii()
                            ? *matcher.regex
                            : m.patterns.RegexForAnyText(matcher);
  if (!regex.has_clues()) return matches();
  if (matcher.window_serial != m.input.window_serial() || begin > matcher.clue_begin ||
      begin < matcher.clear_from) {
    const regex::Span clue = regex.FindClue(window, begin - base);
    matcher.window_serial = m.input.window_serial();
    matcher.clear_from = begin;
    matcher.clue_begin = base + std::min(clue.begin, window.size());
    matcher.clue_end = base + std::min(clue.end, window.size());
  }
  const uintptr_t end = begin + record.size();
  if (matcher.clue_begin >= end) return false;
  return (matcher.clue_end <= end && regex.clues_are_matches()) || matches();
}

bool Matches(Machine& m, const Step& s) {
  Matcher& matcher = m.MatcherFor(s, *s.c);
  const Text text = m.converter.String(*s.b);
  return m.RegexFor(matcher, *s.b, text).Matches(text);
}

void Match(Machine& m, const Step& s) {
  Matcher& matcher = m.MatcherFor(s, *s.c);
  const Text text = m.converter.String(*s.b);
  regex::Regex& regex = m.RegexFor(matcher, *s.b, text);
  const regex::Span match = regex.Find(text);
  double start = 0;
  double length = -1;
  if (match.matched()) {
    start = static_cast<double>(m.characters.PositionOf(*s.b, text, match.begin));
    length = static_cast<double>(m.characters.PositionOf(*s.b, text, match.end)) - start;
  }
  if (s.d != nullptr) {
    Array& array = m.ArrayIn(*s.d);
    array.Clear();
    if (match.matched()) {
      regex.Capture(text, match, m.groups);
      DescribeGroups(m, m.converter.AsString(*s.b), array);
    }
  }
  m.global(kRSTART).SetNumber(start);
  m.global(kRLENGTH).SetNumber(length);
  s.a->SetNumber(start);
}

void Sub(Machine& m, const Step& s) { Substitute(m, s, 1); }

void Gsub(Machine& m, const Step& s) { Substitute(m, s, kEveryMatch); }

// gensub(regex, replacement, which [, text])
void Gensub(Machine& m, const Step& s) {
  Matcher& matcher = m.MatcherFor(s, *s.b);
  const Value subject = s.count > 3 ? *s.list[3] : Value::Field(0);
  const Text text = m.converter.String(subject);
  regex::Regex& regex = m.RegexFor(matcher, subject, text);
  const Text how = m.converter.String(*s.d);
  const size_t which =
      how.starts_with('g') || how.starts_with('G')
          ? kEveryMatch
          : static_cast<size_t>(std::max<int64_t>(ToClampedInteger(m.converter.Number(*s.d)), 1));
  const Replacement& replacement =
      m.replacements[s.extra].Get(*s.c, m.converter, Replacement::ForGensub);
  const regex::Span first = regex.Find(text);
  // As in gawk, input that is left alone still compares as a number if it looks like one.
  if (!first.matched()) {
    Value unchanged = m.converter.Copy(subject);
    *s.a = unchanged.is_number() ? Value::Of(text) : std::move(unchanged);
    return;
  }
  Replace(m, regex, text, first, replacement, which);
  *s.a = Value::Of(m.scratch.text());
}

void Split(Machine& m, const Step& s) {
  if (s.d == nullptr) return SplitInto(m, s, m.default_splitter, false);
  const auto compile = [&m](const Value& separator) { return m.patterns.SplitterFor(separator); };
  SplitInto(m, s, m.splitters[s.extra].Get(*s.d, m.converter, compile), false);
}

void Patsplit(Machine& m, const Step& s) {
  const auto compile = [&m](const Value& pattern) {
    return Splitter::IntoMatches(m.patterns.Compile(pattern.text()), m.settings.utf8);
  };
  const Value& pattern = s.d != nullptr ? *s.d : m.global(kFPAT);
  SplitInto(m, s, m.splitters[s.extra].Get(pattern, m.converter, compile), true);
}

}  // namespace pwb::awk::handlers
