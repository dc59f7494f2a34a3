#include "applets/csh/syntax/word.h"

#include <algorithm>

#include "applets/csh/failure.h"
#include "applets/csh/syntax/characters.h"
#include "core/os/stack.h"
#include "core/text/escape.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

using PartKind = WordPart::Kind;
using namespace std::string_view_literals;

constexpr CharSet kWordSyntax("\\'\"`$\0"sv);

bool IsConstantPart(const WordPart& part) {
  if (part.reference) return false;
  return part.kind == PartKind::kQuoted || (part.kind == PartKind::kBare && IsPlainWord(part.text));
}

class WordParser {
 public:
  WordParser(std::string_view text, size_t offset, const Dialect& dialect)
      : rest_(text), end_offset_(offset + text.size()), dialect_(dialect) {}

  Word ParseCommandWord() {
    while (!rest_.empty()) {
      if (in_double_quotes_) {
        TakeInDoubleQuotes();
      } else {
        TakeUnquoted();
      }
    }
    return Finish();
  }

  Word ParseDocumentText() {
    Add("");
    while (!rest_.empty()) {
      const char c = TakeChar();
      if (c == '\\' && !rest_.empty() && Contains("$\\`", rest_[0])) {
        Add(TakeChar());
      } else {
        TakeSubstitutionOr(c);
      }
    }
    return Finish();
  }

 private:
  [[noreturn]] void Reject(std::string_view message) const {
    FailAt(end_offset_ - rest_.size() - 1, message);
  }

  char TakeChar() {
    if (rest_.empty()) return '\\';  // Only a backslash can end a word that needs more.
    const char c = rest_[0];
    rest_.remove_prefix(1);
    return c;
  }

  PartKind QuotedKind() const { return in_command_ ? PartKind::kCommandText : PartKind::kQuoted; }
  PartKind BareKind() const { return in_command_ ? PartKind::kCommandText : PartKind::kBare; }

  void AddAs(PartKind kind, std::string_view text) {
    if (parts_.empty() || parts_.back().kind != kind || parts_.back().reference)
      parts_.push_back({kind});
    parts_.back().text += text;
  }
  void Add(std::string_view text) { AddAs(QuotedKind(), text); }
  void Add(char c) { Add({&c, 1}); }

  void TakeUnquoted() {
    const char c = TakeChar();
    switch (c) {
      case kProtect:
      case '\\': return Add(TakeChar());
      case '\'': return TakeLiteralUntil('\'');
      case '"': in_double_quotes_ = true; return Add("");
      case '`':
        if (std::exchange(in_command_, false)) return;
        parts_.push_back({PartKind::kCommandStart});
        in_command_ = true;
        TakeLiteralUntil('`');
        in_command_ = false;
        return;
      case '$': return ConsumePrefix(rest_, "'") ? TakeEscapedString() : TakeDollar(BareKind());
      default: return AddAs(BareKind(), {&c, 1});
    }
  }

  // Double quotes close even within backquotes, as they do for the lexer.
  void TakeInDoubleQuotes() {
    const char c = TakeChar();
    if (c == '"') {
      in_double_quotes_ = false;
    } else if (c == kProtect || (c == '\\' && EscapesInQuotes('"'))) {
      Add(TakeChar());
    } else {
      TakeSubstitutionOr(c);
    }
  }

  void TakeSubstitutionOr(char c) {
    if (c == '$') return TakeDollar(QuotedKind());
    if (c != '`') return Add(c);
    in_command_ = !in_command_;
    if (in_command_) parts_.push_back({PartKind::kQuotedCommandStart});
  }

  // Whether the backslash just taken, within `quote`, makes the next character literal.
  bool EscapesInQuotes(char quote) const {
    if (rest_.empty()) return false;
    const char next = rest_[0];
    if (next == '\n' || next == dialect_.history_char) return true;
    return dialect_.backslash_quote && quote != '`' &&
           (Contains("\\'\"", next) || (next == '$' && quote == '"'));
  }

  void TakeLiteralUntil(char quote) {
    Add("");
    while (!rest_.empty()) {
      const char c = TakeChar();
      if (c == quote) return;
      Add(c == kProtect || (c == '\\' && EscapesInQuotes(quote)) ? TakeChar() : c);
    }
  }

  void TakeEscapedString() {
    std::string text;
    while (!rest_.empty() && !ConsumePrefix(rest_, "'")) {
      const char c = TakeChar();
      if (c != '\\' || !TakeEscape(rest_, text)) text += c;
    }
    Add(WithoutProtection(text));
  }

