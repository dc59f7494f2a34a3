#include "applets/mkmf/mkmf.h"

#include <algorithm>

#include "applets/mkmf/file_names.h"
#include "applets/mkmf/generators.h"
#include "applets/mkmf/include_graph.h"
#include "applets/mkmf/makefile.h"
#include "applets/mkmf/options.h"
#include "applets/mkmf/sources.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/codegen/embedded_file.h"
#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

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

void ImproveStandardValue(Makefile& makefile, std::string_view name, std::string_view standard,
                          const std::string& value) {
  if (makefile.Expand(Concat("$(", name, ')')) == standard) makefile.Redefine(name, {&value, 1});
}

// These are the user's from then on.
void SetFirstValues(Makefile& makefile, const Settings& settings, const Sources& sources,
                    const Invocation& invocation) {
  makefile.Redefine("MAKEFILE", {&settings.path, 1});
  ImproveStandardValue(makefile, "MKMF", "mkmf", OwnCommand(invocation, settings));
  const auto is_cxx = [](const Unit& unit) {
    return unit.source.ends_with(".cc") || unit.source.ends_with(".cpp");
  };
  if (std::ranges::any_of(sources.units, is_cxx))
    ImproveStandardValue(makefile, "LINKER", "cc", "$(CXX)");
}

void SetFileLists(Makefile& makefile, const Sources& sources, const Generators& generators) {
  std::vector<std::string> paths;
  std::vector<std::string> objects;
  for (const Unit& unit : sources.units) {
    paths.push_back(unit.source);
    if (!generators.IsIncluded(unit.source)) objects.push_back(unit.object);
  }
  std::vector<std::string> headers = sources.headers;
  std::erase_if(headers, [&](const std::string& path) { return generators.MakesHeader(path); });
  makefile.Redefine("SRCS", SortedWords(std::move(paths)));
  makefile.Redefine("OBJS", SortedWords(std::move(objects)));
  makefile.Redefine("HDRS", SortedWords(std::move(headers)));
}

// What each unit includes. This also settles what the generators make.
std::vector<std::vector<std::string>> FollowIncludes(const Makefile& makefile,
                                                     const Sources& sources, Generators& generators,
                                                     Diagnostics& diagnostics) {
  IncludeGraph graph(SearchPath(makefile.Expand("$(CFLAGS) $(CXXFLAGS) $(CPPFLAGS)")), generators,
                     diagnostics);
  std::vector<std::vector<std::string>> included;
  included.reserve(sources.units.size());
  for (const Unit& unit : sources.units) included.push_back(graph.IncludedBy(unit.source));
  return included;
}

void SetHeaderDependencies(Makefile& makefile, const Sources& sources, const Generators& generators,
                           std::vector<std::vector<std::string>> included) {
  std::vector<Dependency> dependencies;
  StringSet external;
  for (size_t i = 0; i < included.size(); ++i) {
    const Unit& unit = sources.units[i];
    if (included[i].empty() || generators.IsIncluded(unit.source)) continue;
    external.insert(included[i].begin(), included[i].end());
    dependencies.push_back({AsWord(unit.object), SortedWords(std::move(included[i]))});
  }
  for (const std::string& header : sources.headers) {
    if (!generators.MakesHeader(header)) external.erase(header);
  }
  makefile.Redefine("EXTHDRS", SortedWords({external.begin(), external.end()}));
  makefile.SetDependencies(dependencies, generators.Rules());
}

// A compiler that is not told otherwise writes its object to the current folder.
void CheckRuleForC(const Makefile& makefile, const Sources& sources, Diagnostics& diagnostics) {
  const std::string recipe = makefile.RecipeOf(".c.o");
  const auto is_elsewhere = [](const Unit& unit) { return Contains(unit.object, '/'); };
  if (recipe.empty() || Contains(recipe, "$@") || Contains(recipe, "-o")) return;
  if (std::ranges::none_of(sources.units, is_elsewhere)) return;
  diagnostics.Warn({makefile.name()}, "the rule .c.o needs -o $@ for objects in other folders");
}

void Update(Makefile& makefile, const Sources& sources, const Settings& settings,
            Diagnostics& diagnostics) {
  Generators generators(sources.units, makefile, diagnostics);
  std::vector<std::vector<std::string>> included;
  if (!settings.keeps_dependencies || !generators.empty())
    included = FollowIncludes(makefile, sources, generators, diagnostics);
  SetFileLists(makefile, sources, generators);
  if (!settings.keeps_dependencies)
    SetHeaderDependencies(makefile, sources, generators, std::move(included));
  CheckRuleForC(makefile, sources, diagnostics);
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

  Makefile makefile(is_new ? pattern : old);
  const auto define_macros = [&] {
    for (const Macro& macro : settings.macros) makefile.Define(macro.name, macro.value);
  };
  define_macros();  // They may say where the sources are.
  const Sources sources = FindSources(makefile, settings.with_dot_files, invocation.diagnostics);
  if (is_new) {
    SetFirstValues(makefile, settings, sources, invocation);
    define_macros();  // They prevail.
  }
  Update(makefile, sources, settings, invocation.diagnostics);

  const std::string text = makefile.Text();
  if (is_new || text != old.text()) ReplaceFile(settings.path, text);
  if (is_new && !settings.is_quiet) {
    invocation.diagnostics.Write(
        Concat(invocation.name, ": created ", settings.path, " from ", pattern.name(), '\n'));
  }
  return 0;
}

}  // namespace pwb::mkmf
