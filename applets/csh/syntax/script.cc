// A line is looked at in two ways. To be run it is parsed, with the aliases of the moment. To be
// skipped it is only outlined: lexed for its leading keyword and for where it ends, here-documents
// included. Outlining never fails, so skipped text may be anything, and no alias affects it, so an
// outline and the outcome of a search stay true for good.
#include "applets/csh/syntax/script.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/syntax/aliases.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

struct SearchRule {
  bool StopsAt(Keyword here) const {
    return here != Keyword::kNone && (here == closer || here == stops[0] || here == stops[1]);
  }

  Keyword opener;
  Keyword closer;
  std::array<Keyword, 2> stops{};  // Besides the closer.
};

// In the order of Goal.
constexpr SearchRule kSearchRules[] = {
    {Keyword::kIfThen, Keyword::kEndif, {Keyword::kElse}},
    {Keyword::kIfThen, Keyword::kEndif},
    {Keyword::kLoop, Keyword::kEnd},
    {Keyword::kSwitch, Keyword::kEndsw},
    {Keyword::kSwitch, Keyword::kEndsw, {Keyword::kCase, Keyword::kDefault}},
};

bool HasThen(std::span<const Token> tokens) {
  for (size_t i = 1; i < tokens.size(); ++i) {
    const bool ends_command = i + 1 == tokens.size() || tokens[i + 1].Is(";");
    if (ends_command && (tokens[i].text == "then" || tokens[i].text == "\\ then")) return true;
  }
  return false;
}

}  // namespace

Keyword LeadingKeyword(std::span<const Token> tokens) {
  constexpr std::pair<std::string_view, Keyword> kKeywords[] = {
      {"else", Keyword::kElse},       {"endif", Keyword::kEndif},     {"while", Keyword::kLoop},
      {"foreach", Keyword::kLoop},    {"end", Keyword::kEnd},         {"switch", Keyword::kSwitch},
      {"case", Keyword::kCase},       {"default", Keyword::kDefault}, {"endsw", Keyword::kEndsw},
      {"default:", Keyword::kDefault}};
  if (tokens.empty()) return Keyword::kNone;
  const std::string& first = tokens[0].text;
  if (first == "if") return HasThen(tokens) ? Keyword::kIfThen : Keyword::kNone;
  for (const auto& [spelling, keyword] : kKeywords) {
    if (first == spelling) return keyword;
  }
  return first.size() > 1 && first.ends_with(':') ? Keyword::kLabel : Keyword::kNone;
}

Script::Script(std::string name, std::string_view text) : name_(std::move(name)) { AddText(text); }

void Script::AddText(std::string_view text) {
  size_t start = text_.size();
  text_ += text;
  if (!text.ends_with('\n')) text_ += '\n';
  if (lines_.empty()) lines_.reserve(std::ranges::count(text_, '\n'));
  for (; start < text_.size(); start = text_.find('\n', start) + 1) lines_.push_back({start});
}

bool Script::Fetch(const LineNeed& need) {
  const std::optional<std::string> text = source_ != nullptr ? source_->Read(need) : std::nullopt;
  if (text) AddText(*text);
  return text.has_value();
}

std::string_view Script::TextFrom(uint32_t line) const {
  if (Splices::Holds(line)) return splices_.TextFrom(line);
  return line < lines_.size() ? std::string_view(text_).substr(lines_[line].start) : "";
}

std::string_view Script::TextOf(uint32_t line) const {
  const std::string_view text = TextFrom(line);
  return text.substr(0, text.find('\n'));
}

std::string Script::TextBetween(uint32_t from, uint32_t end) const {
  std::string text;
  for (; from != end && Splices::Holds(from); from = Successor(from))
    Append(text, WithoutProtection(TextOf(from)), '\n');
  return text.append(TextFrom(from), 0, TextFrom(from).size() - TextFrom(end).size());
}

// The line that starts `size` bytes after the start of `line`.
uint32_t Script::LineAfter(uint32_t line, size_t size) const {
  if (Splices::Holds(line)) return splices_.LineAfter(line, size);
  const size_t end = lines_[line].start + size;
  while (line < lines_.size() && lines_[line].start < end) ++line;
  return line;
}

LexedLine Script::LexLine(ScriptPlace place, const Dialect& dialect) {
  PWB_CHECK(Holds(place.line));
  LexedLine lexed = Lex(TextFrom(place.line), dialect);
  // A long continued line is lexed again only when its end may have come.
  while (lexed.continued && !Splices::Holds(place.line) && Fetch({LineNeed::Kind::kBlock})) {
    if (!text_.ends_with("\\\n")) lexed = Lex(TextFrom(place.line), dialect);
  }
  if (lexed.continued) lexed = Lex(TextFrom(place.line), dialect);
  if (place.after_else && !lexed.tokens.empty()) lexed.tokens.erase(lexed.tokens.begin());
  return lexed;
}

const ParsedLine& Script::ParseAnew(ScriptPlace place, const Definitions& aliases,
                                    const Dialect& dialect) {
  LexedLine lexed = LexLine(place, dialect);
  CheckQuotes(lexed, TextFrom(place.line));
  std::string later_lines = ExpandAliases(lexed.tokens, aliases, dialect);
  auto parsed = std::make_unique<ParsedLine>(lexed.tokens, dialect);
  parsed->alias_version = aliases.version();
  parsed->next = LineAfter(place.line, lexed.size);
  if (!later_lines.empty()) {
    parsed->next = splices_.Add(place.line, parsed->next, std::move(later_lines));
    spliced_lines_.resize(splices_.line_count());
  }
  for (Redirections* document : parsed->tree.documents)
    parsed->next = ReadDocument(parsed->next, *document);

  Line& line = LineAt(place.line);
  const bool keeps = line.was_run && remembers_;  // Most lines run once, and need no memory after.
  line.was_run = true;
  std::unique_ptr<ParsedLine>& owner = keeps ? line.parsed[place.after_else ? 1 : 0] : passing_;
  owner = std::move(parsed);
  return *owner;
}

