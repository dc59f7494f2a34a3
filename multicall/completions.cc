// A script is a file of completions/ with one line replaced. That becomes the arms of a `case`,
// which sets `flags` for each name, and `applets` as well for the name pwb.
#include "multicall/completions.h"

#include "core/text/strings.h"
#include "multicall/applets.h"

namespace pwb {

EmbeddedFiles CompletionScripts();  // Made by the build.

namespace {

constexpr std::string_view kArmsMark = "    # The arms go here.\n";

bool IsValueOptional(const Option& option) { return option.value.starts_with('['); }

// For use within single quotes, with a backslash before each of the `special` characters.
std::string EscapeForShell(std::string_view text, std::string_view special) {
  std::string escaped;
  for (const char c : text) {
    if (Contains(special, c)) escaped += '\\';
    if (c == '\'') escaped += "'\\'";  // Closes the quotes for one, and opens them again.
    escaped += c;
  }
  return escaped;
}

std::string BashOptions(const CommandSyntax& syntax, std::string_view /*name*/) {
  std::string words;
  for (const Option& option : AllOptions(syntax)) {
    if (option.help.empty()) continue;
    if (option.letter != '\0') Append(words, " '-", option.letter, '\'');
    const bool needs_value = !option.value.empty() && !IsValueOptional(option);
    if (!option.name.empty()) Append(words, " --", option.name, needs_value ? "=" : "");
  }
  return words;
}

// An option as zsh's _arguments wants it: '*--jobs=-[help]::N:_files'. `joint` says how the value
// is attached.
std::string ZshOption(const Option& option, std::string_view spelling, std::string_view joint) {
  const std::string help = Concat('[', EscapeForShell(option.help, "[]\\"), ']');
  if (option.value.empty()) return Concat("\n      '*", spelling, help, '\'');
  return Concat("\n      '*", spelling, joint, help, IsValueOptional(option) ? "::" : ":",
                EscapeForShell(option.value, ":"),
                option.value == "DIR" ? ":_directories'" : ":_files'");
}

std::string ZshOptions(const CommandSyntax& syntax, std::string_view /*name*/) {
  std::string words;
  for (const Option& option : AllOptions(syntax)) {
    if (option.help.empty()) continue;
    const bool is_optional = IsValueOptional(option);
    // Other letters, such as the one of `lex -+`, have meanings of their own for _arguments.
    if (IsAlnum(option.letter))
      words += ZshOption(option, Concat('-', option.letter), is_optional ? "-" : "+");
    if (!option.name.empty())
      words += ZshOption(option, Concat("--", option.name), is_optional ? "=-" : "=");
  }
  return words;
}

}  // namespace

void PrintCompletions(std::string_view shell, const CommandSyntax& own, Invocation invocation) {
  if (shell != "bash" && shell != "zsh")
    throw Error(ErrorKind::kUsage, Concat("no completions for '", shell, "'; choose bash or zsh"));
  invocation.describe = shell == "bash" ? BashOptions : ZshOptions;
  const std::string_view script = EmbeddedText(CompletionScripts(), Concat("pwb.", shell));
  const size_t mark = script.find(kArmsMark);
  Writer& out = invocation.out;
  out.Write(script.substr(0, mark));
  for (const Applet& applet : SortedApplets()) {
    out.Print("    ", applet.name);
    for (const std::string_view alias : SplitWords(applet.aliases)) out.Print(" | ", alias);
    out.Write(") flags=(");
    RunHelp(applet, invocation);
    out.Write(" ) ;;\n");
  }
  out.Print("    *) flags=(", invocation.describe(own, invocation.name), " )\n      applets=( ",
            Join(SortedAppletNames(Aliases::kInclude), " "), " ) ;;\n");
  out.Write(script.substr(mark + kArmsMark.size()));
}

}  // namespace pwb
