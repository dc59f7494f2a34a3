#include "core/cli/options.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/lang/source.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

constexpr std::string_view kOwnVersion = "pwb " PWB_VERSION ", the Programmer's Workbench\n";

constexpr Option kCommonOptions[] = {
    {kShowHelp, '\0', "help", "", "show this help"},
    {kShowVersion, '\0', "version", "", "show the version"},
};

bool NeedsValue(const Option& option) {
  return !option.value.empty() && !option.value.starts_with('[');
}

class ArgumentParser {
 public:
  ArgumentParser(const CommandSyntax& syntax, std::span<const std::string_view> words)
      : syntax_(syntax), words_(words) {}

  CommandLine Parse() && {
    for (bool options_ended = false; !words_.empty();) {
      const std::string_view word = TakeWord();
      if (options_ended || word.size() < 2 || word[0] != '-') {
        Add(kOperand, word);
        options_ended |= syntax_.options_end_at_operand;
      } else if (word == "--") {
        options_ended = true;
      } else if (word[1] == '-') {
        ParseLong(word.substr(2));
      } else {
        ParseLetters(word.substr(1));
      }
    }
    return std::move(result_);
  }

 private:
  std::string_view TakeWord() {
    const std::string_view word = words_.front();
    words_ = words_.subspan(1);
    return word;
  }

  void Add(int id, std::optional<std::string_view> value) {
    result_.arguments.push_back({id, value.value_or(""), value.has_value()});
  }

  Option FindLong(std::string_view name) const {
    std::vector<Option> found = AllOptions(syntax_);
    std::erase_if(found, [name](const Option& option) {
      if (option.is_never_abbreviated) return option.name != name;
      return name.empty() || !option.name.starts_with(name);
    });
    if (found.empty())
      throw Error(ErrorKind::kUsage, Concat("unrecognized option '--", name, '\''));
    if (const auto exact = std::ranges::find(found, name, &Option::name); exact != found.end())
      return *exact;
    if (std::ranges::count(found, found[0].id, &Option::id) == std::ssize(found)) return found[0];
    std::string message = Concat("option '--", name, "' is ambiguous; possibilities:");
    for (const Option& option : found) Append(message, " '--", option.name, '\'');
    throw Error(ErrorKind::kUsage, message);
  }

  void ParseLong(std::string_view word) {
    const size_t equals = word.find('=');
    const Option option = FindLong(word.substr(0, equals));
    if (equals != std::string_view::npos) {
      if (option.value.empty())
        throw Error(ErrorKind::kUsage,
                    Concat("option '--", option.name, "' doesn't allow an argument"));
      Add(option.id, word.substr(equals + 1));
    } else if (NeedsValue(option)) {
      if (words_.empty())
        throw Error(ErrorKind::kUsage, Concat("option '--", option.name, "' requires an argument"));
      Add(option.id, TakeWord());
    } else {
      Add(option.id, std::nullopt);
    }
  }

  void ParseLetters(std::string_view letters) {
    while (!letters.empty()) {
      const auto option = std::ranges::find(syntax_.options, letters[0], &Option::letter);
      if (option == syntax_.options.end())
        throw Error(ErrorKind::kUsage, Concat("invalid option -- ", DescribeChar(letters)));
      letters.remove_prefix(1);
      if (!option->value.empty() && !letters.empty()) return Add(option->id, letters);
      if (NeedsValue(*option)) {
        if (words_.empty())
          throw Error(ErrorKind::kUsage,
                      Concat("option requires an argument -- '", option->letter, '\''));
        return Add(option->id, TakeWord());
      }
      Add(option->id, std::nullopt);
    }
  }

  const CommandSyntax& syntax_;
  std::span<const std::string_view> words_;
  CommandLine result_;
};