// The number of lines, if there is none. Blanks after it are forgiven only if it is nowhere exact.
uint32_t Script::FindTerminator(uint32_t from, std::string_view terminator) {
  uint32_t line = from;
  while (Has(line, {LineNeed::Kind::kDocument}) && TextOf(line) != terminator)
    line = Successor(line);
  if (Holds(line)) return line;
  for (line = from; Holds(line) && TrimRight(TextOf(line)) != terminator;) line = Successor(line);
  return line;
}

uint32_t Script::ReadDocument(uint32_t from, Redirections& redirections) {
  const uint32_t end = FindTerminator(from, *redirections.terminator);
  std::string body = TextBetween(from, end);
  const bool is_quoted = redirections.terminator->find_first_of("\\'\"`") != std::string::npos;
  if (is_quoted) {
    redirections.document.text = std::move(body);
  } else {
    try {
      redirections.document = ParseDocument(body);
    } catch (const Error& error) {
      throw error.At(PositionOf(from, error.offset().value_or(0)));
    }
  }
  return Holds(end) ? Successor(end) : end;
}

const Script::Line& Script::Outline(uint32_t line) {
  if (LineAt(line).next != 0) return LineAt(line);
  const LexedLine lexed = LexLine({line}, Dialect{});
  const std::vector<Token>& tokens = lexed.tokens;
  uint32_t next = LineAfter(line, lexed.size);
  const bool has_expression = !tokens.empty() && !tokens[0].is_operator;
  int depth = 0;
  for (size_t i = 0; i + 1 < tokens.size(); ++i) {
    if (tokens[i].Is("(") && has_expression) ++depth;
    if (tokens[i].Is(")") && has_expression) --depth;
    if (depth != 0 || !tokens[i].Is("<<")) continue;
    // Free text may hold `<<` too, but then no terminator follows.
    const uint32_t end = FindTerminator(next, tokens[i + 1].text);
    if (Holds(end)) next = Successor(end);
  }
  Line& outlined = LineAt(line);
  outlined.keyword = LeadingKeyword(tokens);
  outlined.next = next;
  return outlined;
}

// Each nested block on the way is searched as if for its own sake, and every outcome is remembered,
// so that no depth of nesting has a line read twice.
std::optional<uint32_t> Script::Find(Goal goal, uint32_t from, std::string_view keyword) {
  const auto index = static_cast<size_t>(goal);
  static_assert(std::size(kSearchRules) == kGoals);
  const SearchRule& rule = kSearchRules[index];
  std::vector<uint32_t> suspended;  // Where the searches of the enclosing blocks began.
  for (uint32_t line = from; Has(line, {LineNeed::Kind::kBlock, keyword}); line = After(line)) {
    if (line == from && LineAt(from).found[index] != 0) line = LineAt(from).found[index] - 1;
    const Keyword here = KeywordAt(line);
    if (here == rule.opener) {
      suspended.push_back(from);
      from = After(line);
    }
    if (!rule.StopsAt(here)) continue;
    if (remembers_) LineAt(from).found[index] = line + 1;
    if (suspended.empty()) return line;
    from = here == rule.closer ? suspended.back() : After(line);
    if (here == rule.closer) suspended.pop_back();
  }
  return std::nullopt;
}

std::optional<uint32_t> Script::FindLabel(std::string_view name) {
  for (uint32_t& line = labels_known_before_;; line = After(line)) {
    if (const auto known = labels_.find(name); known != labels_.end()) return known->second;
    if (!Has(line, {LineNeed::Kind::kBlock, "goto"})) return std::nullopt;
    if (KeywordAt(line) != Keyword::kLabel && KeywordAt(line) != Keyword::kDefault) continue;
    std::string label = LexLine({line}, Dialect{}).tokens[0].text;
    label.pop_back();
    labels_.try_emplace(std::move(label), line);
  }
}

const Word& Script::CasePattern(uint32_t line) {
  if (const auto known = case_patterns_.find(line); known != case_patterns_.end())
    return *known->second;
  const LexedLine lexed = LexLine({line}, Dialect{});
  Token pattern = lexed.tokens.size() > 1 ? lexed.tokens[1] : Token{};
  if (pattern.text.ends_with(':')) pattern.text.pop_back();
  auto word = std::make_unique<Word>(ParseWord(pattern, Dialect{}));
  return *case_patterns_.emplace(line, std::move(word)).first->second;
}

Position Script::PositionOf(uint32_t line, std::optional<size_t> offset) const {
  if (Splices::Holds(line)) {
    line = splices_.OutermostHost(line);
    offset.reset();
  }
  Position position{name_, static_cast<int>(line) + 1};
  if (line >= lines_.size()) return position;
  if (offset) {
    const size_t byte = std::min(lines_[line].start + *offset, text_.size() - 1);
    while (line + 1 < lines_.size() && lines_[line + 1].start <= byte) ++line;
    position.line = static_cast<int>(line) + 1;
    position.column = static_cast<int>(byte - lines_[line].start) + 1;
  }
  position.source_line = TextOf(line);
  return position;
}

}  // namespace pwb::csh
