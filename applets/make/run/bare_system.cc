#include "applets/make/run/bare_system.h"

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "applets/make/base/shell_words.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/os/atomic_file.h"
#include "core/os/forked_copy.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::make {
namespace {

struct RedirectionSign {
  std::string_view sign;
  int target;
  int flags;
};

constexpr RedirectionSign kFileRedirections[] = {
    {"<", kStandardInput, O_RDONLY},
    {">", kStandardOutput, O_WRONLY | O_CREAT | O_TRUNC},
    {">>", kStandardOutput, O_WRONLY | O_CREAT | O_APPEND},
};

const RedirectionSign* FindSign(const ShellToken& token) {
  const auto* const found =
      std::ranges::find(kFileRedirections, token.source, &RedirectionSign::sign);
  return found != std::end(kFileRedirections) ? found : nullptr;
}

bool AreSignsWithFiles(std::span<const ShellToken> tokens) {
  for (; tokens.size() >= 2; tokens = tokens.subspan(2)) {
    if (FindSign(tokens[0]) == nullptr || tokens[1].needs_shell) return false;
  }
  return tokens.empty();
}

struct FileCommand {
  std::string_view name;
  bool is_forced;
  std::span<const std::string> files;
};

std::optional<FileCommand> ParseFileCommand(std::span<const std::string> words) {
  const bool is_forced = words.size() > 1 && words[1] == "-f";
  const FileCommand command{words[0], is_forced, words.subspan(is_forced ? 2 : 1)};
  for (const std::string& file : command.files) {
    if (file.starts_with('-')) return std::nullopt;
  }
  const bool removes = command.name == "rm" && (is_forced || !command.files.empty());
  const bool moves = command.name == "mv" && command.files.size() == 2;
  return removes || moves ? std::optional(command) : std::nullopt;
}

// Like rm, it goes on after a failure.
void RemoveEach(std::span<const std::string> files, bool is_forced) {
  std::vector<std::string> failures;
  for (const std::string& file : files) {
    if (TryRemoveFile(file)) continue;
    const Cause cause = Cause::Last();
    if (!is_forced || !cause.is_missing()) failures.push_back(Error::System(file, cause).message());
  }
  if (!failures.empty()) throw Error(Join(failures, "\nrm: "));
}

void MoveFile(const std::string& from, const std::string& place) {
  const std::string to = IsDirectory(place) ? JoinPath(place, BaseName(from)) : place;
  if (TryRenameFile(from, to)) return;
  const Cause cause = Cause::Last();
  // A copy on another file system has the bytes and no more, which will do only for plain text.
  const bool can_copy = cause == Cause(EXDEV) && IsRegularFile(from) && !IsExecutableFile(from);
  if (!can_copy) throw Error::System(Concat("cannot move ", from, " to ", to), cause);
  ReplaceFile(to, ReadFile(from));
  RemoveFile(from);
}

// In the copy, whose status is 1 if this throws.
void RunFileCommand(const FileCommand& command, std::span<const Redirection> redirections) {
  for (const auto& [target, source] : redirections) TryRedirect(target, source);
  try {
    if (command.name == "rm") return RemoveEach(command.files, command.is_forced);
    MoveFile(command.files[0], command.files[1]);
  } catch (const Error& error) {
    TryWriteAll(kStandardError, Concat(command.name, ": ", error.message(), '\n'));
    throw;
  }
}

bool NamesShellInFirstLine(const std::string& path) {
  const Fd file = TryOpen(path);
  std::array<char, 32> buffer;
  std::string_view start(buffer.data(), file ? TryReadSome(file.get(), buffer) : 0);
  if (!ConsumePrefix(start, "#!")) return false;
  start = TrimLeft(start);
  return start.substr(0, start.find_first_of(" \t\n")) == kShellPath;
}

}  // namespace

std::vector<Fd> RedirectWithoutShell(std::string_view text, Command& command) {
  const std::vector<ShellToken> tokens = SplitShellText(text);
  const std::span rest(std::ranges::find_if(tokens, &ShellToken::needs_shell), tokens.end());
  if (rest.empty() || !AreSignsWithFiles(rest)) return {};
  command.argv = PlainArguments({text.data(), rest[0].source.data()});
  std::vector<Fd> files;
  for (size_t i = 0; i < rest.size() && !command.argv.empty(); i += 2) {
    const RedirectionSign& sign = *FindSign(rest[i]);
    files.push_back(Open(rest[i + 1].text, sign.flags));
    command.redirections.push_back({sign.target, files.back().get()});
  }
  return files;
}

std::optional<pid_t> StartFileCommand(const Command& command) {
  const std::optional<FileCommand> parsed = ParseFileCommand(command.argv);
  if (!parsed) return std::nullopt;
  const std::optional<pid_t> copy =
      TryStartCopy([&] { RunFileCommand(*parsed, command.redirections); });
  if (!copy) throw Error::System(parsed->name, Cause::Last());
  return copy;
}

Error WithAdviceOnShell(const Error& failure, const Command& command) {
  if (Exists(kShellPath)) return failure;
  const bool needs_shell = command.path == kShellPath ||
                           failure.cause().is_unknown_executable_format() ||
                           (failure.cause().is_missing() && NamesShellInFirstLine(command.path));
  if (!needs_shell) return failure;
  return failure.WithMessage(Concat(failure.message(), " (this command needs a shell: add one as ",
                                    kShellPath, ", such as busybox's sh)"));
}

}  // namespace pwb::make
