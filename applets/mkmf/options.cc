#include "applets/mkmf/options.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/cli/options.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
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
        "NAME=VALUE sets that macro in the makefile, as in PROGRAM=calc or CFLAGS=-Iinclude.\n"
        "Sources in other folders are taken with VPATH=src:lib, or by path with "
        "SRCS=lib/util.c.\n"};

Macro ParseMacro(std::string_view argument) {
  const size_t equals = argument.find('=');
  const std::string_view name = argument.substr(0, equals);
  const auto is_name_char = [](char c) { return IsWordChar(c) || c == '.' || c == '-'; };
  if (equals == std::string_view::npos || name.empty() || !std::ranges::all_of(name, is_name_char))
    throw Error(ErrorKind::kUsage, Concat('\'', argument, "' is not of the form NAME=VALUE"));
  const std::string_view value = Trim(argument.substr(equals + 1));
  if (Contains(value, '\n') || value.ends_with('\\'))
    throw Error(ErrorKind::kUsage,
                Concat("the value of ", name, " may not hold a newline or end in a backslash"));
  Macro macro = {std::string(name), ""};
  for (const char c : value) {
    if (c == '#' && !macro.value.ends_with('\\')) macro.value += '\\';
    macro.value += c;
  }
  return macro;
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line) return std::nullopt;
  Settings settings;
  for (const std::string& operand : line->All(kOperand))
    settings.macros.push_back(ParseMacro(operand));
  settings.path = line->Last(kMakefile).value_or(Exists("makefile") ? "makefile" : "Makefile");
  settings.template_path = line->Last(kTemplate);
  settings.is_library =
      line->Has(kLibrary) || std::ranges::count(settings.macros, "LIBRARY", &Macro::name) > 0;
  settings.with_dot_files = line->Has(kDotFiles);
  settings.keeps_dependencies = line->Has(kKeepDependencies);
  settings.is_quiet = line->Has(kQuiet);
  return settings;
}

}  // namespace pwb::mkmf
