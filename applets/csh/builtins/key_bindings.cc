// `bindkey`: choosing, showing and changing the editor's keys. As in tcsh, a mistake here is
// reported but is not a failure, so that it cannot end a start-up file.
#include <algorithm>

#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/state/special_variables.h"
#include "applets/csh/syntax/word.h"
#include "core/editor/display.h"
#include "core/editor/preferred_style.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

using editor::Action;
using editor::Binding;
using editor::Layer;

struct KeyName {
  const char* name;
  const char* keys;
};

constexpr KeyName kArrowKeys[] = {{"up", "\033[A"},   {"down", "\033[B"}, {"right", "\033[C"},
                                  {"left", "\033[D"}, {"end", "\033[F"},  {"home", "\033[H"}};
// For `-b`, with what stands for each in the usual notation.
constexpr KeyName kKeyPrefixes[] = {{"C-", "^"}, {"M-", "^["}, {"F-", "^[["}, {"X-", "^X"}};

constexpr std::string_view kLackedCommands =
    "complete-word-raw e_dosify_next e_dosify_prev e_page_down e_page_up expand-line "
    "gosmacs-transpose-chars list-choices-raw list-glob load-average newline-and-down-history "
    "newline-and-hold normalize-command normalize-path prefix-meta sequence-lead-in stuff-char "
    "toggle-literal-history transpose-gosling tty-dsusp tty-flush-output tty-sigquit "
    "tty-start-output tty-stop-output vi-cmd-mode-complete yank-pop";

constexpr std::string_view kBindkeyUsage =
    "Usage: bindkey [-d|-e|-l|-v], or bindkey [-a] [-b|-k] [-r|-c|-s] [--] [KEY [COMMAND]].";

struct BindkeyArguments {
  bool Has(char flag) const { return Contains(flags, flag); }
  Layer layer() const { return Has('a') ? Layer::kCommand : Layer::kTyping; }

  std::string flags;
  std::vector<std::string> operands;
};

// Keys such as `^?` and `^[[A` are not file name patterns.
BindkeyArguments ParseBindkeyArguments(const Call& call) {
  BindkeyArguments parsed;
  Fields words = ExpandCommands(call.shell.expansion, call.arguments());
  while (!words.empty() && words[0].text.size() > 1 && words[0].text[0] == '-') {
    const std::string_view letters = words[0].text.substr(1);
    words = words.subspan(1);
    if (letters == "-") break;
    parsed.flags += letters;
  }
  parsed.operands = TextsOf(words);
  if (parsed.flags.find_first_not_of("abcdeklrsv") != std::string::npos || words.size() > 2)
    FailWith(ErrorKind::kUsage, {kBindkeyUsage});
  return parsed;
}

std::string DecodeKeys(std::string_view notation) {
  std::string bytes;
  for (Cursor cursor(notation); !cursor.AtEnd();) TakeNotatedChar(cursor, bytes);
  return bytes;
}

std::string KeysNamed(const BindkeyArguments& arguments) {
  const std::string& name = arguments.operands[0];
  if (arguments.Has('k')) {
    for (const KeyName& arrow : kArrowKeys) {
      if (name == arrow.name) return arrow.keys;
    }
    Fail("Invalid key name `", name, "'.");
  }
  if (name.empty()) Fail("Bad key spec: it is empty.");
  if (!arguments.Has('b') || name.size() < 3 || name[1] != '-') return DecodeKeys(name);
  for (const KeyName& prefix : kKeyPrefixes) {
    if (ToUpper(name[0]) == prefix.name[0]) return DecodeKeys(prefix.keys + name.substr(2));
  }
  Fail("Bad key spec ", name, '.');
}

std::string FormatBinding(const Binding& binding) {
  const std::string text = editor::MakeVisible(binding.text).bytes;
  std::string meaning(editor::NameOf(binding.action));
  if (binding.action == Action::kTypeText) meaning = Concat('"', text, '"');
  if (binding.action == Action::kRunCommand) meaning = Concat('[', text, ']');
  return Concat('"', editor::MakeVisible(binding.keys).bytes, "\"\t->\t", meaning, '\n');
}

void ShowBinding(Shell& shell, Layer layer, const std::string& keys) {
  const bool inserts = layer == Layer::kTyping && keys.size() == 1 && IsPrintable(keys[0]);
  const Binding unbound{keys, inserts ? Action::kInsert : Action::kNone};
  const Binding* const bound = shell.Keys().Find(layer, keys);
  shell.io.Write(FormatBinding(bound != nullptr ? *bound : unbound));
}

// None for an editor command that we lack, where there is no terminal to miss it.
std::optional<Binding> NewBinding(const Shell& shell, const BindkeyArguments& arguments,
                                  const std::string& keys) {
  if (arguments.Has('r')) return Binding{keys, Action::kNone};
  const std::string& command = arguments.operands[1];
  if (arguments.Has('s')) return Binding{keys, Action::kTypeText, DecodeKeys(command)};
  if (arguments.Has('c')) return Binding{keys, Action::kRunCommand, DecodeKeys(command)};
  if (const std::optional<Action> action = editor::ActionNamed(command))
    return Binding{keys, *action};
  if (std::ranges::count(SplitWords(kLackedCommands), command) == 0)
    Fail("Bad command name: ", command);
  if (!shell.settings.interactive) return std::nullopt;
  Fail(command, ": This editor command of tcsh is not supported.");
}

// The choice is exported for the editor of bc and dc.
void ChooseStyle(Shell& shell, editor::Style style) {
  const bool is_vi = style == editor::Style::kVi;
  shell.keymap.emplace(style);
  Variable& vimode = shell.state.variables["vimode"];
  if (is_vi) {
    vimode.Assign("");
  } else {
    vimode.Unset();
  }
  if (shell.settings.interactive)
    SetEnvironment(shell.state, editor::kStyleVariable, is_vi ? "vi" : "emacs");
}

void ObeyBindkey(Shell& shell, const BindkeyArguments& arguments) {
  if (arguments.Has('v')) return ChooseStyle(shell, editor::Style::kVi);
  if (arguments.Has('e') || arguments.Has('d')) return ChooseStyle(shell, editor::Style::kEmacs);
  if (arguments.Has('l')) return shell.io.Write(Join(editor::ActionNames(), "\n") + '\n');
  if (arguments.operands.empty()) {
    for (const Binding& binding : shell.Keys().bindings(arguments.layer()))
      shell.io.Write(FormatBinding(binding));
    return;
  }
  const std::string keys = KeysNamed(arguments);
  if (arguments.operands.size() == 1 && !arguments.Has('r'))
    return ShowBinding(shell, arguments.layer(), keys);
  const std::optional<Binding> binding = NewBinding(shell, arguments, keys);
  if (!binding) return;
  shell.Keys().Bind(arguments.layer(), *binding);
  if (arguments.Has('k')) shell.Keys().Bind(Layer::kCommand, *binding);
}

void Bindkey(const Call& call) {
  try {
    ObeyBindkey(call.shell, ParseBindkeyArguments(call));
  } catch (const Error& error) {
    Report(call.shell, error);
  }
}

constexpr Builtin kKeyBuiltins[] = {{"bindkey", Bindkey}};

}  // namespace

std::span<const Builtin> KeyBuiltins() { return kKeyBuiltins; }

}  // namespace pwb::csh
