// A script builds up or uses up a list or a text by assigning a variable its own value, with a
// little more or less at the ends. Done as written, that copies the value at each step and takes
// quadratic time. So the command is substituted and expanded with a stand-in for the old value, and
// what comes out on either side of the stand-in is added to the variable.
//
// The result must be that of `set`:
//
// - The command is left to `set` unless substitution would give the old words back unchanged, and
//   unless nothing could observe the difference, as `echo` would by showing the whole value.
// - The rest may turn out not to be a plain addition. A variable may give a `)`, backquotes several
//   words, or a wildcard may make the old text part of a pattern. Nothing can be done over by then,
//   because of `$<` and backquotes, so the old value takes the stand-in's place and the work goes
//   on from there.
#include "applets/csh/run/editing.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/field_builder.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/executor.h"
#include "applets/csh/run/reporting.h"

namespace pwb::csh {
namespace {

// The use of a variable in the value that it is being given.
struct OwnUse {
  const Reference* reference = nullptr;
  bool is_quoted = false;
};

// Whether it takes all the words, or a range of them: `$v[1]` is no use to edit.
bool TakesManyWords(const Reference& reference) {
  const auto is_range = [](std::string_view text) { return Contains(text, '-') || text == "*"; };
  return !reference.subscript || is_range(reference.subscript->text) ||
         std::ranges::any_of(reference.subscript->parts, is_range, &WordPart::text);
}

OwnUse FindUseInList(std::span<const Word> words, std::string_view name) {
  for (const Word& word : words) {
    const Reference* reference = word.LoneReference();
    if (reference == nullptr || !reference->IsValueOf(name) || !TakesManyWords(*reference))
      continue;
    const std::vector<Modifier>& modifiers = reference->modifiers;
    const bool is_quoted = modifiers.size() == 1 && modifiers[0].letter == 'q';
    if (is_quoted || modifiers.empty()) return {reference, is_quoted};
  }
  return {};
}

OwnUse FindUseInText(const Word& word, std::string_view name) {
  for (const WordPart& part : word.parts) {
    if (!part.reference || !part.reference->IsBareVariable() || part.reference->name != name)
      continue;
    if (part.kind == WordPart::Kind::kCommandText) continue;
    return {part.reference.get(), part.kind == WordPart::Kind::kQuoted};
  }
  return {};
}

// The name that the second word of a `set` starts with.
std::string_view NameAssigned(const Word& word) {
  const std::string_view text = word.is_constant() ? word.text : word.parts[0].text;
  return text.substr(0, NameSize(text));
}

// `field` with `text` in place of its byte at `offset`, and marked as that byte was.
Field Splice(Workspace& workspace, const Field& field, size_t offset, std::string_view text) {
  FieldList& result = workspace.NewList();
  FieldBuilder builder(workspace, result);
  builder.AddQuoted("");
  for (size_t i = 0; i < field.text.size(); ++i) {
    builder.AddMarked(i == offset ? text : field.text.substr(i, 1),
                      field.marks != nullptr ? field.marks[i] : Mark::kLiteral);
  }
  builder.Break();
  return result[0];
}

// One command, which has been substituted with a stand-in.
class Edit {
 public:
  Edit(Shell& shell, const Node& command, Variable& variable, OwnUse use, bool is_list)
      : shell_(shell),
        variable_(variable),
        is_quoted_(use.is_quoted),
        stand_in_{.reference = *use.reference, .is_list = is_list},
        words_(SubstituteWithStandIn(shell.expansion, command.words, stand_in_)) {}

  void Run() {
    const Fields value = stand_in_.is_list ? AssignedList() : AssignedText();
    if (value.empty()) return RunWords(shell_, WordsWithOldValue(), Turn::kOrdinary);
    shell_.state.SetStatus(0);
    try {
      stand_in_.is_list ? EditList(value) : EditText(value);
    } catch (const Error& error) {
      FailLine(shell_, error);
    }
  }

 private:
  Workspace& workspace() { return shell_.expansion.workspace; }

  // The words after `set name =` or `set name=`. None if the command starts otherwise.
  Fields WordsAfterSign() const {
    const std::string_view name = variable_.name();
    std::string_view first = words_[1].text;
    if (!ConsumePrefix(first, name)) return {};
    if (first == "=") return words_.subspan(2);
    return first.empty() && words_.size() > 2 && words_[2].text == "=" ? words_.subspan(3)
                                                                       : Fields();
  }

