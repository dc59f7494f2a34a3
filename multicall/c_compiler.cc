#include "multicall/c_compiler.h"

#include <cstdlib>

#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/strings.h"
#include "multicall/archive.h"

namespace pwb {
namespace {

std::vector<std::string> WordsOfVariable(const char* variable, std::string_view fallback) {
  const char* const value = std::getenv(variable);
  const std::vector<std::string_view> words =
      SplitWords(value == nullptr || Trim(value).empty() ? fallback : value);
  return {words.begin(), words.end()};
}

// The tool that `variable` names.
Command ToolCommand(const char* variable, std::string_view fallback,
                    const std::vector<std::string>& arguments) {
  std::vector<std::string> argv = WordsOfVariable(variable, fallback);
  const std::optional<std::string> program = FindProgram(argv[0]);
  if (!program)
    throw Error(Concat(argv[0], ": not found; install it or name another in ", variable));
  argv.insert(argv.end(), arguments.begin(), arguments.end());
  return {.path = JoinPath(CurrentDirectory(), *program), .argv = std::move(argv)};
}

void RunToolIn(const std::string& directory, Command command) {
  command.directory = directory;
  if (!Run(command).ok()) throw Error(Concat("this command failed: ", Join(command.argv, " ")));
}

// The `ar` on PATH is the last choice, since busybox's cannot make a library and a host's may not
// know a cross compiler's objects.
std::string ArchiveObjects(const std::string& directory, const std::vector<std::string>& names) {
  std::vector<ArchiveMember> objects;
  std::vector<std::string> arguments = {"rcs", "library.a"};
  for (const std::string& name : names) {
    objects.push_back({name, ReadFile(JoinPath(directory, name))});
    arguments.push_back(name);
  }
  if (WordsOfVariable("AR", "").empty()) {
    if (std::optional<std::string> archive = FormatArchive(objects)) return *std::move(archive);
  }
  RunToolIn(directory, ToolCommand("AR", "ar", arguments));
  return ReadFile(JoinPath(directory, "library.a"));
}

}  // namespace

std::string CompileArchive(EmbeddedFiles files) {
  const TemporaryDirectory work("pwb-libs");
  std::vector<std::string> arguments = WordsOfVariable("CFLAGS", "-O2 -fPIC");
  arguments.emplace_back("-c");
  std::vector<std::string> objects;
  for (const EmbeddedFile& file : files) {
    const std::string_view name = BaseName(file.name);
    ReplaceFile(JoinPath(work.path(), name), file.text);
    if (!name.ends_with(".c")) continue;
    arguments.emplace_back(name);
    objects.push_back(Concat(name.substr(0, name.size() - 1), 'o'));
  }
  RunToolIn(work.path(), ToolCommand("CC", "cc", arguments));
  return ArchiveObjects(work.path(), objects);
}

bool Preprocesses(std::string_view source) {
  const TemporaryDirectory work("pwb-libs");
  const std::string path = JoinPath(work.path(), "probe.c");
  ReplaceFile(path, source);
  const Fd unread = CreateAnonymousFile();
  Command command = ToolCommand("CC", "cc", {"-E", path});
  command.redirections = {{kStandardOutput, unread.get()}, {kStandardError, unread.get()}};
  return Run(command).ok();
}

}  // namespace pwb
