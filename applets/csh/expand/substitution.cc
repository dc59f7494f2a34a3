#include "applets/csh/expand/substitution.h"

#include <algorithm>

#include "applets/csh/failure.h"
#include "applets/csh/syntax/characters.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

using Strings = std::span<const std::string>;

// What a reference stands for.
struct Selection {
  void Own(std::string word) {
    single = std::move(word);
    words = {&single, 1};
  }

  // Copies the words, so that they can be changed.
  std::span<std::string> OwnAll() {
    if (words.size() == 1) {
      Own(words[0]);
      return {&single, 1};
    }
    owned.assign(words.begin(), words.end());
    words = owned;
    return owned;
  }

  Strings words;  // A variable's, or one of the next two.
  std::string single;
  std::vector<std::string> owned;
  Quoting quoting = Quoting::kNone;
};

std::optional<size_t> TakeIndex(std::string_view& text) {
  constexpr size_t kBeyondAnyList = size_t{1} << 48;
  if (text.empty() || !IsDigit(text[0])) return std::nullopt;
  size_t index = 0;
  for (; !text.empty() && IsDigit(text[0]); text.remove_prefix(1))
    index = std::min(index * 10 + (text[0] - '0'), kBeyondAnyList);
  return index;
}

// `n`, `n-m`, `-m`, `n-` or `*`. None if it is out of range.
std::optional<Strings> SelectRange(Strings words, std::string_view subscript) {
  if (subscript == "*") return words;
  const std::optional<size_t> given = TakeIndex(subscript);
  const size_t first = given.value_or(1);
  size_t last = first;
  if (ConsumePrefix(subscript, "-")) {
    last = TakeIndex(subscript).value_or(words.size());
  } else if (!given || !subscript.empty()) {
    Fail("Missing '-'.");
  }
  if (!subscript.empty()) Fail("Syntax Error.");
  if (last > words.size() || (first == 0 && last != 0)) return std::nullopt;
  return first == 0 || first > last ? Strings() : words.subspan(first - 1, last - first + 1);
}

class Substituter {
 public:
  Substituter(Shell& shell, OnUnset on_unset)
      : shell_(shell), on_unset_(on_unset), out_(shell.workspace.NewList()) {}

  Fields Run(std::span<const Word> words) {
    for (const Word& word : words) {
      if (word.is_constant()) {
        out_.push_back({word.text, nullptr, word.op, word.quoted});
      } else if (!TryPlainVariable(word)) {
        FieldBuilder builder(shell_.workspace, out_);
        AddParts(builder, word.parts);
      }
    }
    return out_;
  }

  Fields RunOnEndOfWord(std::span<const WordPart> parts) {
    FieldBuilder builder(shell_.workspace, out_);
    builder.AddQuoted("");
    AddParts(builder, parts);
    return out_;
  }

 private:
  // The commonest case: `$name`, whose words need no splitting.
  bool TryPlainVariable(const Word& word) {
    const Reference* reference = word.LoneReference();
    if (reference == nullptr || !reference->IsBareVariable()) return false;
    const Variable& variable = VariableOf(shell_, *reference);
    return variable.is_set() && TryPlainWords(variable.words());
  }

  bool TryPlainWords(Strings words) {
    if (!std::ranges::all_of(words, IsPlainWord)) return false;
    for (const std::string& word : words)
      out_.push_back({shell_.workspace.Keep(word), nullptr, ClassifyWord(word)});
    return true;
  }

  void AddParts(FieldBuilder& builder, std::span<const WordPart> parts) {
    for (const WordPart& part : parts) {
      if (!part.reference) {
        AddText(builder, part.kind, part.text);
        continue;
      }
      Selection selection;
      if (!Select(*part.reference, selection)) return builder.BreakWithFailure(failure_);
      AddSelection(builder, part.kind, selection);
    }
    builder.Break();
  }

  static void AddText(FieldBuilder& builder, WordPart::Kind kind, std::string_view text) {
    switch (kind) {
      case WordPart::Kind::kBare: return builder.AddBare(text);
      case WordPart::Kind::kQuoted: return builder.AddQuoted(text);
      case WordPart::Kind::kCommandStart: return builder.AddMarked("`", Mark::kCommandStart);
      case WordPart::Kind::kQuotedCommandStart:
        return builder.AddMarked("`", Mark::kQuotedCommandStart);
      case WordPart::Kind::kCommandText: return builder.AddMarked(text, Mark::kCommandText);
    }
  }

  static void AddSelection(FieldBuilder& builder, WordPart::Kind kind, const Selection& selection) {
    for (const std::string& word : selection.words) {
      const bool is_first = &word == selection.words.data();
      if (kind != WordPart::Kind::kBare) {
        if (!is_first) AddText(builder, kind, " ");
        AddText(builder, kind, word);
        continue;
      }
      if (!is_first) builder.Break();
      if (selection.quoting == Quoting::kNone || selection.quoting == Quoting::kSplitAtBlanks) {
        builder.AddSplit(word,
                         selection.quoting == Quoting::kNone ? Mark::kPattern : Mark::kLiteral);
      } else if (!word.empty() || selection.quoting == Quoting::kEvenEmptyWords) {
        builder.AddQuoted(word);
      }
    }
  }

