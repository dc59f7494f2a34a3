// A reference has three parts, taken in turn: the event (`!!`, `!3`, `!?text?`), a selection of its
// words (`:2-4`, `$`), and modifiers. Its result is text, which is lexed afterwards; so the words
// that `:q` quotes get a kProtect before each byte that the lexer could act on.
#include "applets/csh/syntax/history_substitution.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "applets/csh/syntax/word.h"
#include "core/base/check.h"
#include "core/lang/cursor.h"

namespace pwb::csh {
namespace {

using EventWords = std::vector<std::string>;

constexpr ByteTable kNoReference(" \t\n=(~\"'`);&|<>\\");
constexpr ByteTable kEventNameEnds(" \t\n;&|<>()\"'`\\^*-%${}:#");

constexpr std::string_view kAliasReferenceStarts = ":^$*#";
constexpr std::string_view kImplyPreviousEvent = ":^$*%";
constexpr std::string_view kSelectionStarts = "^$*-%";  // These need no colon before them.

EventWords TextsOf(std::span<const Token> tokens) {
  EventWords words;
  for (const Token& token : tokens) words.push_back(token.text);
  return words;
}

// In the new text of `:s`, `&` stands for the old.
std::string WithAmpersands(std::string_view text, std::string_view old_text) {
  std::string result;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (text.starts_with("\\&")) {
      text.remove_prefix(1);
      result += '&';
    } else {
      result += text[0] == '&' ? old_text : text.substr(0, 1);
    }
  }
  return result;
}

class HistorySubstituter {
 public:
  // An alias has no `history`, and takes its words from `command`.
  HistorySubstituter(std::string_view text, const History* history, std::span<const Token> command,
                     HistoryMemory& memory, const Dialect& dialect)
      : cursor_(text), history_(history), command_(command), memory_(memory), dialect_(dialect) {
    PWB_CHECK(history == nullptr || command.empty());
    dialect_.comments = false;
  }

  void TakeQuickSubstitution() {
    Modifier modifier{.letter = 's'};
    EventWords words = PreviousWords();
    TakeReplacement(cursor_, ModifierOwner::kHistory, modifier);
    Quoting quoting = Quoting::kNone;
    Apply(modifier, words, quoting);
    EmitModified(words);
  }

  Substituted Run() {
    while (!cursor_.AtEnd()) {
      if (AtReference()) {
        cursor_.Skip();
        TakeReference();
      } else {
        CopyText();
      }
    }
    return std::move(result_);
  }

 private:
  // Within quotes a backslash protects little. In `'\\!'` it is the second that protects the `!`.
  bool AtProtectedPair() const {
    if (cursor_.Peek() == kProtect || cursor_.At("$!")) return true;
    if (cursor_.Peek() != '\\') return false;
    return open_quote_ == '\0' || dialect_.backslash_quote || cursor_.Peek(1) == '\n' ||
           cursor_.Peek(1) == dialect_.history_char;
  }

  void CopyText() {
    if (AtProtectedPair()) {
      result_.text += cursor_.Take(2);
      return;
    }
    const char c = cursor_.TakeByte();
    if (c == open_quote_ || c == '\n') {
      open_quote_ = '\0';
    } else if (open_quote_ == '\0' && Contains("'\"`", c)) {
      open_quote_ = c;
    }
    result_.text += c;
  }

  bool AtReference() const {
    if (cursor_.rest().size() < 2 || cursor_.Peek() != dialect_.history_char ||
        kNoReference.Has(cursor_.Peek(1)))
      return false;
    if (history_ != nullptr) return true;
    const std::string_view after = cursor_.rest().substr(cursor_.Peek(1) == '{' ? 2 : 1);
    return !after.empty() && !after.starts_with("$?") &&
           (after[0] == dialect_.history_char || Contains(kAliasReferenceStarts, after[0]));
  }

  void TakeReference() {
    const bool braced = cursor_.Accept('{');
    EventWords words = TakeEvent(braced);
    TakeSelection(words);
    EmitModified(words);
    if (braced && !cursor_.Accept('}')) FailSyntax("Bad ! form.");
  }

  EventWords WordsOf(std::string_view text) const { return TextsOf(Lex(text, dialect_).tokens); }

  template <typename Name>
  EventWords WordsOf(const Event* event, const Name& name) const {
    if (event == nullptr) Fail(name, ": Event not found.");
    return WordsOf(event->text);
  }

  EventWords NumberedWords(int64_t number) const {
    return WordsOf(history_->FindNumber(number), number);
  }

  EventWords PreviousWords() const {
    if (history_ == nullptr) return TextsOf(command_);
    return WordsOf(history_->Latest(), history_->next_number() - 1);
  }

