#include "applets/csh/syntax/history_substitution.h"

#include <algorithm>

#include "applets/csh/failure.h"
#include "applets/csh/syntax/characters.h"
#include "core/text/escape.h"

namespace pwb::csh {
namespace {

using EventWords = std::vector<std::string>;

constexpr CharSet kNoReference(" \t\n=(~\"'`);&|<>\\");
constexpr CharSet kEventNameEnds(" \t\n;&|<>()\"'`\\^*-%${}:#");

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
  // Exactly one of `history` and `command` is there.
  HistorySubstituter(std::string_view text, const History* history, std::span<const Token> command,
                     HistoryMemory& memory, const Dialect& dialect)
      : rest_(text), history_(history), command_(command), memory_(memory), dialect_(dialect) {
    dialect_.comments = false;
  }

  void TakeQuickSubstitution() {
    Modifier modifier{.letter = 's'};
    EventWords words = PreviousWords();
    TakeReplacement(rest_, ModifierOwner::kHistory, modifier);
    Quoting quoting = Quoting::kNone;
    Apply(modifier, words, quoting);
    EmitModified(words);
  }

  Substituted Run() {
    while (!rest_.empty()) {
      if (AtReference()) {
        rest_.remove_prefix(1);
        TakeReference();
      } else {
        const bool pair = rest_[0] == '\\' || rest_[0] == kProtect || rest_.starts_with("$!");
        const std::string_view copied = rest_.substr(0, pair ? 2 : 1);
        result_.text += copied;
        rest_.remove_prefix(copied.size());
      }
    }
    return std::move(result_);
  }

 private:
  bool AtReference() const {
    if (rest_.size() < 2 || rest_[0] != dialect_.history_char || kNoReference.Has(rest_[1]))
      return false;
    if (history_ != nullptr) return true;
    const std::string_view after = rest_.substr(rest_[1] == '{' ? 2 : 1);
    return !after.empty() && !after.starts_with("$?") &&
           (after[0] == dialect_.history_char || Contains(":^$*#", after[0]));
  }

  void TakeReference() {
    const bool braced = ConsumePrefix(rest_, "{");
    EventWords words = TakeEvent(braced);
    TakeSelection(words);
    EmitModified(words);
    if (braced && !ConsumePrefix(rest_, "}")) Fail("Bad ! form.");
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
    if (ConsumePrefix(rest_, "#"))
      return history_ == nullptr ? PreviousWords() : WordsOf(result_.text);
    if (ConsumePrefix(rest_, {&dialect_.history_char, 1}) || rest_.empty() ||
        Contains(":^$*%", rest_[0])) {
      return PreviousWords();
    }
    if (ConsumePrefix(rest_, "?")) return TakeSearch();
    if (ConsumePrefix(rest_, "-")) {
      const std::optional<char32_t> back = TakeDigits(rest_, 10, 9);
      if (!back) Fail("Bad ! form.");
      return NumberedWords(history_->next_number() - *back);
    }
    const std::string_view name =
        rest_.substr(0, braced ? rest_.find_first_of(":}") : kEventNameEnds.FindIn(rest_));
    if (name.empty()) Fail("Bad ! form.");
    rest_.remove_prefix(name.size());
    if (const std::optional<int64_t> number = ParseInteger(name)) return NumberedWords(*number);
    memory_.replacement.old_text = name;
    return WordsOf(history_->FindStartingWith(name), name);
  }

  EventWords TakeSearch() {
    const std::string_view wanted = rest_.substr(0, rest_.find_first_of("?\n"));
    rest_.remove_prefix(wanted.size());
    ConsumePrefix(rest_, "?");
    if (!wanted.empty()) memory_.search = wanted;
    if (memory_.search.empty()) Fail("No prev search.");
    memory_.replacement.old_text = memory_.search;
    return WordsOf(history_->FindContaining(memory_.search), memory_.search);
  }

  std::optional<ptrdiff_t> TakeWordNumber(const EventWords& words) {
    if (ConsumePrefix(rest_, "^")) return 1;
    if (ConsumePrefix(rest_, "$")) return std::ssize(words) - 1;
    if (ConsumePrefix(rest_, "%")) {
      const auto has_search = [this](const std::string& w) { return Contains(w, memory_.search); };
      return std::ranges::find_if(words, has_search) - words.begin();
    }
    return TakeDigits(rest_, 10, 9);
  }

  // Keeps the words that a designator names.
  void TakeSelection(EventWords& words) {
    const bool colon = rest_.size() > 1 && rest_[0] == ':' && IsDigit(rest_[1]);
    const size_t sign = rest_.starts_with(':') ? 1 : 0;
    if (!colon && (rest_.size() <= sign || !Contains("^$*-%", rest_[sign]))) return;
    rest_.remove_prefix(sign);

    const ptrdiff_t count = std::ssize(words);
    const ptrdiff_t first = TakeWordNumber(words).value_or(rest_.starts_with('*') ? 1 : 0);
    ptrdiff_t end = first + 1;
    if (ConsumePrefix(rest_, "*")) {
      if (first >= count) return words.clear();
      end = count;
    } else if (ConsumePrefix(rest_, "-")) {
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
    while (const std::optional<Modifier> modifier = TakeModifier(rest_, ModifierOwner::kHistory)) {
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

  std::string_view rest_;
  const History* history_;
  std::span<const Token> command_;
  HistoryMemory& memory_;
  Dialect dialect_;
  Substituted result_;
};

}  // namespace

Substituted SubstituteHistory(std::string_view line, const History& history, HistoryMemory& memory,
                              const Dialect& dialect, char quick_char) {
  HistorySubstituter substituter(line, &history, {}, memory, dialect);
  if (line.starts_with(quick_char)) substituter.TakeQuickSubstitution();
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
