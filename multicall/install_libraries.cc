// Puts the C libraries in place.
//
// curses needs care, because its files have the same names as those of ncurses. In most prefixes
// they are found only by a build that asks with -I and -L, and so they go to include/ and lib/. But
// the compiler searches some prefixes unasked, such as /usr/local. There our curses.h would be
// given to programs that link with the system's library. So where that would happen, or another
// curses holds the names, ours goes to include/pwb/ and lib/pwb/. Its three files always move
// together: a header from one curses and a library from another can link, and then misbehave.

#include <algorithm>

#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/text/strings.h"
#include "multicall/applets.h"
#include "multicall/c_compiler.h"
#include "multicall/install.h"

namespace pwb {
namespace {

// Every installed file holds this, which is how a later run knows that it may replace it.
constexpr std::string_view kOwnerMark = "Installed by pwb --install-libs";
constexpr std::string_view kCursesArchive = "libcurses.a";
constexpr std::string_view kOwnSubfolder = "pwb";

struct LibraryFile {
  std::string folder;  // The prefix's include or lib.
  std::string_view name;
  std::string contents;

  std::string path(std::string_view subfolder = "") const {
    return JoinPath(JoinPath(folder, subfolder), name);
  }
};

std::string MarkedHeader(const CLibrary& library, std::string_view path) {
  return Concat("/* ", kOwnerMark, ". */\n", EmbeddedText(library.files, path));
}

std::vector<LibraryFile> BuildLibrary(const CLibrary& library, const std::string& prefix) {
  const std::string mark = Concat("const char pwb_library_mark[] = \"", kOwnerMark, "\";\n");
  std::vector<EmbeddedFile> sources(library.files.begin(), library.files.end());
  sources.push_back({"pwb_mark.c", mark});
  const std::string archive = CompileArchive(sources);
  std::vector<LibraryFile> files;
  for (const std::string_view name : library.archives)
    files.push_back({JoinPath(prefix, "lib"), name, archive});
  for (const std::string_view path : library.public_headers)
    files.push_back({JoinPath(prefix, "include"), BaseName(path), MarkedHeader(library, path)});
  return files;
}

bool IsOurFile(const std::string& path) {
  return IsRegularFile(path) && Contains(ReadFile(path), kOwnerMark);
}

bool IsAnothersFile(const std::string& path) { return Exists(path) && !IsOurFile(path); }

void InstallFiles(const std::vector<LibraryFile>& files, std::string_view subfolder,
                  Diagnostics& diagnostics) {
  for (const LibraryFile& file : files) {
    const std::string path = file.path(subfolder);
    if (IsAnothersFile(path)) {
      diagnostics.Report(Error(Concat(path, ": exists and is not from pwb; left alone")));
    } else {
      MakeDirectories(std::string(DirName(path)));
      ReplaceFile(path, file.contents);
    }
  }
}

// Only the compiler knows its search path. It is asked for a header that is put in `folder` for the
// purpose, and which asks in turn for the curses.h that one in that folder would hide.
bool WouldHideAnotherCurses(const std::string& folder) {
  MakeDirectories(folder);
  TemporaryFile header(JoinPath(folder, "pwb-probe-"));
  WriteAll(header.fd().get(), "#include_next <curses.h>\n", header.path());
  // With its guard defined, any curses.h of ours is empty, wherever it is met.
  return Preprocesses(Concat("#define PWB_CURSES_H\n#include <", BaseName(header.path()),
                             ">\n#ifndef A_NORMAL\n#error There is no other.\n#endif\n"));
}

void InstallCurses(const std::vector<LibraryFile>& files, const std::string& prefix,
                   Diagnostics& diagnostics) {
  const std::string include = JoinPath(prefix, "include");
  const auto is_taken = [](const LibraryFile& file) { return IsAnothersFile(file.path()); };
  const bool gives_way = std::ranges::any_of(files, is_taken) || WouldHideAnotherCurses(include);
  // Builds may have come to rely on the subfolders, so once they are there they are kept fresh.
  if (gives_way || IsOurFile(files[0].path(kOwnSubfolder)))
    InstallFiles(files, kOwnSubfolder, diagnostics);
  if (!gives_way) return InstallFiles(files, "", diagnostics);

  for (const LibraryFile& file : files) {
    if (!IsOurFile(file.path())) continue;
    RemoveFile(file.path());
    diagnostics.Warn({}, Concat("removed ", file.path(), ", which an earlier install left"));
  }
  diagnostics.Warn({}, Concat("this system has another curses; to use pwb's, build with -I",
                              JoinPath(include, kOwnSubfolder), " -L",
                              JoinPath(files[0].folder, kOwnSubfolder)));
}

std::vector<CLibrary> RequireLibraries() {
  std::vector<CLibrary> libraries = CLibraries();
  if (libraries.empty())
    throw Error("this build has no C libraries: they come with lex, yacc and curses");
  return libraries;
}

}  // namespace

void InstallLibraries(const std::string& prefix, Diagnostics& diagnostics) {
  for (const CLibrary& library : RequireLibraries()) {
    const std::vector<LibraryFile> files = BuildLibrary(library, prefix);
    if (library.archives[0] == kCursesArchive) {
      InstallCurses(files, prefix, diagnostics);
    } else {
      InstallFiles(files, "", diagnostics);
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
