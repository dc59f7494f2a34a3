// Turns a token into parts, each of which is bare, quoted or part of a backquoted command, and is
// either text or a `$` reference. Neighbouring text of one kind shares a part.
//
// Double quotes and backquotes do not nest: each is a flag that its character flips, as in the
// lexer. An empty quoted part is kept, because `""` must make a word. A word without references,
// commands or pattern characters ends up with no parts at all, and is never substituted.
#include "applets/csh/syntax/word.h"

#include <algorithm>
#include <utility>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "core/base/check.h"
#include "core/lang/cursor.h"
#include "core/os/stack.h"
#include "core/text/escape.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

using PartKind = WordPart::Kind;
using namespace std::string_view_literals;

constexpr ByteTable kWordSyntax("\\'\"`$\0"sv);

constexpr std::string_view kEscapedInDocuments = "$\\`";

bool IsConstantPart(const WordPart& part) {
  if (part.reference) return false;
  return part.kind == PartKind::kQuoted || (part.kind == PartKind::kBare && IsPlainWord(part.text));
}

class WordParser {
 public:
  WordParser(std::string_view text, size_t offset, const Dialect& dialect)
      : cursor_(text), start_(offset), dialect_(dialect) {}

  Word ParseCommandWord() {
    while (!cursor_.AtEnd()) {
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
    while (!cursor_.AtEnd()) {
      const char c = TakeChar();
      if (c == '\\' && cursor_.AtAnyOf(kEscapedInDocuments)) {
        Add(TakeChar());
      } else {
        TakeSubstitutionOr(c);
      }
    }
    return Finish();
  }

 private:
  // Blames the last byte taken.
  [[noreturn]] void Reject(std::string_view message) const {
    PWB_CHECK(cursor_.offset() > 0);
    FailAt(start_ + cursor_.offset() - 1, message);
  }

  char TakeChar() {
    if (cursor_.AtEnd()) return '\\';  // Only a backslash can end a word that needs more.
    return cursor_.TakeByte();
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
      case '`': return TakeBackquote();
      case '$': return cursor_.Accept('\'') ? TakeEscapedString() : TakeDollar(BareKind());
      default: return AddAs(BareKind(), {&c, 1});
    }
  }

  // It closes a command that began within double quotes, or else opens one.
  void TakeBackquote() {
    if (!in_command_) {
      parts_.push_back({PartKind::kCommandStart});
      in_command_ = true;
      TakeLiteralUntil('`');
    }
    in_command_ = false;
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
    if (cursor_.AtEnd()) return false;
    const char next = cursor_.Peek();
    if (next == '\n' || next == dialect_.history_char) return true;
    return dialect_.backslash_quote && quote != '`' &&
           (Contains("\\'\"", next) || (next == '$' && quote == '"'));
  }

  void TakeLiteralUntil(char quote) {
    Add("");
    while (!cursor_.AtEnd()) {
      const char c = TakeChar();
      if (c == quote) return;
      Add(c == kProtect || (c == '\\' && EscapesInQuotes(quote)) ? TakeChar() : c);
    }
  }

  void TakeEscapedString() {
    std::string text;
    while (!cursor_.AtEnd() && !cursor_.Accept('\'')) {
      const char c = TakeChar();
      if (c != '\\' || !TakeEscape(cursor_, text)) text += c;
    }
    Add(WithoutProtection(text));
  }

  void TakeDollar(PartKind kind) {
    if (cursor_.AtEnd() || kSeparators.Has(cursor_.Peek())) return AddAs(kind, "$");
    auto reference = std::make_unique<Reference>();
    const bool braced = cursor_.Accept('{');
    TakeQuery(*reference);
    if (reference->name.empty()) TakeSource(*reference);
    const bool is_value = reference->query == Reference::Query::kValue;
    const bool has_words = is_value || reference->query == Reference::Query::kLength;
    if (reference->source == Reference::Source::kVariable && has_words) TakeSubscript(*reference);
    while (has_words) {
      std::optional<Modifier> modifier = TakeModifier(cursor_, ModifierOwner::kVariable);
      if (!modifier) break;
      reference->modifiers.push_back(*std::move(modifier));
    }
    if (braced && !cursor_.Accept('}')) Reject("Missing '}'.");
    parts_.push_back({kind, "", std::move(reference)});
  }

  // `$#` and `$?` with no name after them are short for `$#argv` and `$status`.
  void TakeQuery(Reference& reference) {
    if (cursor_.Accept('%')) {
      reference.query = Reference::Query::kLength;
    } else if (cursor_.Accept('#')) {
      reference.query = Reference::Query::kCount;
      if (NameSize(cursor_.rest()) == 0) reference.name = "argv";
    } else if (cursor_.Accept('?')) {
      if (NameSize(cursor_.rest()) == 0) {
        reference.name = "status";
      } else {
        reference.query = Reference::Query::kIsSet;
      }
    }
  }

  void TakeSource(Reference& reference) {
    using Source = Reference::Source;
    if (const std::optional<uint32_t> number = TakeOrdinal(cursor_)) {
      reference.source = *number == 0 ? Source::kScriptName : Source::kArgument;
      reference.argument = *number;
    } else if (const size_t size = NameSize(cursor_.rest()); size > 0) {
      reference.name = cursor_.Take(size);
    } else if (cursor_.Accept('*')) {
      reference.name = "argv";
    } else if (cursor_.Accept('$')) {
      reference.source = Source::kShellPid;
    } else if (cursor_.Accept('!')) {
      reference.source = Source::kLastJobPid;
    } else if (cursor_.Accept('<')) {
      reference.source = Source::kInputLine;
    } else {
      Reject("Illegal variable name.");
    }
  }

  void TakeSubscript(Reference& reference) {
    if (!cursor_.Accept('[')) return;
    CheckStack("Subscripts");
    std::vector<WordPart> outer_parts = std::exchange(parts_, {});
    const bool outer_in_command = std::exchange(in_command_, false);
    while (!cursor_.Accept(']')) {
      if (cursor_.AtEnd() || cursor_.Peek() == '\n') Reject("Missing ']'.");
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

  Cursor cursor_;
  size_t start_;  // Of the word, in its command line.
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

bool TakeEscape(Cursor& cursor, std::string& out) {
  if (cursor.AtEnd()) return false;
  if (const std::optional<char32_t> code = cursor.TakeWith(TakeCodePoint)) {
    AppendUtf8(out, *code);
  } else if (cursor.Accept('e')) {
    out += '\033';
  } else if (cursor.At('c') && NamesControl(cursor.Peek(1))) {
    out += ControlNamed(cursor.Take(2)[1]);
  } else if (cursor.AtAnyOf("\\'\"")) {
    out += cursor.TakeByte();
  } else if (const std::optional<char> c = cursor.TakeWith(TakeCEscape)) {
    out += *c;
  } else {
    return false;
  }
  return true;
}

void TakeNotatedChar(Cursor& cursor, std::string& out) {
  const char c = cursor.TakeByte();
  if (c == '^' && NamesControl(cursor.Peek())) {
    out += ControlNamed(cursor.TakeByte());
  } else if (c != '\\' || cursor.AtEnd()) {
    out += c;
  } else if (!TakeEscape(cursor, out)) {
    out += cursor.TakeByte();
  }
}

std::optional<uint32_t> TakeOrdinal(Cursor& cursor) {
  return cursor.TakeWith([](std::string_view& text) { return TakeDigits(text, 10, 9); });
}

}  // namespace pwb::csh
