// regexp and patsubst.
#include "applets/m4/builtins/builtin.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

// The pattern of a call, at work on its text.
class Matcher {
 public:
  Matcher(const Call& call, regex::Regex& pattern)
      : call_(call), pattern_(pattern), text_(call.arguments[1]), replacement_(call.arguments[3]) {}

  regex::Span Find(size_t from) { return pattern_.Find(text_, from); }

  void AddReplacement(regex::Span match) {
    Buffer& out = call_.out.text();
    groups_.clear();
    for (std::string_view rest = replacement_;;) {
      const size_t backslash = rest.find('\\');
      out.AppendPadded(rest.substr(0, backslash));
      if (backslash == std::string_view::npos) return;
      if (backslash + 1 == rest.size())
        return call_.Warn("Warning: trailing \\ ignored in replacement");
      out.Append(Escaped(rest[backslash + 1], match));
      rest.remove_prefix(backslash + 2);
    }
  }

 private:
  // What a backslash and `c`, which lies in the replacement, stand for.
  std::string_view Escaped(const char& c, regex::Span match) {
    if (c == '0' && !std::exchange(call_.state.warned_of_backslash_zero, true))
      call_.Warn(R"(Warning: \0 will disappear, use \& instead in replacements)");
    if (c == '&' || c == '0') return match.In(text_);
    if (!IsDigit(c)) return {&c, 1};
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
  std::string_view replacement_;
  std::vector<regex::Span> groups_;  // Of the current match, once they are needed.
};

// None, after a warning, for a bad pattern.
std::optional<Matcher> MatcherFor(const Call& call) {
  try {
    return Matcher(call, call.state.Pattern(call.arguments[2]));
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

// Unlike in sed, an empty match may directly follow another match.
void Patsubst(const Call& call) {
  std::optional<Matcher> matcher = MatcherFor(call);
  if (!matcher) return;
  const std::string_view text = call.arguments[1];
  size_t copied = 0;
  for (size_t from = 0; from <= text.size();) {
    const regex::Span match = matcher->Find(from);
    if (!match.matched()) break;
    call.out.text().AppendPadded(text.substr(copied, match.begin - copied));
    matcher->AddReplacement(match);
    copied = match.end;
    from = std::max(match.end, match.begin + 1);
  }
  call.out.text().AppendPadded(text.substr(copied));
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