  // These two are empty unless the command is just one assignment, whose value has the stand-in.
  Fields AssignedList() const {
    const Fields words = WordsAfterSign();
    if (words.empty() || words[0].op != Op::kOpen) return {};
    if (std::ranges::find(words, Op::kClose, &Field::op) != words.end() - 1) return {};
    return words.subspan(1, words.size() - 2);
  }

  // The stand-in must also be the only NUL, to be found again after backquotes, which give none.
  Fields AssignedText() {
    if (stand_in_.field + 1 != words_.size()) return {};
    if (std::ranges::count(words_.back().text, StandIn::kByte) > 1) return {};
    if (words_.size() == 4 && WordsAfterSign().size() == 1) return WordsAfterSign();
    std::string_view text = words_[1].text;
    if (words_.size() > 2 || !ConsumePrefix(text, variable_.name()) || !text.starts_with('='))
      return {};
    FieldList& value = workspace().NewList();
    value.push_back(words_[1].From(variable_.name().size() + 1));
    return value;
  }

  void EditList(Fields value) {
    const Fields words = Expand(shell_.expansion, value, "set");
    const char* const stand_in = words_[stand_in_.field].text.data();
    const auto place =
        std::ranges::find(words, stand_in, [](const Field& word) { return word.text.data(); });
    PWB_CHECK(place != words.end());  // Expansion passes on a plain field as it is.
    WordList& list = variable_.Edit();
    list.Keep(stand_in_.first_word, stand_in_.word_count);
    list.Surround({words.begin(), place}, {place + 1, words.end()});
  }

  void EditText(Fields value) {
    const Fields words = ExpandCommands(shell_.expansion, value);
    if (words.size() == 1 && !HasLivePatterns(shell_.expansion, words)) {
      const std::string_view text = words[0].text;
      const size_t place = text.find(StandIn::kByte);
      return variable_.Edit().SurroundWord(text.substr(0, place), text.substr(place + 1));
    }
    variable_.Assign(ExpandPatterns(shell_.expansion, WithOldText(words), value, "set"));
  }

  Fields WithOldText(Fields words) {
    FieldList& result = workspace().NewList();
    for (const Field& word : words) {
      const size_t place = word.text.find(StandIn::kByte);
      result.push_back(place == std::string_view::npos
                           ? word
                           : Splice(workspace(), word, place, variable_.first()));
    }
    return result;
  }

  // What plain substitution would have given.
  Fields WordsWithOldValue() {
    FieldList& result = workspace().NewList();
    const auto place = words_.begin() + stand_in_.field;
    result.assign(words_.begin(), place);
    if (stand_in_.is_list) {
      for (const std::string& word :
           variable_.words().subspan(stand_in_.first_word, stand_in_.word_count))
        result.push_back({.text = workspace().Keep(word), .quoted = is_quoted_});
    } else {
      result.push_back(Splice(workspace(), *place, stand_in_.offset, variable_.first()));
    }
    result.insert(result.end(), place + 1, words_.end());
    return result;
  }

  Shell& shell_;
  Variable& variable_;
  bool is_quoted_;
  StandIn stand_in_;
  Fields words_;
};

// Whether substitution would give its words back as they are.
bool SurvivesSubstitution(const State& state, Variable& variable, OwnUse use, bool is_list) {
  if (!is_list && variable.size() != 1) return false;
  const Hazards& hazards = variable.Edit().hazards();
  if (use.is_quoted) return !hazards.empty_word;
  return !hazards.empty_word && !hazards.separator &&
         (!hazards.pattern || state.switches.noglob.is_set());
}

}  // namespace

bool TryEditInPlace(Shell& shell, const Node& command) {
  const std::span<const Word> words = command.words;
  if (words.size() < 2 || !words[0].Is("set") || !shell.settings.fast_paths) return false;
  if (command.redirections || shell.state.switches.echo.is_set()) return false;
  const bool is_list = words.back().op == Op::kClose;
  const std::string_view name = NameAssigned(words[1]);
  const OwnUse use =
      is_list ? FindUseInList(words.subspan(2), name) : FindUseInText(words.back(), name);
  if (use.reference == nullptr) return false;
  Variable& variable = VariableOf(shell.expansion, *use.reference);
  if (!variable.is_set() || variable.read_only || variable.watched) return false;
  if (!SurvivesSubstitution(shell.state, variable, use, is_list)) return false;
  Edit(shell, command, variable, use, is_list).Run();
  return true;
}

}  // namespace pwb::csh