  EventWords TakeEvent(bool braced) {
    if (cursor_.Accept('#')) return history_ == nullptr ? PreviousWords() : WordsOf(result_.text);
    if (cursor_.Accept(dialect_.history_char) || cursor_.AtEnd() ||
        cursor_.AtAnyOf(kImplyPreviousEvent)) {
      return PreviousWords();
    }
    if (cursor_.Accept('?')) return TakeSearch();
    if (cursor_.Accept('-')) {
      const std::optional<uint32_t> back = TakeOrdinal(cursor_);
      if (!back) FailSyntax("Bad ! form.");
      return NumberedWords(history_->next_number() - *back);
    }
    const std::string_view name =
        braced ? cursor_.TakeUntilAnyOf(":}") : cursor_.Take(kEventNameEnds.FindIn(cursor_.rest()));
    if (name.empty()) FailSyntax("Bad ! form.");
    if (const std::optional<int64_t> number = ParseInteger(name)) return NumberedWords(*number);
    memory_.replacement.old_text = name;
    return WordsOf(history_->FindStartingWith(name), name);
  }

  EventWords TakeSearch() {
    const std::string_view wanted = cursor_.TakeUntilAnyOf("?\n");
    cursor_.Accept('?');
    if (!wanted.empty()) memory_.search = wanted;
    if (memory_.search.empty()) Fail("No prev search.");
    memory_.replacement.old_text = memory_.search;
    return WordsOf(history_->FindContaining(memory_.search), memory_.search);
  }

  std::optional<ptrdiff_t> TakeWordNumber(const EventWords& words) {
    if (cursor_.Accept('^')) return 1;
    if (cursor_.Accept('$')) return std::ssize(words) - 1;
    if (cursor_.Accept('%')) {
      const auto has_search = [this](const std::string& w) { return Contains(w, memory_.search); };
      return std::ranges::find_if(words, has_search) - words.begin();
    }
    return TakeOrdinal(cursor_);
  }

  // Keeps the words that a designator names.
  void TakeSelection(EventWords& words) {
    Cursor ahead = cursor_;
    const bool is_numbered = ahead.Accept(':') && IsDigit(ahead.Peek());
    if (!is_numbered && !ahead.AtAnyOf(kSelectionStarts)) return;
    cursor_ = ahead;
    const ptrdiff_t count = std::ssize(words);
    const ptrdiff_t first = TakeWordNumber(words).value_or(cursor_.At('*') ? 1 : 0);
    ptrdiff_t end = first + 1;
    if (cursor_.Accept('*')) {
      if (first >= count) return words.clear();
      end = count;
    } else if (cursor_.Accept('-')) {
      end = TakeWordNumber(words).value_or(count - 2) + 1;
    }
    if (first < 0 || first > end || end > count) Fail("Bad ! arg selector.");
    words = EventWords(words.begin() + first, words.begin() + end);
  }

  void Apply(Modifier modifier, EventWords& words, Quoting& quoting) {
    Modifier& remembered = memory_.replacement;
    if (modifier.letter == 's') {
      if (!modifier.old_text.empty()) remembered.old_text = modifier.old_text;
      if (remembered.old_text.empty()) Fail("No prev lhs.");
      remembered.new_text = WithAmpersands(modifier.new_text, remembered.old_text);
    }
    if (modifier.letter == 's' || modifier.letter == '&') {
      if (remembered.old_text.empty()) Fail("No prev sub.");
      modifier.letter = 's';
      modifier.old_text = remembered.old_text;
      modifier.new_text = remembered.new_text;
    }
    const bool changed = ApplyModifier(modifier, words, quoting);
    if (!changed && modifier.letter == 's' && !words.empty()) Fail("Modifier failed.");
  }

  void EmitModified(EventWords& words) {
    Quoting quoting = Quoting::kNone;
    while (const std::optional<Modifier> modifier =
               TakeModifier(cursor_, ModifierOwner::kHistory)) {
      if (modifier->letter == 'p') {
        result_.print_only = true;
      } else {
        Apply(*modifier, words, quoting);
      }
    }
    result_.text += quoting == Quoting::kNone ? Join(words, " ") : Protect(words, quoting);
    result_.changed = true;
  }

  static std::string Protect(const EventWords& words, Quoting quoting) {
    std::string text;
    for (const std::string& word : words) {
      if (!text.empty()) text += ' ';
      for (const char c : WithoutProtection(word)) {
        const bool splits = quoting == Quoting::kSplitAtBlanks && IsBlank(c);
        if (!IsNameChar(c) && !splits) text += kProtect;
        text += c;
      }
    }
    return text;
  }

  Cursor cursor_;
  const History* history_;
  std::span<const Token> command_;
  HistoryMemory& memory_;
  Dialect dialect_;
  char open_quote_ = '\0';
  Substituted result_;
};

}  // namespace

Substituted SubstituteHistory(std::string_view line, const History& history, HistoryMemory& memory,
                              const Dialect& dialect) {
  HistorySubstituter substituter(line, &history, {}, memory, dialect);
  if (line.starts_with(dialect.quick_char)) substituter.TakeQuickSubstitution();
  return substituter.Run();
}

Substituted SubstituteArguments(std::string_view definition, std::span<const Token> command,
                                const Dialect& dialect) {
  // An alias is defined with `\!` even while `histchars` names another character.
  Dialect usual = dialect;
  if (!Contains(definition, dialect.history_char)) usual.history_char = '!';
  HistoryMemory memory;
  return HistorySubstituter(definition, nullptr, command, memory, usual).Run();
}

}  // namespace pwb::csh
