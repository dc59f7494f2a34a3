#include "applets/mkmf/folder.h"

#include <algorithm>

#include "applets/mkmf/file_names.h"
#include "core/base/cause.h"
#include "core/base/hash_map.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

constexpr std::string_view kSourceSuffixes[] = {".c", ".cc", ".cpp", ".s", ".S", ".y",
                                                ".l", ".f",  ".F",   ".r", ".e", ".p"};

std::string_view SuffixOf(std::string_view name) {
  const size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? "" : name.substr(dot);
}

std::string_view StemOf(std::string_view name) {
  return name.substr(0, name.size() - SuffixOf(name).size());
}

bool IsHeaderName(std::string_view name) {
  return SuffixOf(name) == ".h" || SuffixOf(name) == ".hpp";
}
bool IsSourceName(std::string_view name) {
  return std::ranges::count(kSourceSuffixes, SuffixOf(name)) > 0;
}

// Sorted.
std::vector<std::string> SourcesAndHeaders(bool with_dot_files) {
  std::optional<std::vector<std::string>> names = ListDirectory(".");
  if (!names) throw Error::System("current directory", Cause::Last());
  std::erase_if(*names, [&](const std::string& name) {
    return (name.starts_with('.') && !with_dot_files) ||
           !(IsHeaderName(name) || IsSourceName(name)) || !IsRegularFile(name);
  });
  std::ranges::sort(*names);
  return *std::move(names);
}

// The C files that yacc and lex would write from the grammars and scanners among `names`.
StringSet GeneratedNames(const std::vector<std::string>& names) {
  StringSet generated;
  for (const std::string& name : names) {
    const std::string_view suffix = SuffixOf(name);
    if (suffix != ".y" && suffix != ".l") continue;
    generated.insert(Concat(StemOf(name), ".c"));
    generated.insert(Concat(suffix == ".y" ? "y.tab" : "lex.yy", ".c"));
  }
  return generated;
}

std::optional<std::string> WhyUnusable(std::string_view name) {
  // The templates' rule for C quotes its file; make's built-in rules do not.
  if (Contains(name, ' ') && !IsHeaderName(name) && SuffixOf(name) != ".c") {
    return "make's rule for it cannot take a blank in its name";
  }
  return WhyUnwritable(name);
}

}  // namespace

Folder ReadFolder(bool with_dot_files, Diagnostics& diagnostics) {
  const std::vector<std::string> names = SourcesAndHeaders(with_dot_files);
  const StringSet generated = GeneratedNames(names);
  Folder folder;
  StringSet objects;
  for (const std::string& name : names) {
    if (generated.contains(name)) continue;
    std::string object = Concat(StemOf(name), ".o");
    if (const std::optional<std::string> reason = WhyUnusable(name)) {
      diagnostics.Warn({name}, Concat("left out: ", *reason));
    } else if (IsHeaderName(name)) {
      folder.headers.push_back(name);
    } else if (!objects.insert(object).second) {
      diagnostics.Warn({name}, Concat("left out: another source also makes ", object));
    } else {
      folder.units.push_back({name, std::move(object)});
      folder.has_cxx = folder.has_cxx || name.ends_with(".cc") || name.ends_with(".cpp");
    }
  }
  return folder;
}

}  // namespace pwb::mkmf
