#include "core/regex/parser.h"

#include <algorithm>
#include <bitset>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"
#include "core/regex/pattern_cursor.h"

namespace pwb::regex {
namespace {

// How a dialect writes its operators. An empty spelling means that it lacks one.
struct Spellings {
  std::string_view open, close, bar, plus, question, open_brace, close_brace;
  bool anchors_anywhere;  // Otherwise `^` and `$` are ordinary but at the ends of a branch.
};

constexpr Spellings SpellingsOf(Dialect dialect) {
  if (dialect == Dialect::kBasic) return {"\\(", "\\)", "\\|", "\\+", "\\?", "\\{", "\\}", false};
  if (dialect == Dialect::kEmacs) return {"\\(", "\\)", "\\|", "+", "?", "", "", false};
  return {"(", ")", "|", "+", "?", "{", "}", true};
}

struct Bounds {
  uint32_t min;
  uint32_t max;
};

// Takes a decimal count off `text`. One that is too large stays so, for Node::Repeat to refuse.
std::optional<uint32_t> TakeCount(std::string_view& text) {
  return TakeNumber(text, kMostRepeats + 1);
}

class PatternParser {
 public:
  PatternParser(std::string_view pattern, const Syntax& syntax)
      : syntax_(syntax), spell_(SpellingsOf(syntax.dialect)), cursor_(pattern, syntax) {}

  Pattern ParseAll() {
    Node tree = ParseAlternation();
    if (!cursor_.AtEnd()) throw Error(ErrorKind::kSyntax, "unmatched ) in regular expression");
    return {std::move(tree), group_count_, cursor_.repertoire()};
  }

 private:
  bool IsAwk() const { return syntax_.dialect == Dialect::kAwk; }
  bool IsMultiline() const { return syntax_.multiline || syntax_.dialect == Dialect::kEmacs; }

  // In awk a `)` that closes nothing is ordinary.
  bool AtBranchEnd() const {
    const std::string_view rest = cursor_.rest();
    return rest.empty() || rest.starts_with(spell_.bar) ||
           (rest.starts_with(spell_.close) && (depth_ > 0 || !IsAwk()));
  }

  // alternation: branch ('|' branch)*
  Node ParseAlternation() {
    std::vector<Node> branches;
    do {
      branches.push_back(ParseBranch());
    } while (cursor_.Accept(spell_.bar));
    return Node::Alternate(std::move(branches));
  }

  // branch: (atom repetition*)*. An operator with nothing to repeat is an ordinary character, but
  // for sed -E. There it is more likely Perl's `(?:`, which must not pass for a failed match.
  Node ParseBranch() {
    std::vector<Node> pieces;
    while (!AtBranchEnd()) {
      if ((pieces.empty() || spell_.anchors_anywhere) && cursor_.Accept("^")) {
        pieces.push_back(
            Node::Assert(IsMultiline() ? Assertion::kLineStart : Assertion::kTextStart));
        continue;
      }
      if (syntax_.dialect == Dialect::kExtended && Contains("*+?{", cursor_.rest()[0]))
        throw Error(ErrorKind::kSyntax, pwb::Concat("nothing to repeat before `", cursor_.rest()[0],
                                                    "' in regular expression"));
      Node piece = ParseAtom();
      if (piece.kind == Node::Kind::kAssert && !spell_.anchors_anywhere) {
        pieces.push_back(std::move(piece));  // There an assertion is nothing to repeat.
        continue;
      }
      while (const std::optional<Bounds> bounds = TakeRepetition()) {
        piece = Node::Repeat(std::move(piece), bounds->min, bounds->max);
      }
      pieces.push_back(std::move(piece));
    }
    return Node::Concat(std::move(pieces));
  }

  std::optional<Bounds> TakeRepetition() {
    if (cursor_.Accept("*")) return Bounds{0, kUnbounded};
    if (cursor_.Accept(spell_.plus)) return Bounds{1, kUnbounded};
    if (cursor_.Accept(spell_.question)) return Bounds{0, 1};
    return TakeInterval();
  }

  // interval: '{' count? (',' count?)? '}'. In awk, anything else after `{` is ordinary text.
  std::optional<Bounds> TakeInterval() {
    std::string_view text = cursor_.rest();
    if (!syntax_.intervals || spell_.open_brace.empty() || !ConsumePrefix(text, spell_.open_brace))
      return std::nullopt;
    const std::optional<uint32_t> min = TakeCount(text);
    const std::optional<uint32_t> max =
        ConsumePrefix(text, ",") ? TakeCount(text).value_or(kUnbounded) : min;
    const bool closed = max && ConsumePrefix(text, spell_.close_brace);
    if (!closed && IsAwk()) return std::nullopt;
    if (!closed || min > max)
      throw Error(ErrorKind::kSyntax, "invalid interval in regular expression");
    cursor_.Skip(cursor_.rest().size() - text.size());
    return Bounds{min.value_or(0), *max};
  }

