#include "applets/mkmf/mkmf.h"

#include <algorithm>
#include <cerrno>

#include "applets/mkmf/file_names.h"
#include "applets/mkmf/folder.h"
#include "applets/mkmf/include_graph.h"
#include "applets/mkmf/makefile.h"
#include "core/base/cause.h"
#include "core/cli/options.h"
#include "core/codegen/embedded_file.h"
#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::mkmf {

EmbeddedFiles TemplateFiles();  // Made by the build.

namespace {

enum : int { kDotFiles, kQuiet, kKeepDependencies, kLibrary, kMakefile, kTemplate };

constexpr Option kOptions[] = {
    {kDotFiles, 'a', "all", "", "also take files whose names start with a dot"},
    {kQuiet, 'c', "quiet", "", "give no notice on creating the makefile"},
    {kKeepDependencies, 'd', "keep-dependencies", "", "leave the header dependencies as they are"},
    {kMakefile, 'f', "file", "MAKEFILE", "write this file instead of makefile or Makefile"},
    {kTemplate, 'F', "template", "TEMPLATE", "start a new makefile from this file"},
    {kLibrary, 'l', "library", "", "start a makefile for a library instead of a program"},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION]... [NAME=VALUE]...",
    .summary = "Write or update a makefile for the sources in the current folder.",
    .options = kOptions,
    .notes =
        "NAME=VALUE sets that macro in the makefile, as in PROGRAM=calc or CFLAGS=-Iinclude.\n"};

struct Setting {
  std::string name;
  std::string value;  // As it is written in the makefile.
};

Setting ParseSetting(std::string_view argument) {
  const size_t equals = argument.find('=');
  const std::string_view name = argument.substr(0, equals);
  const auto is_name_char = [](char c) { return IsWordChar(c) || c == '.' || c == '-'; };
  if (equals == std::string_view::npos || name.empty() || !std::ranges::all_of(name, is_name_char))
    throw Error(Concat('\'', argument, "' is not of the form NAME=VALUE"));
  const std::string_view value = Trim(argument.substr(equals + 1));
  if (Contains(value, '\n') || value.ends_with('\\'))
    throw Error(Concat("the value of ", name, " may not hold a newline or end in a backslash"));
  Setting setting = {std::string(name), ""};
  for (const char c : value) {
    if (c == '#' && !setting.value.ends_with('\\')) setting.value += '\\';
    setting.value += c;
  }
  return setting;
}

// What the command line asks for.
struct Request {
  CommandLine options;
  std::vector<Setting> settings{};
  std::string path{};
};

Request ParseRequest(CommandLine options) {
  Request request = {std::move(options)};
  for (const std::string& operand : request.options.All(kOperand)) {
    request.settings.push_back(ParseSetting(operand));
  }
  request.path =
      request.options.Last(kMakefile).value_or(Exists("makefile") ? "makefile" : "Makefile");
  return request;
}

Source LoadTemplate(const Request& request) {
  if (const auto path = request.options.Last(kTemplate)) return Source::Load(std::string(*path));
  const bool is_library = request.options.Has(kLibrary) ||
                          std::ranges::count(request.settings, "LIBRARY", &Setting::name) > 0;
  const std::string name = is_library ? "l.Makefile" : "p.Makefile";
  if (Exists(name)) return Source::Load(name);
  return {Concat("the built-in ", name),
          std::string(EmbeddedText(TemplateFiles(), Concat("templates/", name)))};
}

// The command with which `make depend` runs mkmf as it was run now.
std::string OwnCommand(const Invocation& invocation, const Request& request) {
  const bool needs_binary = invocation.is_subcommand && !FindProgram("mkmf");
  return Concat(needs_binary ? QuoteForShell(invocation.program) + ' ' : "", "mkmf",
                request.options.Has(kDotFiles) ? " -a" : "");
}

// These are the user's from then on.
void SetFirstValues(Makefile& makefile, const Request& request, const Folder& folder,
                    const Invocation& invocation) {
  makefile.Redefine("MAKEFILE", {&request.path, 1});
  const auto improve = [&](std::string_view name, std::string_view standard,
                           const std::string& value) {
    if (makefile.Expand(Concat("$(", name, ')')) == standard) makefile.Redefine(name, {&value, 1});
  };
  improve("MKMF", "mkmf", OwnCommand(invocation, request));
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
  if (IsDirectory(path)) throw Error::System(path, Cause(EISDIR));
  return Source::FromBytes(path, IsRegularFile(path) ? ReadFile(path) : "");
}

}  // namespace

int Main(const Invocation& invocation) {
  std::optional<CommandLine> options = ParseCommandLine(kSyntax, invocation);
  if (!options) return 0;
  const Request request = ParseRequest(*std::move(options));
  const Source old = LoadOldMakefile(request.path);
  const bool is_new = old.text().empty();
  const Source pattern = LoadTemplate(request);
  const Folder folder = ReadFolder(request.options.Has(kDotFiles), invocation.diagnostics);

  Makefile makefile(is_new ? pattern : old);
  if (is_new) SetFirstValues(makefile, request, folder, invocation);
  for (const Setting& setting : request.settings) makefile.Define(setting.name, setting.value);
  SetFileLists(makefile, folder);
  if (!request.options.Has(kKeepDependencies)) {
    SetHeaderDependencies(makefile, folder, invocation.diagnostics);
  }

  const std::string text = makefile.Text();
  if (is_new || text != old.text()) ReplaceFile(request.path, text);
  if (is_new && !request.options.Has(kQuiet)) {
    invocation.diagnostics.Write(
        Concat(invocation.name, ": created ", request.path, " from ", pattern.name(), '\n'));
  }
  return 0;
}

}  // namespace pwb::mkmf
