#include "applets/lex/syntax/pattern_parser.h"

#include <algorithm>
#include <utility>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/scoped_value.h"
#include "core/bytes/byte_set.h"
#include "core/lang/location.h"
#include "core/os/stack.h"
#include "core/text/escape.h"

namespace pwb::lex {

using regex::Node;

PatternParser::PatternParser(const Definitions& definitions, Specification& specification)
    : definitions_(definitions),
      specification_(specification),
      // awk's escapes are C's, as lex's are.
      syntax_{.dialect = regex::Dialect::kAwk, .encoding = specification.encoding},
      flags_{.caseless = specification.settings.caseless} {}

Pattern PatternParser::Parse(Input& input) {
  const SourceLocation start = input.here();
  const std::string_view text = input.rest();
  frames_.clear();
  frames_.push_back({start.source, regex::PatternCursor(text, syntax_), nullptr, true});
  try {
    Pattern pattern = ParsePattern();
    input.Take(text.size() - cursor().rest().size());
    return pattern;
  } catch (const Error& error) {
    throw error.At(start.position());  // For the limits, which know no place.
  }
}

// pattern: ['^'] alternatives ['/' alternatives | '$']
Pattern PatternParser::ParsePattern() {
  Pattern pattern;
  pattern.at_line_start = Accept('^');
  pattern.head = ParseAlternatives();
  if (Accept('/')) pattern.context = ParseAlternatives();
  if (AtLineEndAnchor()) {
    if (pattern.context) throw Here().SyntaxError("trailing context used twice");
    cursor().Skip(1);
    pattern.context = Node::Bytes(ByteSet::Of(specification_.newline));
  }
  if (Peek() != kEnd || frames_.size() > 1) throw Unexpected();
  return pattern;
}

// alternatives: sequence {'|' sequence}
Node PatternParser::ParseAlternatives() {
  std::vector<Node> alternatives;
  do {
    alternatives.push_back(ParseSequence());
  } while (Accept('|'));
  return Node::Alternate(std::move(alternatives));
}

// sequence: atom {atom | '*' | '+' | '?' | interval}
Node PatternParser::ParseSequence() {
  // Nodes are large, and a long list of keywords has one for each letter.
  const std::string_view ahead = cursor().rest();
  std::vector<Node> items;
  items.reserve(std::ranges::find_if_not(ahead, IsWordChar) - ahead.begin());
  items.push_back(ParseAtom());
  for (int next = Peek(); next != kEnd; next = Peek()) {
    if (next == '|' || next == ')' || next == '/' || (next == '$' && AtLineEndAnchor())) break;
    if (next == '*' || next == '+' || next == '?') {
      cursor().Skip(1);
      const uint32_t least = next == '+' ? 1 : 0;
      const uint32_t most = next == '?' ? 1 : regex::kUnbounded;
      items.back() = Node::Repeat(std::move(items.back()), least, most);
    } else if (next != '{' || DefinitionAhead() != nullptr) {
      items.push_back(ParseAtom());
    } else if (specification_.settings.lex_compat || specification_.settings.posix_compat) {
      Node all_so_far = Node::Concat(std::move(items));
      items.clear();
      items.push_back(ParseInterval(std::move(all_so_far)));
    } else {
      items.back() = ParseInterval(std::move(items.back()));
    }
  }
  items.shrink_to_fit();
  return Node::Concat(std::move(items));
}

// interval: '{' count [',' [count]] '}'
Node PatternParser::ParseInterval(Node operand) {
  const SourceLocation start = Here();
  cursor().Skip(1);
  const uint32_t least = TakeCount();
  uint32_t most = least;
  if (cursor().Accept(","))
    most = cursor().rest().starts_with('}') ? regex::kUnbounded : TakeCount();
  if (!cursor().Accept("}")) throw start.SyntaxError("missing '}' for this '{'");
  if (least > most) throw start.SyntaxError("the counts of a repetition are in the wrong order");
  return Node::Repeat(std::move(operand), least, most);
}

uint32_t PatternParser::TakeCount() {
  std::string_view rest = cursor().rest();
  constexpr int kMostDigits = 9;  // So many cannot overflow, and Node::Repeat has the limit.
  const std::optional<char32_t> count = TakeDigits(rest, 10, kMostDigits);
  if (!count) throw Here().SyntaxError("expected a count or a name in braces");
  cursor().Skip(cursor().rest().size() - rest.size());
  return *count;
}

Node PatternParser::ParseAtom() {
  switch (Peek()) {
    case '(': return ParseGroup();
    case '{': return ParseDefinition();
    case '"': return ParseString();
    case '[': return ParseSets();
    case '.': cursor().Skip(1); return AnyCharacter();
    case '$':
      if (AtLineEndAnchor()) throw Here().SyntaxError("'$' needs a pattern before it");
      return ParseCharacter();
    case kEnd:
    case ')':
    case '*':
    case '+':
    case '/':
    case '?':
    case '|':
    case '}': throw Unexpected();
    default:
      WarnOfLookalike();
      WarnOfRepeatedLetter();
      return ParseCharacter();
  }
}

// The inside of a group or of a definition.
Node PatternParser::ParseNested() {
  const ScopedValue deeper(depth_, depth_ + 1);
  if (depth_ > regex::kMostNesting) throw Error(ErrorKind::kLimit, "pattern nested too deeply");
  CheckStack("pattern");
  Node node = ParseAlternatives();
  if (Peek() == '/') throw Unexpected();
  return node;
}

// group: '(' ['?' flags ':'] alternatives ')'
Node PatternParser::ParseGroup() {
  const SourceLocation open = Here();
  const ScopedValue outer_flags(flags_, flags_);
  cursor().Skip(1);
  if (cursor().Accept("?")) ParseFlags();
  Node node = ParseNested();
  if (!Accept(')')) throw open.SyntaxError("missing ')' for this '('");
  return node;
}

void PatternParser::ParseFlags() {
  for (bool on = true; !cursor().Accept(":");) {
    if (cursor().Accept("-")) {
      on = false;
    } else if (cursor().Accept("i")) {
      flags_.caseless = on;
    } else if (cursor().Accept("s")) {
      flags_.dot_takes_newline = on;
    } else if (cursor().Accept("x")) {
      flags_.ignores_space = on;
    } else {
      throw Here().SyntaxError("expected i, s, x, '-' or ':' after '(?'");
    }
  }
}

Node PatternParser::ParseDefinition() {
  const Excerpt* const definition = DefinitionAhead();
  if (definition == nullptr) throw Unexpected();
  EnterDefinition(*definition);
  Node node = ParseNested();
  if (Peek() != kEnd || !cursor().rest().empty()) throw Unexpected();
  frames_.pop_back();
  return node;
}

}  // namespace pwb::lex