// "  -o, --output=FILE", "      --jobs[=N]" or "  -f FILE".
std::string SpellOption(const Option& option) {
  std::string text = option.letter != '\0' ? Concat("  -", option.letter) : "    ";
  if (option.name.empty()) return Concat(text, NeedsValue(option) ? " " : "", option.value);
  Append(text, option.letter != '\0' ? ", --" : "  --", option.name);
  if (NeedsValue(option)) return Concat(text, '=', option.value);
  return option.value.empty() ? text : Concat(text, "[=", option.value.substr(1));
}

}  // namespace

bool CommandLine::Has(int id) const { return Last(id).has_value(); }

std::optional<bool> CommandLine::Switch(int on, int off) const {
  std::optional<bool> is_on;
  for (const Argument& argument : arguments) {
    if (argument.id == on || argument.id == off) is_on = argument.id == on;
  }
  return is_on;
}

std::optional<std::string_view> CommandLine::Last(int id) const {
  std::optional<std::string_view> last;
  for (const Argument& argument : arguments) {
    if (argument.id == id) last = argument.value;
  }
  return last;
}

std::vector<std::string> CommandLine::All(int id) const {
  std::vector<std::string> values;
  for (const Argument& argument : arguments) {
    if (argument.id == id) values.emplace_back(argument.value);
  }
  return values;
}

CommandLine ParseArguments(const CommandSyntax& syntax, std::span<const std::string_view> words) {
  return ArgumentParser(syntax, words).Parse();
}

std::optional<CommandLine> ParseCommandLine(const CommandSyntax& syntax,
                                            const Invocation& invocation) {
  CommandLine line;
  try {
    line = ParseArguments(syntax, invocation.arguments);
  } catch (const Error& error) {
    throw error.WithMessage(
        Concat(error.message(), "\nTry '", invocation.name, " --help' for the usage."));
  }
  if (AnswerQuestion(line, syntax, invocation)) return std::nullopt;
  return line;
}

bool AnswerQuestion(const CommandLine& line, const CommandSyntax& syntax,
                    const Invocation& invocation) {
  if (line.Has(kShowHelp)) {
    ShowHelp(syntax, invocation);
  } else if (line.Has(kShowVersion)) {
    invocation.out.Write(FormatVersion(syntax));
  }
  return line.Has(kShowHelp) || line.Has(kShowVersion);
}

void ShowHelp(const CommandSyntax& syntax, const Invocation& invocation) {
  const auto describe = invocation.describe != nullptr ? invocation.describe : FormatHelp;
  invocation.out.Write(describe(syntax, invocation.name));
}

std::vector<Option> AllOptions(const CommandSyntax& syntax) {
  std::vector<Option> options(syntax.options.begin(), syntax.options.end());
  for (const Option& common : kCommonOptions) {
    if (std::ranges::count(options, common.name, &Option::name) == 0) options.push_back(common);
  }
  return options;
}

std::string FormatHelp(const CommandSyntax& syntax, std::string_view name) {
  constexpr size_t kHelpColumn = 30;
  std::string help;
  for (const std::string_view form : Split(syntax.usage, '\n')) {
    Append(help, help.empty() ? "Usage: " : "   or: ", name, ' ', form, '\n');
  }
  Append(help, syntax.summary, "\n\nOptions:\n");
  for (const Option& option : AllOptions(syntax)) {
    if (option.help.empty()) continue;
    const std::string spelling = SpellOption(option);
    const bool fits = spelling.size() + 2 <= kHelpColumn;
    Append(help, spelling, fits ? "" : "\n",
           std::string(kHelpColumn - (fits ? spelling.size() : 0), ' '), option.help, '\n');
  }
  if (!syntax.notes.empty()) Append(help, '\n', syntax.notes);
  return Concat(help, '\n', kOwnVersion);
}

// Builds also search the whole text for a dotted number, so ours is left to `--help`.
std::string FormatVersion(const CommandSyntax& syntax) {
  if (syntax.version.empty()) return std::string(kOwnVersion);
  if (syntax.version_is_read_whole && !IsTerminal(kStandardOutput))
    return Concat(syntax.version, '\n');
  return Concat(syntax.version,
                "\nThis is pwb, the Programmer's Workbench, standing in for that release.\n",
                syntax.version_notes);
}

}  // namespace pwb
