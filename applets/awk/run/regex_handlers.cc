// Matching and substituting. Matchers finds the regex, and Substituter builds the new text.
#include <algorithm>
#include <span>
#include <string_view>
#include <utility>

#include "applets/awk/run/handlers.h"
#include "core/base/sizes.h"
#include "core/bytes/buffer.h"

namespace pwb::awk::handlers {
namespace {

// Of a match or a group, in characters.
struct Extent {
  double start = 0;  // From 1; these are the values for no match.
  double length = -1;
};

Extent ExtentOf(regex::Span span, const Value& subject, Text text, Characters& characters) {
  if (!span.matched()) return {};
  const size_t start = characters.PositionOf(subject, text, span.begin);
  const size_t end = characters.PositionOf(subject, text, span.end);
  return {static_cast<double>(start), static_cast<double>(end - start)};
}

// Fills the third argument of match: [i] is group i, with [i, "start"] and [i, "length"].
void DescribeGroups(std::span<const regex::Span> groups, const Value& subject, Text subsep,
                    Characters& characters, Array& array) {
  const Text text = subject.text();
  Buffer key;
  for (size_t i = 0; i < groups.size(); ++i) {
    const regex::Span group = groups[i];
    if (!group.matched()) continue;
    const auto number = static_cast<int64_t>(i);
    const auto detail = [&](std::string_view name) -> Value& {
      key.Clear();
      key.Commit(WriteInteger(number, key.Reserve(kIntegerRoom)));
      key.Append(subsep);
      key.Append(name);
      return array.At(key.text());
    };
    const Extent extent = ExtentOf(group, subject, text, characters);
    array.At(number) = Value::Of(text.Slice(group.begin, group.end), Value::kInput);
    detail("start").SetNumber(extent.start);
    detail("length").SetNumber(extent.length);
  }
}

// A sub that only drops the head or the tail of its target leaves a part, which needs no copy.
[[gnu::noinline]] bool TryTrim(const Step& s, Converter& converter, Text text, regex::Span match) {
  const bool is_at_an_end = match.begin == 0 || match.end == text.size();
  if (!is_at_an_end || s.d->tag() == Value::kRegex || !converter.String(*s.c).empty()) return false;
  converter.SetToPart(*s.d, *s.d,
                      match.begin == 0 ? text.From(match.end) : text.Slice(0, match.begin));
  return true;
}

// sub(regex, replacement, target), and gsub.
void Substitute(const Step& s, Matchers& matchers, Substituter& substituter, Converter& converter,
                size_t which) {
  Matcher& matcher = matchers.For(s, *s.b);
  const Text text = converter.String(*s.d);
  regex::Regex& regex = matchers.RegexFor(matcher, *s.d, text);
  const regex::Span first = regex.Find(text);
  if (!first.matched()) return s.a->SetNumber(0);
  const Replacement& replacement = substituter.ForSub(s, *s.c);
  if (String::IsLong(text.size()) && which == 1 && TryTrim(s, converter, text, first)) [[unlikely]]
    return s.a->SetNumber(1);
  const Substituter::Result result = substituter.Replace(regex, text, first, replacement, which);
  *s.d = Value::Of(result.text, s.d->tag() == Value::kRegex ? Value::kRegex : Value::kString);
  s.a->SetNumber(static_cast<double>(result.count));
}

// The third argument of gensub. A number below 1 counts as 1.
size_t WhichMatch(const Value& how, Converter& converter) {
  const Text text = converter.String(how);
  if (text.starts_with('g') || text.starts_with('G')) return Substituter::kEveryMatch;
  return ClampToSize(std::max<int64_t>(ToClampedInteger(converter.Number(how)), 1));
}

}  // namespace

bool Matches(const Step& s, Matchers& matchers, Converter& converter) {
  Matcher& matcher = matchers.For(s, *s.c);
  const Text text = converter.String(*s.b);
  return matchers.RegexFor(matcher, *s.b, text).Matches(text);
}

// match(text, regex [, groups])
void Match(const Step& s, Matchers& matchers, Characters& characters, Registers& registers,
           Converter& converter) {
  Matcher& matcher = matchers.For(s, *s.c);
  const Text text = converter.String(*s.b);
  regex::Regex& regex = matchers.RegexFor(matcher, *s.b, text);
  const regex::Span match = regex.Find(text);
  const Extent extent = ExtentOf(match, *s.b, text, characters);
  if (s.d != nullptr) {
    Array& array = registers.ArrayIn(*s.d);
    array.Clear();
    if (match.matched()) {
      const std::span<const regex::Span> groups = matchers.Capture(regex, text, match);
      const Value subject = converter.AsString(*s.b);
      DescribeGroups(groups, subject, converter.String(registers[kSUBSEP]), characters, array);
    }
  }
  registers[kRSTART].SetNumber(extent.start);
  registers[kRLENGTH].SetNumber(extent.length);
  s.a->SetNumber(extent.start);
}

void Sub(const Step& s, Matchers& matchers, Substituter& substituter, Converter& converter) {
  Substitute(s, matchers, substituter, converter, 1);
}

void Gsub(const Step& s, Matchers& matchers, Substituter& substituter, Converter& converter) {
  Substitute(s, matchers, substituter, converter, Substituter::kEveryMatch);
}

// gensub(regex, replacement, which [, text])
void Gensub(const Step& s, Matchers& matchers, Substituter& substituter, Converter& converter) {
  Matcher& matcher = matchers.For(s, *s.b);
  const Value subject = s.count > 3 ? *s.list[3] : Value::Field(0);
  const Text text = converter.String(subject);
  regex::Regex& regex = matchers.RegexFor(matcher, subject, text);
  const size_t which = WhichMatch(*s.d, converter);
  const Replacement& replacement = substituter.ForGensub(s, *s.c);
  const regex::Span first = regex.Find(text);
  if (first.matched()) {
    *s.a = Value::Of(substituter.Replace(regex, text, first, replacement, which).text);
    return;
  }
  // As in gawk, input that is left alone still compares as a number if it looks like one.
  Value unchanged = converter.Copy(subject);
  const bool becomes_string = unchanged.is_number() || unchanged.tag() == Value::kRegex;
  *s.a = becomes_string ? Value::Of(text) : std::move(unchanged);
}

}  // namespace pwb::awk::handlers
