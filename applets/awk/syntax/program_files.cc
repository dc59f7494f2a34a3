#include "applets/awk/syntax/program_files.h"

#include <cstdlib>
#include <string_view>

#include "applets/awk/syntax/lexer.h"
#include "core/base/concat.h"
#include "core/codegen/embedded_file.h"
#include "core/os/path.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::awk {

EmbeddedFiles LibraryFiles();  // Made by the build, from the folder `library`.

namespace {

constexpr std::string_view kDefaultSearchPath = ".:/usr/local/share/awk:/usr/share/awk";
// What messages show for the folder of our own library.
constexpr std::string_view kLibraryFolder = "<built-in>/";

std::string_view SearchPathFor(std::string_view name) {
  if (Contains(name, '/')) return ".";
  const char* const variable = std::getenv("AWKPATH");
  return variable != nullptr ? variable : kDefaultSearchPath;
}

const EmbeddedFile* FindInLibrary(std::string_view name) {
  for (const EmbeddedFile& file : LibraryFiles()) {
    if (file.name == name || file.name == Concat(name, ".awk")) return &file;
  }
  return nullptr;
}

}  // namespace

std::string FindProgramFile(const std::string& name) {
  if (name == "-") return name;
  for (const std::string& file : {name, name + ".awk"}) {
    for (const std::string_view folder : Split(SearchPathFor(name), ':')) {
      std::string path = JoinPath(folder == "." ? "" : folder, file);
      if (Exists(path) && !IsDirectory(path)) return path;
    }
  }
  const EmbeddedFile* const own = IsRegularFile(name) ? nullptr : FindInLibrary(name);
  return own != nullptr ? Concat(kLibraryFolder, own->name) : name;
}

Source LoadProgramFile(const std::string& path) {
  std::string_view name = path;
  const EmbeddedFile* const own =
      ConsumePrefix(name, kLibraryFolder) ? FindInLibrary(name) : nullptr;
  if (own != nullptr) return {path, std::string(own->text)};
  return Source::Load(path, "<stdin>", StopsInsideLiteral);
}

bool IsFromOwnLibrary(const Source& source) { return source.name().starts_with(kLibraryFolder); }

}  // namespace pwb::awk