  void TakeDollar(PartKind kind) {
    if (rest_.empty() || kSeparators.Has(rest_[0])) return AddAs(kind, "$");
    auto reference = std::make_unique<Reference>();
    const bool braced = ConsumePrefix(rest_, "{");
    TakeQuery(*reference);
    if (reference->name.empty()) TakeSource(*reference);
    const bool is_value = reference->query == Reference::Query::kValue;
    const bool has_words = is_value || reference->query == Reference::Query::kLength;
    if (reference->source == Reference::Source::kVariable && has_words) TakeSubscript(*reference);
    while (has_words) {
      std::optional<Modifier> modifier = TakeModifier(rest_, ModifierOwner::kVariable);
      if (!modifier) break;
      reference->modifiers.push_back(*std::move(modifier));
    }
    if (braced && !ConsumePrefix(rest_, "}")) Reject("Missing '}'.");
    parts_.push_back({kind, "", std::move(reference)});
  }

  // `$#` and `$?` with no name after them are short for `$#argv` and `$status`.
  void TakeQuery(Reference& reference) {
    if (ConsumePrefix(rest_, "%")) {
      reference.query = Reference::Query::kLength;
    } else if (ConsumePrefix(rest_, "#")) {
      reference.query = Reference::Query::kCount;
      if (NameSize(rest_) == 0) reference.name = "argv";
    } else if (ConsumePrefix(rest_, "?")) {
      if (NameSize(rest_) == 0) {
        reference.name = "status";
      } else {
        reference.query = Reference::Query::kIsSet;
      }
    }
  }

  void TakeSource(Reference& reference) {
    using Source = Reference::Source;
    if (const std::optional<char32_t> number = TakeDigits(rest_, 10, 9)) {
      reference.source = *number == 0 ? Source::kScriptName : Source::kArgument;
      reference.argument = *number;
    } else if (const size_t size = NameSize(rest_); size > 0) {
      reference.name = rest_.substr(0, size);
      rest_.remove_prefix(size);
    } else if (ConsumePrefix(rest_, "*")) {
      reference.name = "argv";
    } else if (ConsumePrefix(rest_, "$")) {
      reference.source = Source::kShellPid;
    } else if (ConsumePrefix(rest_, "!")) {
      reference.source = Source::kLastJobPid;
    } else if (ConsumePrefix(rest_, "<")) {
      reference.source = Source::kInputLine;
    } else {
      Reject("Illegal variable name.");
    }
  }

  void TakeSubscript(Reference& reference) {
    if (!ConsumePrefix(rest_, "[")) return;
    CheckStack("Subscripts");
    std::vector<WordPart> outer_parts = std::exchange(parts_, {});
    const bool outer_in_command = std::exchange(in_command_, false);
    while (!ConsumePrefix(rest_, "]")) {
      if (rest_.empty() || rest_[0] == '\n') Reject("Missing ']'.");
      const char c = TakeChar();
      if (c == '$') {
        TakeDollar(PartKind::kQuoted);
      } else {
        Add(c);
      }
    }
    reference.subscript = std::make_unique<Word>(Finish());
    parts_ = std::move(outer_parts);
    in_command_ = outer_in_command;
  }

  Word Finish() {
    if (in_command_) Reject("Unmatched '`'.");
    Word word;
    if (!std::ranges::all_of(parts_, IsConstantPart)) {
      word.parts = std::move(parts_);
      return word;
    }
    for (const WordPart& part : parts_) {
      word.text += part.text;
      word.quoted |= part.kind == PartKind::kQuoted;
    }
    return word;
  }

  std::string_view rest_;
  size_t end_offset_;
  const Dialect& dialect_;
  std::vector<WordPart> parts_;
  bool in_double_quotes_ = false;
  bool in_command_ = false;
};

// `x{H..}`, `uHHHH` or `UHHHHHHHH`.
std::optional<char32_t> TakeCodePoint(std::string_view& text) {
  std::string_view rest = text;
  const bool braced = ConsumePrefix(rest, "x{");
  const int most_digits = rest.starts_with('u') ? 4 : 8;
  if (!braced && !ConsumePrefix(rest, "u") && !ConsumePrefix(rest, "U")) return std::nullopt;
  const std::optional<char32_t> code = TakeDigits(rest, 16, most_digits);
  if (!code || *code > kLastCodePoint || (braced && !ConsumePrefix(rest, "}"))) return std::nullopt;
  text = rest;
  return code;
}

}  // namespace

Word ParseWord(const Token& token, const Dialect& dialect) {
  if (!token.is_operator && (kWordSyntax.OccursIn(token.text) || !IsPlainWord(token.text)))
    return WordParser(token.text, token.offset, dialect).ParseCommandWord();
  Word word;
  word.text = token.text;
  word.op = ClassifyWord(token.text);
  return word;
}

Word ParseDocument(std::string_view text) {
  return WordParser(text, 0, Dialect{}).ParseDocumentText();
}

bool TakeEscape(std::string_view& text, std::string& out) {
  if (text.empty()) return false;
  if (const std::optional<char32_t> code = TakeCodePoint(text)) {
    AppendUtf8(out, *code);
  } else if (Contains("\\'\"e", text[0])) {
    out += text[0] == 'e' ? '\033' : text[0];
    text.remove_prefix(1);
  } else if (const std::optional<char> c = TakeCEscape(text)) {
    out += *c;
  } else {
    return false;
  }
  return true;
}

}  // namespace pwb::csh
