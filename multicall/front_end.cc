#include "multicall/front_end.h"

#include <algorithm>

#include "core/cli/options.h"
#include "core/os/path.h"
#include "core/text/strings.h"
#include "multicall/applets.h"
#include "multicall/completions.h"
#include "multicall/install.h"

namespace pwb {

EmbeddedFiles LicenseTexts();  // Made by the build: see licenses/meson.build.

namespace {

constexpr int kCommandNotFound = 127;

enum FrontEndOption {
  kList,
  kInstall,
  kUninstall,
  kAliases,
  kForce,
  kInstallLibraries,
  kPrintHeader,
  kCompletions,
  kLicenses,
};

constexpr Option kFrontEndOptions[] = {
    {kList, '\0', "list", "", "print the applets' names"},
    {kInstall, '\0', "install", "", "link each applet's name in DIR to this file"},
    {kUninstall, '\0', "uninstall", "", "remove those links from DIR"},
    {kAliases, '\0', "aliases", "", "with --list or --install: also flex, bison, gawk and so on"},
    {kForce, '\0', "force", "", "with --install: replace other programs of those names"},
    {kInstallLibraries, '\0', "install-libs", "",
     "build the C libraries into PREFIX/lib and PREFIX/include"},
    {kPrintHeader, '\0', "print-header", "NAME",
     "print one of their headers, such as FlexLexer.h; needs no compiler"},
    {kCompletions, '\0', "completions", "SHELL", "print the completion script for bash or zsh"},
    Unabbreviated({kLicenses, '\0', "licenses", "", "print the licences that apply to this file"}),
    Unabbreviated({kLicenses, '\0', "licences", "", ""}),
    {kShowHelp, 'h', "help", "", "show this help"},
};

constexpr CommandSyntax kFrontEndSyntax = {
    .usage =
        "APPLET [ARGUMENT...]\nhelp [APPLET]\n--install [--aliases] [--force] DIR\n"
        "--uninstall DIR\n--install-libs PREFIX\n--print-header NAME\n--completions SHELL",
    .summary =
        "The Programmer's Workbench in one file. A link named after an applet runs that applet.",
    .options = kFrontEndOptions};

std::string DescribeApplets() {
  constexpr size_t kNameWidth = 10;
  std::string text = "Applets:\n";
  for (const Applet& applet : SortedApplets()) {
    Append(text, "  ", applet.name, std::string(kNameWidth - applet.name.size(), ' '),
           applet.summary, '\n');
  }
  return text;
}

void PrintLicenses(Writer& out) {
  std::string_view gap;
  for (const EmbeddedFile& text : LicenseTexts()) {
    out.Print(gap, "==> ", BaseName(text.name), " <==\n", text.text);
    gap = "\n";
  }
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

// `pwb help [APPLET]`.
int AnswerHelpWord(const CommandSyntax& syntax, const Invocation& invocation) {
  const std::span<const std::string_view> topics = invocation.arguments.subspan(1);
  if (topics.size() > 1) throw Error(ErrorKind::kUsage, "help takes the name of one applet");
  if (topics.empty() || topics[0] == "pwb" || topics[0] == "help" || topics[0] == "--help") {
    ShowHelp(syntax, invocation);
    return 0;
  }
  const Applet* const found = FindApplet(topics[0]);
  if (found == nullptr) throw UnknownApplet(topics[0]);
  Applet applet = *found;
  applet.name = topics[0];  // It may be an alias.
  return RunHelp(applet, invocation);
}

void ObeyOptions(const CommandLine& line, const Invocation& invocation) {
  const Aliases aliases = line.Has(kAliases) ? Aliases::kInclude : Aliases::kOmit;
  if (line.Has(kForce) && !line.Has(kInstall))
    throw Error(ErrorKind::kUsage, "--force goes only with --install");
  if (line.Has(kUninstall) && (line.Has(kInstall) || line.Has(kInstallLibraries)))
    throw Error(ErrorKind::kUsage, "--uninstall does not go with --install or --install-libs");
  if (line.Has(kInstall)) {
    InstallLinks(OnlyOperand(line, "--install"), aliases,
                 line.Has(kForce) ? Taken::kReplace : Taken::kLeave, invocation.diagnostics);
  } else if (line.Has(kUninstall)) {
    UninstallLinks(OnlyOperand(line, "--uninstall"), invocation.diagnostics);
  } else if (line.Has(kInstallLibraries)) {
    InstallLibraries(OnlyOperand(line, "--install-libs"), invocation.diagnostics);
  } else if (const std::optional<std::string_view> header = line.Last(kPrintHeader)) {
    invocation.out.Write(PublicHeader(*header));
  } else if (const std::optional<std::string_view> shell = line.Last(kCompletions)) {
    PrintCompletions(*shell, kFrontEndSyntax, invocation);
  } else if (line.Has(kLicenses)) {
    PrintLicenses(invocation.out);
  } else if (line.Has(kList)) {
    for (const std::string_view name : SortedAppletNames(aliases)) invocation.out.Print(name, '\n');
  } else {
    throw Error(ErrorKind::kUsage, "expected an option such as --install; see 'pwb --help'");
  }
}

}  // namespace

int FrontEndMain(const Invocation& invocation) {
  const std::string applets = DescribeApplets();
  CommandSyntax syntax = kFrontEndSyntax;
  syntax.notes = applets;
  if (!invocation.arguments.empty() && !invocation.arguments[0].starts_with('-')) {
    if (invocation.arguments[0] == "help") return AnswerHelpWord(syntax, invocation);
    throw UnknownApplet(invocation.arguments[0]);
  }
  const std::optional<CommandLine> line = ParseCommandLine(syntax, invocation);
  if (!line) return 0;
  if (line->arguments.empty()) {
    ShowHelp(syntax, invocation);
  } else {
    ObeyOptions(*line, invocation);
  }
  return invocation.diagnostics.error_count() == 0 ? 0 : 1;
}

}  // namespace pwb