  bool Missing(const Reference& reference, std::string_view problem) {
    failure_ = Concat(reference.name, ": ", problem);
    if (on_unset_ == OnUnset::kFail) Fail(failure_);
    return false;
  }

  // False after a deferred failure.
  bool Select(const Reference& reference, Selection& selection) {
    const bool exists = LookUp(reference, selection);
    if (reference.query == Reference::Query::kIsSet) {
      selection.Own(exists ? "1" : "0");
      return true;
    }
    const bool is_named = reference.source == Reference::Source::kVariable;
    if (!exists && is_named && !LookUpImplied(reference, selection))
      return Missing(reference, "Undefined variable.");
    if (reference.subscript && !ApplySubscript(reference, selection)) return false;
    if (!reference.modifiers.empty()) ApplyModifiers(reference, selection);
    if (reference.query == Reference::Query::kCount) selection.Own(Concat(selection.words.size()));
    if (reference.query == Reference::Query::kLength)
      selection.Own(Concat(LengthOf(selection.words)));
    return true;
  }

  // Returns whether `$?` counts it as set.
  bool LookUp(const Reference& reference, Selection& selection) {
    switch (reference.source) {
      case Reference::Source::kVariable: return LookUpVariable(reference, selection);
      case Reference::Source::kArgument: {
        const Strings arguments = shell_.switches.argv.words();
        if (reference.argument > arguments.size()) return false;
        selection.words = arguments.subspan(reference.argument - 1, 1);
        return true;
      }
      case Reference::Source::kScriptName:
        selection.Own(shell_.options.script.value_or(std::string(shell_.options.program)));
        return shell_.options.script.has_value();
      case Reference::Source::kShellPid: selection.Own(Concat(shell_.pid)); break;
      case Reference::Source::kLastJobPid:
        selection.Own(Concat(shell_.jobs.last_background_pid()));
        break;
      case Reference::Source::kInputLine:
        selection.Own(shell_.io.ReadLine());
        if (shell_.options.traditional) selection.quoting = Quoting::kWholeWords;
        break;
    }
    return true;
  }

  bool LookUpVariable(const Reference& reference, Selection& selection) {
    const Variable& variable = VariableOf(shell_, reference);
    if (variable.is_set()) {
      selection.words = variable.words();
    } else if (variable.exported()) {
      selection.words = {&*variable.exported(), 1};
    } else {
      return shell_.options.traditional && LookUpImplied(reference, selection);
    }
    return true;
  }

  // These have a value without being set.
  bool LookUpImplied(const Reference& reference, Selection& selection) const {
    if (reference.name != "child" || !shell_.jobs.AnyIs(JobState::kRunning))
      return reference.name == "_";
    selection.Own(Concat(shell_.jobs.last_background_pid()));
    return true;
  }

  bool ApplySubscript(const Reference& reference, Selection& selection) {
    std::string subscript = reference.subscript->text;
    for (const WordPart& part : reference.subscript->parts) {
      Selection inner;
      if (part.reference && !Select(*part.reference, inner)) return false;
      subscript += part.text;
      for (const std::string& word : inner.words) subscript += word;
    }
    const std::optional<Strings> range = SelectRange(selection.words, subscript);
    if (!range) return Missing(reference, "Subscript out of range.");
    selection.words = *range;
    return true;
  }

  static void ApplyModifiers(const Reference& reference, Selection& selection) {
    const bool only_quotes =
        reference.modifiers.size() == 1 && Contains("qQx", reference.modifiers[0].letter);
    const std::span<std::string> words =
        only_quotes ? std::span<std::string>() : selection.OwnAll();
    Quoting quoting = Quoting::kNone;
    for (const Modifier& modifier : reference.modifiers) ApplyModifier(modifier, words, quoting);
    if (quoting != Quoting::kNone) selection.quoting = quoting;
  }

  size_t LengthOf(Strings words) const {
    size_t length = 0;
    for (const std::string& word : words) length += shell_.utf8 ? CountChars(word) : word.size();
    return length;
  }

  Shell& shell_;
  OnUnset on_unset_;
  FieldList& out_;
  std::string failure_;
};

}  // namespace

Fields SubstituteWords(Shell& shell, std::span<const Word> words, OnUnset on_unset) {
  return Substituter(shell, on_unset).Run(words);
}

Fields SubstituteEndOfWord(Shell& shell, std::span<const WordPart> parts) {
  return Substituter(shell, OnUnset::kFail).RunOnEndOfWord(parts);
}

void RaiseDeferred(Shell& shell, const Field& field) {
  Report(shell, Error(std::string(field.text)));
  throw Abandon{};
}

bool HasBackquotes(const Field& field) {
  const auto is_command = [](Mark mark) { return mark >= Mark::kCommandStart; };
  return field.marks != nullptr &&
         std::any_of(field.marks, field.marks + field.text.size(), is_command);
}

}  // namespace pwb::csh
