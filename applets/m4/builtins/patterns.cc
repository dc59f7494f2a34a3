// regexp and patsubst.
#include "applets/m4/builtins/families.h"
#include "core/base/concat.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

// The pattern of a call, at work on its text.
class Matcher {
 public:
  Matcher(const Call& call, regex::Regex& pattern)
      : call_(call), pattern_(pattern), text_(call.arguments[1]), replacement_(call.arguments[3]) {}

  // The first call is from 0, and any later one from the end of the last match or beyond.
  regex::Span Find(size_t from) {
    return from == 0 ? pattern_.Find(text_) : pattern_.FindNext(text_, from);
  }

  void AddReplacement(regex::Span match) {
    Buffer& out = call_.out.text();
    groups_.clear();
    for (Cursor cursor(replacement_);;) {
      const size_t start = cursor.offset();
      cursor.TakeUntil('\\');
      out.Append(replacement_.Slice(start, cursor.offset()));
      if (!cursor.Accept('\\')) return;
      if (cursor.AtEnd()) return call_.Warn("Warning: trailing \\ ignored in replacement");
      out.Append(Escaped(cursor.Take(1), match));
    }
  }

 private:
  void WarnOnceOfBackslashZero() const {
    if (call_.state.warned_of_backslash_zero) return;
    call_.state.warned_of_backslash_zero = true;
    call_.Warn(R"(Warning: \0 will disappear, use \& instead in replacements)");
  }

  // What a backslash and the one byte after it stand for.
  std::string_view Escaped(std::string_view byte, regex::Span match) {
    const char c = byte[0];
    if (c == '0') WarnOnceOfBackslashZero();
    if (c == '&' || c == '0') return match.In(text_);
    if (!IsDigit(c)) return byte;
    const size_t group = DigitValue(c);
    if (group > pattern_.group_count()) {
      call_.Warn(Concat("Warning: sub-expression ", group, " not present"));
      return "";
    }
    if (groups_.empty()) pattern_.Capture(text_, match, groups_);
    return groups_[group].In(text_);
  }

  const Call& call_;
  regex::Regex& pattern_;
  std::string_view text_;
  Text replacement_;
  std::vector<regex::Span> groups_;  // Of the current match, once they are needed.
};

// None, after a warning, for a bad pattern.
std::optional<Matcher> MatcherFor(const Call& call) {
  try {
    return Matcher(call, *call.state.patterns.Get(call.arguments[2]));
  } catch (const Error& error) {
    call.Warn(Concat("bad regular expression: `", call.arguments[2], "': ", error.message()));
    return std::nullopt;
  }
}

void Regexp(const Call& call) {
  std::optional<Matcher> matcher = MatcherFor(call);
  if (!matcher) return;
  const regex::Span match = matcher->Find(0);
  if (call.arguments.count() < 3) {
    call.out.AddNumber(match.matched() ? static_cast<int64_t>(match.begin) : -1);
  } else if (match.matched()) {
    matcher->AddReplacement(match);
  }
}

// Unlike in sed, an empty match may directly follow another match, so ForEachMatch will not do.
void Patsubst(const Call& call) {
  std::optional<Matcher> matcher = MatcherFor(call);
  if (!matcher) return;
  const Text text = call.arguments[1];
  size_t copied = 0;
  for (size_t from = 0; from <= text.size();) {
    const regex::Span match = matcher->Find(from);
    if (!match.matched()) break;
    call.out.text().Append(text.Slice(copied, match.begin));
    matcher->AddReplacement(match);
    copied = match.end;
    from = std::max(match.end, match.begin + 1);
  }
  call.out.text().Append(text.From(copied));
}

}  // namespace

std::span<const Builtin> PatternBuiltins() {
  static constexpr Builtin kTable[] = {
      {"patsubst", Patsubst, 2, 3, Builtin::kGnuOnly},
      {"regexp", Regexp, 2, 3, Builtin::kGnuOnly},
  };
  return kTable;
}

}  // namespace pwb::m4
