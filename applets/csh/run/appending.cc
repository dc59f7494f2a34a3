// A script builds a list or a text by assigning a variable its own value and a little more. Done
// as written, that copies the value at each step and takes quadratic time. So such a command is
// recognised before substitution, and only the new part is substituted and added.
//
// The result must be that of `set`. So the command is left to `set` unless substitution would give
// the old words back unchanged (see SurvivesSubstitution), and unless nothing could observe the
// difference: `echo` would show the whole value, and a read-only variable must be refused.
//
// One difference remains. If an unquoted variable among the new words gives `)`, `set` takes that
// for the end of the list, whereas here it is appended.
#include "applets/csh/run/appending.h"

#include <algorithm>

#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/state/special_variables.h"

namespace pwb::csh {
namespace {

using Words = std::span<const Word>;
using Parts = std::span<const WordPart>;

// A bound: the old text must be too long to be an operator or a flag of `set`, which act otherwise.
constexpr size_t kShortestTextToExtend = 16;

// If `words` are `set name = ( $name ... )`, those from the reference to the last in the list.
Words SelfExtendingList(Words words) {
  constexpr size_t kFewestWords = 5;  // set name= ( $name )
  if (words.size() < kFewestWords || words.back().op != Op::kClose) return {};
  const size_t open = words[2].op == Op::kOpen ? 2 : 3;
  const Reference* reference = words[open + 1].LoneReference();
  if (reference == nullptr || words[open].op != Op::kOpen || !reference->IsWholeVariable())
    return {};
  const bool names_it = open == 2 ? words[1].Is(reference->name + '=')
                                  : words[1].Is(reference->name) && words[2].Is("=");
  const Words list = words.subspan(open + 1, words.size() - open - 2);
  return names_it && std::ranges::count(list, Op::kClose, &Word::op) == 0 ? list : Words();
}

bool TryAppendWords(Shell& shell, Words list) {
  if (list.empty()) return false;
  const Reference& reference = *list[0].LoneReference();
  const bool quoted = reference.modifiers.size() == 1 && reference.modifiers[0].letter == 'q';
  Variable& variable = VariableOf(shell.expansion, reference);
  if ((!quoted && !reference.modifiers.empty()) || !variable.is_set() || variable.read_only ||
      !variable.SurvivesSubstitution(quoted)) {
    return false;
  }
  const Fields added = SubstituteWords(shell.expansion, list.subspan(1));
  shell.state.SetStatus(0);
  try {
    variable.Append(Expand(shell.expansion, added, "set"));
    NoteChange(shell.state, variable);
  } catch (const Error& error) {
    FailLine(shell, error);
  }
  return true;
}

bool IsOpeningQuote(const WordPart& part) {
  return part.kind == WordPart::Kind::kQuoted && !part.reference && part.text.empty();
}

// If `words` are `set name = "$name..."`, with or without the quotes and the blanks, the parts of
// the value from the reference on.
Parts SelfExtendingText(Words words) {
  Parts parts = words.back().parts;
  if (parts.size() < 2) return {};
  std::string_view name;
  if (words.size() == 4 && words[2].Is("=")) {
    name = words[1].text;
  } else if (words.size() == 2 && parts[0].kind == WordPart::Kind::kBare &&
             parts[0].text.ends_with('=')) {
    name = parts[0].text;
    name.remove_suffix(1);
    parts = parts.subspan(1);
  }
  if (parts.size() > 1 && IsOpeningQuote(parts[0])) parts = parts.subspan(1);
  const Reference* reference = parts[0].reference.get();
  return reference != nullptr && reference->IsBareVariable() && reference->name == name ? parts
                                                                                        : Parts();
}

// `$<` is the one reference that cannot be substituted twice.
bool ReadsInput(Parts parts) {
  return std::ranges::any_of(parts, [](const WordPart& part) {
    const Reference* reference = part.reference.get();
    return reference != nullptr &&
           (reference->source == Reference::Source::kInputLine ||
            (reference->subscript && ReadsInput(reference->subscript->parts)));
  });
}

bool TryAppendText(Shell& shell, Parts value) {
  if (value.empty()) return false;
  Variable& variable = VariableOf(shell.expansion, *value[0].reference);
  const bool quoted = value[0].kind == WordPart::Kind::kQuoted;
  if (variable.words().size() != 1 || variable.first().size() < kShortestTextToExtend ||
      variable.read_only || variable.watched || !variable.SurvivesSubstitution(quoted) ||
      ReadsInput(value)) {
    return false;
  }
  const Fields added = SubstituteEndOfWord(shell.expansion, value.subspan(1));
  if (added.size() != 1 || added[0].marks != nullptr) return false;
  shell.state.SetStatus(0);
  variable.ExtendLastWord(added[0].text);
  return true;
}

}  // namespace

bool TryAppendInPlace(Shell& shell, const Node& command) {
  const Words words = command.words;
  if (words.size() < 2 || !words[0].Is("set") || !shell.settings.fast_paths) return false;
  if (command.redirections || shell.state.switches.echo.is_set()) return false;
  return TryAppendWords(shell, SelfExtendingList(words)) ||
         TryAppendText(shell, SelfExtendingText(words));
}

}  // namespace pwb::csh
