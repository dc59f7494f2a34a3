#include "applets/mkmf/mkmf.h"

#include "applets/mkmf/file_names.h"
#include "applets/mkmf/folder.h"
#include "applets/mkmf/include_graph.h"
#include "applets/mkmf/makefile.h"
#include "applets/mkmf/options.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/codegen/embedded_file.h"
#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/escape.h"

namespace pwb::mkmf {

EmbeddedFiles TemplateFiles();  // Made by the build.

namespace {

Source LoadTemplate(const Settings& settings) {
  if (settings.template_path) return Source::Load(*settings.template_path);
  const std::string name = settings.is_library ? "l.Makefile" : "p.Makefile";
  if (Exists(name)) return Source::Load(name);
  return {Concat("the built-in ", name),
          std::string(EmbeddedText(TemplateFiles(), Concat("templates/", name)))};
}

// The command with which `make depend` runs mkmf as it was run now.
std::string OwnCommand(const Invocation& invocation, const Settings& settings) {
  const bool needs_binary = invocation.is_subcommand && !FindProgram("mkmf");
  return Concat(needs_binary ? QuoteForShell(invocation.program) + ' ' : "", "mkmf",
                settings.with_dot_files ? " -a" : "");
}

// These are the user's from then on.
void SetFirstValues(Makefile& makefile, const Settings& settings, const Folder& folder,
                    const Invocation& invocation) {
  makefile.Redefine("MAKEFILE", {&settings.path, 1});
  const auto improve = [&](std::string_view name, std::string_view standard,
                           const std::string& value) {
    if (makefile.Expand(Concat("$(", name, ')')) == standard) makefile.Redefine(name, {&value, 1});
  };
  improve("MKMF", "mkmf", OwnCommand(invocation, settings));
  if (folder.has_cxx) improve("LINKER", "cc", "$(CXX)");
}

void SetFileLists(Makefile& makefile, const Folder& folder) {
  std::vector<std::string> sources;
  std::vector<std::string> objects;
  for (const Unit& unit : folder.units) {
    sources.push_back(unit.source);
    objects.push_back(unit.object);
  }
  makefile.Redefine("SRCS", SortedWords(std::move(sources)));
  makefile.Redefine("OBJS", SortedWords(std::move(objects)));
  makefile.Redefine("HDRS", SortedWords(folder.headers));
}

void SetHeaderDependencies(Makefile& makefile, const Folder& folder, Diagnostics& diagnostics) {
  IncludeGraph graph(SearchPath(makefile.Expand("$(CFLAGS) $(CXXFLAGS) $(CPPFLAGS)")), diagnostics);
  std::vector<Dependency> dependencies;
  StringSet external;
  for (const Unit& unit : folder.units) {
    std::vector<std::string> included = graph.IncludedBy(unit.source);
    if (included.empty()) continue;
    external.insert(included.begin(), included.end());
    dependencies.push_back({AsWord(unit.object), SortedWords(std::move(included))});
  }
  for (const std::string& header : folder.headers) external.erase(header);
  makefile.Redefine("EXTHDRS", SortedWords({external.begin(), external.end()}));
  makefile.SetDependencies(dependencies);
}

// A file that is missing or empty has no text.
Source LoadOldMakefile(const std::string& path) {
  if (IsDirectory(path)) throw Error::System(path, Cause::Directory());
  return Source::FromBytes(path, IsRegularFile(path) ? ReadFile(path) : "");
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Settings> given = ReadSettings(invocation);
  if (!given) return 0;
  const Settings& settings = *given;
  const Source old = LoadOldMakefile(settings.path);
  const bool is_new = old.text().empty();
  const Source pattern = LoadTemplate(settings);
  const Folder folder = ReadFolder(settings.with_dot_files, invocation.diagnostics);

  Makefile makefile(is_new ? pattern : old);
  if (is_new) SetFirstValues(makefile, settings, folder, invocation);
  for (const Macro& macro : settings.macros) makefile.Define(macro.name, macro.value);
  SetFileLists(makefile, folder);
  if (!settings.keeps_dependencies) {
    SetHeaderDependencies(makefile, folder, invocation.diagnostics);
  }

  const std::string text = makefile.Text();
  if (is_new || text != old.text()) ReplaceFile(settings.path, text);
  if (is_new && !settings.is_quiet) {
    invocation.diagnostics.Write(
        Concat(invocation.name, ": created ", settings.path, " from ", pattern.name(), '\n'));
  }
  return 0;
}

}  // namespace pwb::mkmf
