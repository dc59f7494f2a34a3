// The part of PatternParser that gives it its text, with definitions put in and comments left out.
#include <algorithm>

#include "applets/lex/syntax/pattern_parser.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/lang/location.h"

namespace pwb::lex {
namespace {

bool EndsPattern(char c) { return IsBlank(c) || c == '\n'; }

}  // namespace

SourceLocation PatternParser::Here() const {
  const Frame& frame = frames_.back();
  const char* const start = frame.source->text().data();
  return {frame.source, static_cast<size_t>(frame.cursor.rest().data() - start)};
}

// The next byte that means something, or kEnd after a rule's pattern or a definition's group.
int PatternParser::Peek() {
  for (;;) {
    const std::string_view rest = cursor().rest();
    if (rest.empty()) {
      if (frames_.back().is_group) return kEnd;
      frames_.pop_back();
    } else if (IsWordChar(rest[0])) {
      return rest[0];
    } else if (const Excerpt* const definition = DefinitionAhead();
               definition != nullptr && IsInsertedAsText(*definition)) {
      EnterDefinition(*definition);
    } else if (!SkipComment()) {
      return EndsPattern(rest[0]) ? kEnd : static_cast<uint8_t>(rest[0]);
    }
  }
}

bool PatternParser::Accept(char c) {
  if (Peek() != c) return false;
  cursor().Skip(1);
  return true;
}

bool PatternParser::SkipComment() {
  const std::string_view rest = cursor().rest();
  if (flags_.ignores_space && IsSpace(rest[0])) {
    cursor().Skip(1);
    return true;
  }
  const bool as_in_c = flags_.ignores_space && rest.starts_with("/*");
  if (!as_in_c && !rest.starts_with("(?#")) return false;
  const std::string_view closing = as_in_c ? "*/" : ")";
  const size_t end = rest.find(closing, 2);
  if (end == std::string_view::npos) throw Here().SyntaxError("unterminated comment in a pattern");
  cursor().Skip(end + closing.size());
  return true;
}

// A `$` is an anchor only as the very last character.
bool PatternParser::AtLineEndAnchor() {
  if (depth_ > 0 || Peek() != '$') return false;
  std::string_view after = cursor().rest().substr(1);
  for (size_t i = frames_.size() - 1; after.empty() && i > 0; --i) {
    after = frames_[i - 1].cursor.rest();
  }
  return after.empty() || EndsPattern(after[0]);
}

// The definition of the `{name}` that comes next, if one does.
const Excerpt* PatternParser::DefinitionAhead() const {
  std::string_view rest = frames_.back().cursor.rest();
  if (!ConsumePrefix(rest, "{")) return nullptr;
  const std::string_view name = rest.substr(0, NameSize(rest));
  if (name.empty()) return nullptr;
  if (!rest.substr(name.size()).starts_with('}')) {
    throw Here().SyntaxError(Concat("missing '}' after '{", name, '\''));
  }
  const auto found = definitions_.patterns.find(name);
  if (found == definitions_.patterns.end()) {
    throw Here().SyntaxError(Concat("undefined definition {", name, '}'));
  }
  return &found->second;
}

// In a group, an anchor would be a plain character.
bool PatternParser::IsInsertedAsText(const Excerpt& definition) const {
  const Settings& settings = specification_.settings;
  return settings.lex_compat || settings.traditional || definition.text.starts_with('^') ||
         definition.text.ends_with('$');
}

void PatternParser::EnterDefinition(const Excerpt& definition) {
  const std::string_view use = cursor().rest().substr(0, cursor().rest().find('}') + 1);
  if (std::ranges::count(frames_, &definition, &Frame::definition) > 0) {
    throw Here().SyntaxError(Concat(use, " is defined in terms of itself"));
  }
  if (frames_.size() > regex::kMostNesting)
    throw Error(ErrorKind::kLimit, "definitions nested too deeply");
  expanded_bytes_ += definition.text.size();
  if (expanded_bytes_ > kMostExpandedBytes) {
    throw Error(ErrorKind::kLimit,
                Concat("definitions expand to over ", kMostExpandedBytes >> 20, " MiB"));
  }
  cursor().Skip(use.size());
  frames_.push_back({definition.start.source, regex::PatternCursor(definition.text, syntax_),
                     &definition, !IsInsertedAsText(definition)});
}

// Outside quotes and brackets, it was likely pasted in place of a blank or a quote.
void PatternParser::WarnOfLookalike() {
  if (IsAscii(cursor().rest()[0])) return;
  if (const std::optional<std::string> lookalike = DescribeLookalike(cursor().rest())) {
    specification_.warnings.push_back(
        {Here(), Concat("this pattern has an unquoted ", *lookalike)});
  }
}

Error PatternParser::Unexpected() {
  const int next = Peek();
  const SourceLocation here = Here();
  const std::string_view rest = cursor().rest();
  if (next == '/') {
    return here.SyntaxError(depth_ > 0 ? "trailing context within a group or definition"
                                       : "trailing context used twice");
  }
  if (next != kEnd) {
    return here.SyntaxError(Concat("unexpected ", DescribeChar(rest), " in a pattern"));
  }
  const bool within_definition = frames_.size() > 1 && !rest.empty();
  return here.SyntaxError(within_definition ? "a blank in a definition must be quoted"
                                            : "incomplete pattern");
}

}  // namespace pwb::lex
