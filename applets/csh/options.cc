#include "applets/csh/options.h"

#include "applets/csh/base/failure.h"
#include "core/base/concat.h"
#include "core/cli/options.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// For the help. The flags are parsed here, since `-c` takes the next word even within `-cf`.
constexpr Option kFlags[] = {
    {0, 'b', "", "", "take no more flags after this word"},
    {0, 'c', "", "COMMANDS", "run COMMANDS"},
    {0, 'd', "", "", "load the directory stack, as a login shell does"},
    {0, 'e', "", "", "exit when a command fails"},
    {0, 'f', "", "", "read no start-up files"},
    {0, 'i', "", "", "be interactive, even without a terminal"},
    {0, 'l', "", "", "be a login shell"},
    {0, 'n', "", "", "check the syntax and run nothing"},
    {0, 'q', "", "", "do not ignore SIGQUIT, and do without job control"},
    {0, 's', "", "", "read commands from standard input"},
    {0, 't', "", "", "read and run one line"},
    {0, 'v', "", "", "show each line before it is run"},
    {0, 'x', "", "", "show each command after substitution"},
    {0, 'V', "", "", "like -v, in the start-up files too"},
    {0, 'X', "", "", "like -x, in the start-up files too"},
    {0, '\0', "traditional", "", "follow the classic manual where it differs from tcsh"},
};

// Flags of tcsh that change nothing here, and the dash of a second flag on a `#!` line.
constexpr std::string_view kFlagsWithoutEffect = "mF-";

constexpr CommandSyntax kCshSyntax{
    .usage = "[FLAGS] [SCRIPT [ARGUMENT...]]\n[FLAGS] -c COMMANDS [ARGUMENT...]",
    .summary = "The C shell.",
    .options = kFlags};

std::string VersionText() {
  const std::string first_line = TcshVersionLine();
  CommandSyntax syntax = kCshSyntax;
  syntax.version = first_line;
  return FormatVersion(syntax);
}

class FlagParser {
 public:
  explicit FlagParser(const Invocation& invocation)
      : invocation_(invocation), words_(invocation.arguments) {
    settings_.name = invocation.name;
    settings_.program = invocation.is_subcommand ? invocation.name : invocation.program;
    settings_.has_applet = invocation.has_applet;
    settings_.login = invocation.program.starts_with('-');
  }

  std::optional<Settings> Run() {
    while (!flags_ended_ && !words_.empty() && words_[0].size() > 1 && words_[0][0] == '-') {
      const std::string_view word = TakeArgument();
      if (word == "--help") ShowHelp(kCshSyntax, invocation_);
      if (word == "--version") invocation_.out.Write(VersionText());
      if (word == "--help" || word == "--version") return std::nullopt;
      TakeFlags(word);
    }
    const bool has_script = !settings_.command && !reads_input_ && !words_.empty();
    if (has_script) settings_.script = TakeArgument();
    settings_.arguments.assign(words_.begin(), words_.end());
    if (!settings_.command && !has_script && !settings_.one_line && !settings_.check_only)
      settings_.interactive |= IsTerminal(kStandardInput) && IsTerminal(kStandardOutput);
    return std::move(settings_);
  }

 private:
  std::string_view TakeArgument() {
    if (words_.empty()) return "";
    const std::string_view word = words_[0];
    words_ = words_.subspan(1);
    return word;
  }

  [[noreturn]] void RejectFlag(std::string_view flag) const {
    FailWith(ErrorKind::kUsage, {"Unknown option: `", flag, "'\nUsage: ", invocation_.name,
                                 " [ -bcdefilmnqstvVxX ] [ argument ... ]."});
  }

  void TakeFlags(std::string_view word) {
    if (word == "--traditional") {
      settings_.traditional = true;
    } else if (word == "--") {
      flags_ended_ = true;
    } else if (word.starts_with("--")) {
      RejectFlag(word);
    } else {
      for (const char letter : word.substr(1)) TakeFlag(letter);
    }
  }

  void TakeFlag(char letter) {
    switch (letter) {
      case 'b': flags_ended_ = true; break;
      case 'c': settings_.command = TakeArgument(); break;
      case 'd': settings_.load_directories = true; break;
      case 'e': settings_.exit_on_failure = true; break;
      case 'f': settings_.skip_startup = true; break;
      case 'i': settings_.interactive = reads_input_ = true; break;
      case 'l': settings_.login = true; break;
      case 'n': settings_.check_only = true; break;
      case 'q': settings_.allow_quit = true; break;
      case 's': reads_input_ = true; break;
      case 't': settings_.one_line = reads_input_ = true; break;
      case 'v': settings_.verbose = Tracing::kAfterStartupFiles; break;
      case 'x': settings_.echo = Tracing::kAfterStartupFiles; break;
      case 'V': settings_.verbose = Tracing::kFromStart; break;
      case 'X': settings_.echo = Tracing::kFromStart; break;
      default:
        // A `#!` line hands over its blanks and carriage return.
        if (!IsSpace(letter) && !Contains(kFlagsWithoutEffect, letter))
          RejectFlag(Concat('-', letter));
    }
  }

  const Invocation& invocation_;
  std::span<const std::string_view> words_;
  Settings settings_;
  bool flags_ended_ = false;
  bool reads_input_ = false;
};

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  return FlagParser(invocation).Run();
}

}  // namespace pwb::csh
