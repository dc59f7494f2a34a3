// Each part of a word goes into a FieldBuilder. A reference first selects its words: the variable,
// then the subscript, then the modifiers. Unquoted, those words are split at blanks and their
// pattern characters are live; quoted, they are joined into the field under way.
//
// A selection views the variable's own words unless a modifier changes them, but a finished field
// never does: the command that receives it may assign to that variable.
#include "applets/csh/expand/substitution.h"

#include <algorithm>
#include <cstdint>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "applets/csh/expand/field_builder.h"
#include "core/base/check.h"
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
  constexpr size_t kBeyondAnyList = SIZE_MAX / 16;
  return TakeNumber(text, kBeyondAnyList);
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
    FailSyntax("Missing '-'.");
  }
  if (!subscript.empty()) FailSyntax("Syntax Error.");
  if (last > words.size() || (first == 0 && last != 0)) return std::nullopt;
  return first == 0 || first > last ? Strings() : words.subspan(first - 1, last - first + 1);
}

class Substituter {
 public:
  Substituter(Context& context, OnUnset on_unset, StandIn* stand_in = nullptr)
      : context_(context),
        on_unset_(on_unset),
        stand_in_(stand_in),
        out_(context.workspace.NewList()) {}

  Fields Run(std::span<const Word> words) {
    for (const Word& word : words) {
      if (word.is_constant()) {
        out_.push_back({word.text, nullptr, word.op, word.quoted});
      } else if (!context_.settings.fast_paths || !TryPlainVariable(word)) {
        FieldBuilder builder(context_.workspace, out_);
        AddParts(builder, word.parts);
      }
    }
    return out_;
  }

 private:
  // A fast path for the commonest case: `$name`, whose words need no splitting.
  bool TryPlainVariable(const Word& word) {
    const Reference* reference = word.LoneReference();
    if (reference == nullptr || !reference->IsBareVariable() || HasStandIn(*reference))
      return false;
    const Variable& variable = VariableOf(context_, *reference);
    return variable.is_set() && TryPlainWords(variable.words());
  }

  bool TryPlainWords(Strings words) {
    if (!std::ranges::all_of(words, IsPlainWord)) return false;
    for (const std::string& word : words)
      out_.push_back({context_.workspace.Keep(word), nullptr, ClassifyWord(word)});
    return true;
  }

  void AddParts(FieldBuilder& builder, std::span<const WordPart> parts) {
    for (const WordPart& part : parts) {
      if (!part.reference) {
        AddText(builder, part.kind, part.text);
        continue;
      }
      if (HasStandIn(*part.reference)) {
        AddStandIn(builder, part.kind);
        continue;
      }
      Selection selection;
      if (!Select(*part.reference, selection)) return builder.BreakWithFailure(failure_);
      AddSelection(builder, part.kind, selection);
    }
    builder.Break();
  }

  bool HasStandIn(const Reference& reference) const {
    return stand_in_ != nullptr && &stand_in_->reference == &reference;
  }

  void AddStandIn(FieldBuilder& builder, WordPart::Kind kind) {
    stand_in_->field = out_.size();
    stand_in_->offset = builder.size();
    AddText(builder, kind, {&StandIn::kByte, 1});
    if (!stand_in_->is_list) return;
    Selection selection;
    Select(stand_in_->reference, selection);
    if (selection.words.empty()) return;
    const Strings all = VariableOf(context_, stand_in_->reference).words();
    stand_in_->first_word = selection.words.data() - all.data();
    stand_in_->word_count = selection.words.size();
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
        const Strings arguments = context_.state.switches.argv.words();
        PWB_CHECK(reference.argument > 0);
        if (reference.argument > arguments.size()) return false;
        selection.words = arguments.subspan(reference.argument - 1, 1);
        return true;
      }
      case Reference::Source::kScriptName:
        selection.Own(context_.settings.script.value_or(std::string(context_.settings.program)));
        return context_.settings.script.has_value();
      case Reference::Source::kShellPid: selection.Own(Concat(context_.shell_pid)); break;
      case Reference::Source::kLastJobPid:
        selection.Own(Concat(context_.runner.LastBackgroundPid()));
        break;
      case Reference::Source::kInputLine:
        selection.Own(context_.io.ReadLine());
        if (context_.settings.traditional) selection.quoting = Quoting::kWholeWords;
        break;
    }
    return true;
  }

  bool LookUpVariable(const Reference& reference, Selection& selection) {
    const Variable& variable = VariableOf(context_, reference);
    if (variable.is_set()) {
      selection.words = variable.words();
    } else if (variable.exported()) {
      selection.words = {&*variable.exported(), 1};
    } else {
      return context_.settings.traditional && LookUpImplied(reference, selection);
    }
    return true;
  }

  // These have a value without being set.
  bool LookUpImplied(const Reference& reference, Selection& selection) const {
    if (reference.name != "child" || !context_.runner.HasRunningJob()) return reference.name == "_";
    selection.Own(Concat(context_.runner.LastBackgroundPid()));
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
        reference.modifiers.size() == 1 && reference.modifiers[0].only_quotes();
    const std::span<std::string> words =
        only_quotes ? std::span<std::string>() : selection.OwnAll();
    Quoting quoting = Quoting::kNone;
    for (const Modifier& modifier : reference.modifiers) ApplyModifier(modifier, words, quoting);
    if (quoting != Quoting::kNone) selection.quoting = quoting;
  }

  size_t LengthOf(Strings words) const {
    size_t length = 0;
    for (const std::string& word : words)
      length += context_.state.utf8 ? CountChars(word) : word.size();
    return length;
  }

  Context& context_;
  OnUnset on_unset_;
  StandIn* stand_in_;
  FieldList& out_;
  std::string failure_;
};

}  // namespace

Fields SubstituteWords(Context& context, std::span<const Word> words, OnUnset on_unset) {
  return Substituter(context, on_unset).Run(words);
}

Fields SubstituteWithStandIn(Context& context, std::span<const Word> words, StandIn& stand_in) {
  return Substituter(context, OnUnset::kFail, &stand_in).Run(words);
}

void RaiseDeferred(Context& context, const Field& field) {
  PWB_CHECK(field.failed);
  context.runner.Report(Error(std::string(field.text)));
  throw Abandon{};
}

}  // namespace pwb::csh
