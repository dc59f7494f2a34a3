#include <cstdlib>

#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/strings.h"
#include "multicall/applets.h"
#include "multicall/install.h"

namespace pwb {
namespace {

// Every installed file holds this, which is how a later run knows that it may replace it.
constexpr std::string_view kOwnerMark = "Installed by pwb --install-libs";

std::vector<std::string> WordsOfVariable(const char* variable, std::string_view fallback) {
  const char* const value = std::getenv(variable);
  const std::vector<std::string_view> words =
      SplitWords(value == nullptr || Trim(value).empty() ? fallback : value);
  return {words.begin(), words.end()};
}

// Runs the tool that `variable` names, in `directory`.
void RunTool(const char* variable, std::string_view fallback,
             const std::vector<std::string>& arguments, const std::string& directory) {
  std::vector<std::string> argv = WordsOfVariable(variable, fallback);
  const std::optional<std::string> program = FindProgram(argv[0]);
  if (!program)
    throw Error(Concat(argv[0], ": not found; install it or name another in ", variable));
  argv.insert(argv.end(), arguments.begin(), arguments.end());
  if (!Run({.path = JoinPath(CurrentDirectory(), *program), .argv = argv, .directory = directory})
           .ok()) {
    throw Error(Concat("this command failed: ", Join(argv, " ")));
  }
}

// Returns the bytes of the archive.
std::string BuildArchive(const CLibrary& library) {
  const TemporaryDirectory work("pwb-libs");
  std::vector<std::string> compile = WordsOfVariable("CFLAGS", "-O2 -fPIC");
  compile.emplace_back("-c");
  std::vector<std::string> archive = {"rcs", "library.a"};
  const auto add_file = [&](const EmbeddedFile& file) {
    const std::string_view name = BaseName(file.name);
    ReplaceFile(JoinPath(work.path(), name), file.text);
    if (!name.ends_with(".c")) return;
    compile.emplace_back(name);
    archive.push_back(Concat(name.substr(0, name.size() - 1), 'o'));
  };
  for (const EmbeddedFile& file : library.files) add_file(file);
  add_file({"pwb_mark.c", Concat("const char pwb_library_mark[] = \"", kOwnerMark, "\";\n")});
  RunTool("CC", "cc", compile, work.path());
  RunTool("AR", "ar", archive, work.path());
  return ReadFile(JoinPath(work.path(), "library.a"));
}

void InstallFile(const std::string& path, std::string_view contents, Diagnostics& diagnostics) {
  if (Exists(path) && !Contains(ReadFile(path), kOwnerMark)) {
    return diagnostics.Report(Error(Concat(path, ": exists and is not from pwb; left alone")));
  }
  MakeDirectories(std::string(DirName(path)));
  ReplaceFile(path, contents);
}

std::vector<CLibrary> RequireLibraries() {
  std::vector<CLibrary> libraries = CLibraries();
  if (libraries.empty())
    throw Error("this build has no C libraries: they come with lex, yacc and curses");
  return libraries;
}

std::string MarkedHeader(const CLibrary& library, std::string_view path) {
  return Concat("/* ", kOwnerMark, ". */\n", EmbeddedText(library.files, path));
}

}  // namespace

void InstallLibraries(const std::string& prefix, Diagnostics& diagnostics) {
  for (const CLibrary& library : RequireLibraries()) {
    const std::string archive = BuildArchive(library);
    for (const std::string_view name : library.archives) {
      InstallFile(JoinPath(prefix, Concat("lib/", name)), archive, diagnostics);
    }
    for (const std::string_view name : library.public_headers) {
      InstallFile(JoinPath(prefix, Concat("include/", BaseName(name))), MarkedHeader(library, name),
                  diagnostics);
    }
  }
}

std::string PublicHeader(std::string_view name) {
  std::vector<std::string_view> others;
  for (const CLibrary& library : RequireLibraries()) {
    for (const std::string_view path : library.public_headers) {
      if (BaseName(path) == name) return MarkedHeader(library, path);
      others.push_back(BaseName(path));
    }
  }
  throw Error(Concat("no header named '", name, "'; this build has ",
                     others.empty() ? "none" : Join(others, ", ")));
}

}  // namespace pwb