  Node ParseAtom() {
    if (cursor_.Accept(spell_.open)) return ParseGroup();
    if (cursor_.Accept("[")) return Node::Chars(cursor_.TakeBracket());
    if (cursor_.Accept(".")) return AnyChar();
    if (cursor_.Accept("\\")) return ParseEscape();
    const char32_t code = cursor_.TakeChar();
    if (code == '$' && (spell_.anchors_anywhere || AtBranchEnd())) {
      return Node::Assert(IsMultiline() ? Assertion::kLineEnd : Assertion::kTextEnd);
    }
    return Literal(code);
  }

  Node ParseGroup() {
    const ScopedValue nested(depth_, depth_ + 1);
    constexpr uint32_t kAlwaysSafeDepth = 8;
    if (depth_ > kMostNesting || (depth_ > kAlwaysSafeDepth && StackIsLow()))
      throw Error(ErrorKind::kLimit, "regular expression nested too deeply");
    const uint32_t group = ++group_count_;
    Node body = ParseAlternation();
    if (!cursor_.Accept(spell_.close))
      throw Error(ErrorKind::kSyntax, "unmatched ( in regular expression");
    if (group < closed_groups_.size()) closed_groups_.set(group);
    return Node::Group(std::move(body), group);
  }

  Node ParseEscape() {
    if (cursor_.AtEnd()) {
      if (!IsAwk()) throw Error(ErrorKind::kSyntax, "trailing backslash in regular expression");
      return Literal('\\');
    }
    if (const std::optional<char32_t> code = cursor_.TakeEscapedChar()) return Literal(*code);
    const char32_t code = cursor_.TakeChar();
    if (code == (IsAwk() ? U'y' : U'b')) return WordAssertion(Assertion::kWordBoundary);
    if (code >= '1' && code <= '9' && !IsAwk()) return BackReference(code - '0');
    switch (code) {
      case 'B': return WordAssertion(Assertion::kNotWordBoundary);
      case '<': return WordAssertion(Assertion::kWordStart);
      case '>': return WordAssertion(Assertion::kWordEnd);
      case '`': return Node::Assert(Assertion::kTextStart);
      case '\'': return Node::Assert(Assertion::kTextEnd);
      case 's':
      case 'S':
      case 'w':
      case 'W': return ShorthandClass(static_cast<char>(code));
      default: return Literal(code);
    }
  }

  Node BackReference(uint32_t group) const {
    if (!closed_groups_[group])
      throw Error(ErrorKind::kSyntax, "invalid back reference in regular expression");
    return Node::BackReference(group);
  }

  Node WordAssertion(Assertion assertion) {
    cursor_.NoteDependenceOnEncoding();
    return Node::Assert(assertion);
  }

  Node ShorthandClass(char letter) {
    cursor_.NoteDependenceOnEncoding();
    CharSet set(syntax_.encoding);
    const bool word = ToLower(letter) == 'w';
    set.Add(word ? CharClass::kAlnum : CharClass::kSpace);
    if (word) set.Add('_');
    // With NUL as the line end, no class reaches from one line into the next.
    if (IsUpper(letter) && syntax_.multiline && syntax_.line_end == '\0') set.Add(U'\0');
    if (IsUpper(letter)) set.Negate();
    return Node::Chars(set);
  }

  Node AnyChar() {
    cursor_.NoteDependenceOnEncoding();
    CharSet set(syntax_.encoding);
    if (IsMultiline()) cursor_.AddLineEnds(set);
    set.Negate();
    return Node::Chars(set);
  }

  Node Literal(char32_t code) const {
    if (code < 0x80 && !syntax_.ignore_case)
      return Node::Bytes(ByteSet::Of(static_cast<uint8_t>(code)));
    CharSet set(syntax_.encoding);
    set.Add(code);
    if (syntax_.ignore_case) set.AddOtherCases();
    return Node::Chars(set);
  }

  const Syntax& syntax_;
  const Spellings spell_;
  PatternCursor cursor_;
  uint32_t depth_ = 0;
  uint32_t group_count_ = 0;
  std::bitset<10> closed_groups_;  // Those that a back-reference may name.
};

}  // namespace

Pattern Parse(std::string_view pattern, const Syntax& syntax) {
  return PatternParser(pattern, syntax).ParseAll();
}

}  // namespace pwb::regex
