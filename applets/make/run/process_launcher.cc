#include "applets/make/run/process_launcher.h"

#include <algorithm>

#include "applets/make/base/shell_words.h"
#include "applets/make/run/bare_system.h"
#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/signals.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::make {
namespace {

constexpr size_t kLongestArgument = 128 * 1024 - 1;  // Linux's limit.
constexpr size_t kLongestAppletName = 8;
constexpr std::string_view kAroundCommandNames = " \t\n;&|()<>`'\"=";

std::string_view SearchPathOf(const Environment& environment) {
  return environment.Get("PATH").value_or("/bin:/usr/bin");
}

Cause WhyNotFound(std::string_view name, std::string_view search_path) {
  for (const std::string_view folder : Split(search_path, ':')) {
    if (Exists(JoinPath(folder, name))) return Cause::Denied();
  }
  return Cause::Missing();
}

Child::Scratch& ScratchOf(Child& child) {
  if (child.scratch == nullptr) child.scratch = std::make_unique<Child::Scratch>();
  return *child.scratch;
}

}  // namespace

Child ProcessLauncher::Start(std::string_view text, const Shell& shell, Environment& environment,
                             std::vector<Redirection> redirections) {
  if (!catching_signals_) CatchSignals();
  catching_signals_ = true;
  const std::optional<std::string> mended = own_.Mended(text);
  if (mended) text = *mended;
  Child child;
  Command command{.path = "", .argv = {}, .redirections = std::move(redirections)};
  const bool is_standard =
      shell.program == kShellPath && (shell.flags == "-c" || shell.flags == "-ec");
  if (is_standard && text.size() <= kLongestArgument) command.argv = PlainArguments(text);
  std::vector<Fd> files;
  if (is_standard && command.argv.empty() && !Exists(kShellPath))
    files = RedirectWithoutShell(text, command);
  if (!command.argv.empty() && command.argv[0] == ":") return child;
  std::optional<Environment> with_applets;
  if (command.argv.empty()) {
    command.argv = ShellArguments(text, shell, child);
    if (const std::optional<std::string> search_path = LinkApplets(text, environment, child))
      with_applets.emplace(environment).Set("PATH", *search_path);
  }
  const std::vector<char*> pointers = (with_applets ? *with_applets : environment).Pointers();
  command.environment = pointers.data();
  child.pid = StartProgram(command, SearchPathOf(environment));
  return child;
}

Captured ProcessLauncher::Capture(std::string_view text, const Shell& shell,
                                  Environment& environment, std::vector<Redirection> redirections) {
  Pipe pipe = MakePipe();
  redirections.push_back({kStandardOutput, pipe.write_end.get()});
  const Child child = Start(text, shell, environment, std::move(redirections));
  pipe.write_end = Fd();
  std::string output = ReadUntilInterrupted(pipe.read_end.get());
  pipe.read_end = Fd();
  PassOnInterrupt(child);
  return {std::move(output), AwaitEnd(child)};
}

std::optional<EndedChild> ProcessLauncher::PollAny() { return PollChildren(); }

std::optional<EndedChild> ProcessLauncher::AwaitAny(int fd) { return AwaitChildOrInput(fd); }

// The other signals reach the whole process group by themselves, but SIGTERM may be only ours.
void ProcessLauncher::PassOnInterrupt(const Child& child) {
  if (PendingInterrupt() == SIGTERM && child.is_running()) TrySendSignal(child.pid, SIGTERM);
}

WaitStatus ProcessLauncher::AwaitEnd(const Child& child) {
  return child.is_running() ? Wait(child.pid) : WaitStatus(0);
}

std::optional<double> ProcessLauncher::Load() { return LoadAverage(); }

pid_t ProcessLauncher::StartProgram(Command& command, std::string_view search_path) const {
  const std::string& name = command.argv[0];
  if (std::optional<std::string> path = FindProgram(name, search_path)) {
    command.path = *std::move(path);
  } else if (own_.HasApplet(name)) {
    command.path = own_.Path();
  } else {
    const Cause cause = WhyNotFound(name, search_path);
    const std::optional<pid_t> copy = cause.is_missing() ? StartFileCommand(command) : std::nullopt;
    if (!copy) throw Error::System(name, cause);
    return *copy;
  }
  try {
    return Spawn(command);
  } catch (const Error& failure) {
    throw WithAdviceOnShell(failure, command);
  }
}

std::vector<std::string> ProcessLauncher::ShellArguments(std::string_view text, const Shell& shell,
                                                         Child& child) {
  std::vector<std::string> arguments;
  for (ShellToken& token : SplitShellText(Concat(shell.program, ' ', shell.flags)))
    arguments.push_back(std::move(token.text));
  arguments.emplace_back(text);
  if (text.size() > kLongestArgument && shell.IsBourneLike()) {
    TemporaryFile& script = ScratchOf(child).script.emplace(TemporaryRoot() + "/make-script.");
    WriteAll(script.fd().get(), text, script.path());
    arguments.back() = ". " + QuoteForShell(script.path());
  }
  return arguments;
}

// The words of a command that name an applet of ours which is not on the search path.
std::vector<std::string_view> ProcessLauncher::MissingApplets(std::string_view text,
                                                              std::string_view search_path) const {
  std::vector<std::string_view> missing;
  std::vector<std::string_view> seen;
  for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find_first_of(kAroundCommandNames, start), text.size());
    const std::string_view word = text.substr(start, end - start);
    if (word.empty() || word.size() > kLongestAppletName || !std::ranges::all_of(word, IsAlnum))
      continue;
    if (!own_.HasApplet(word) || std::ranges::count(seen, word) > 0) continue;
    seen.push_back(word);
    if (!FindProgram(word, search_path)) missing.push_back(word);
  }
  return missing;
}

// A shell can find our applets only through links. Returns the search path that has them.
std::optional<std::string> ProcessLauncher::LinkApplets(std::string_view text,
                                                        const Environment& environment,
                                                        Child& child) const {
  const std::vector<std::string_view> missing = MissingApplets(text, SearchPathOf(environment));
  if (missing.empty()) return std::nullopt;
  try {
    const std::string& folder = ScratchOf(child).applet_links.emplace("make-applets").path();
    for (const std::string_view name : missing) {
      if (!TryMakeLink(own_.Path(), JoinPath(folder, name))) return std::nullopt;
    }
    return Concat(SearchPathOf(environment), ':', folder);
  } catch (const Error&) {
    return std::nullopt;  // The word may be mere text; if it is not, the shell will name it.
  }
}

}  // namespace pwb::make
