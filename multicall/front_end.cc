#include "multicall/front_end.h"

#include <algorithm>

#include "core/cli/options.h"
#include "core/text/strings.h"
#include "multicall/applets.h"
#include "multicall/install.h"

namespace pwb {
namespace {

constexpr int kCommandNotFound = 127;

enum FrontEndOption { kList, kInstall, kAliases, kInstallLibraries, kPrintHeader };

constexpr Option kFrontEndOptions[] = {
    {kList, '\0', "list", "", "print the applets' names"},
    {kInstall, '\0', "install", "", "link each applet's name in DIR to this file"},
    {kAliases, '\0', "aliases", "", "with --list or --install: also flex, bison, gawk and so on"},
    {kInstallLibraries, '\0', "install-libs", "",
     "build the C libraries into PREFIX/lib and PREFIX/include"},
    {kPrintHeader, '\0', "print-header", "NAME",
     "print one of their headers, such as FlexLexer.h; needs no compiler"},
    {kShowHelp, 'h', "help", "", "show this help"},
};

std::string DescribeApplets() {
  constexpr size_t kNameWidth = 10;
  std::string text = "Applets:\n";
  for (const Applet& applet : SortedApplets()) {
    Append(text, "  ", applet.name, std::string(kNameWidth - applet.name.size(), ' '),
           applet.summary, '\n');
  }
  return text;
}

void ListApplets(Aliases aliases, Writer& out) {
  std::vector<std::string_view> names;
  for (const Applet& applet : SortedApplets()) {
    names.push_back(applet.name);
    if (aliases == Aliases::kInclude)
      std::ranges::copy(SplitWords(applet.aliases), std::back_inserter(names));
  }
  std::ranges::sort(names);
  for (const std::string_view name : names) out.Print(name, '\n');
}

Error UnknownApplet(std::string_view name) {
  const std::vector<Applet> applets = SortedApplets();
  const auto nearest = std::ranges::min_element(
      applets, {}, [name](const Applet& applet) { return EditDistance(name, applet.name); });
  const std::string hint =
      nearest == applets.end() ? "" : Concat("; the nearest is '", nearest->name, '\'');
  return Error(Concat("no applet named '", name, '\'', hint)).WithStatus(kCommandNotFound);
}

std::string OnlyOperand(const CommandLine& line, std::string_view option) {
  const std::vector<std::string> operands = line.All(kOperand);
  if (operands.size() != 1 || operands[0].empty())
    throw Error(ErrorKind::kUsage, Concat(option, " needs one folder"));
  return operands[0];
}

}  // namespace

int FrontEndMain(const Invocation& invocation) {
  if (!invocation.arguments.empty() && !invocation.arguments[0].starts_with('-')) {
    throw UnknownApplet(invocation.arguments[0]);
  }
  const std::string applets = DescribeApplets();
  const CommandSyntax syntax{
      .usage =
          "APPLET [ARGUMENT...]\n--install [--aliases] DIR\n--install-libs PREFIX\n"
          "--print-header NAME",
      .summary =
          "The Programmer's Workbench in one file. A link named after an applet runs that applet.",
      .options = kFrontEndOptions,
      .notes = applets};
  const std::optional<CommandLine> line = ParseCommandLine(syntax, invocation);
  if (!line) return 0;

  const Aliases aliases = line->Has(kAliases) ? Aliases::kInclude : Aliases::kOmit;
  if (line->Has(kInstall)) {
    InstallLinks(OnlyOperand(*line, "--install"), aliases, invocation.diagnostics);
  } else if (line->Has(kInstallLibraries)) {
    InstallLibraries(OnlyOperand(*line, "--install-libs"), invocation.diagnostics);
  } else if (line->Has(kPrintHeader)) {
    invocation.out.Write(PublicHeader(line->All(kPrintHeader).back()));
  } else if (line->Has(kList)) {
    ListApplets(aliases, invocation.out);
  } else if (line->arguments.empty()) {
    invocation.out.Write(FormatHelp(syntax, invocation.name));
  } else {
    throw Error(ErrorKind::kUsage,
                "expected --list, --install, --install-libs or --print-header; see 'pwb --help'");
  }
  return invocation.diagnostics.error_count() == 0 ? 0 : 1;
}

}  // namespace pwb
