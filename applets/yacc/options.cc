#include "applets/yacc/options.h"

#include <cstdlib>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/cli/options.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

enum OptionId : int {
  kOutput,
  kFilePrefix,
  kHeader,
  kVerbose,
  kReport,
  kReportFile,
  kGraph,
  kHtml,
  kXml,
  kNoLines,
  kPrefixMap,
  kNamePrefix,
  kDebug,
  kTokenTable,
  kLocations,
  kDefine,
  kForceDefine,
  kWarnings,
  kPosixNames,
  kTraditional,
  kLanguage,
  kSkeleton,
  kFeature,
  kColor,
  kPrintLocaleDir,
};

constexpr Option kOptions[] = {
    {kOutput, 'o', "output", "FILE", "write the parser to FILE, and name the others after it"},
    {kOutput, '\0', "output-file", "FILE", ""},
    {kFilePrefix, 'b', "file-prefix", "PREFIX", "write PREFIX.tab.c, PREFIX.tab.h and so on"},
    {kHeader, 'd', "", "", "also write a header with the tokens and types"},
    {kHeader, 'H', "header", "[FILE]", "likewise, to FILE"},
    {kHeader, '\0', "defines", "[FILE]", ""},
    {kVerbose, 'v', "verbose", "", "also write a report on the states and conflicts"},
    {kReport, 'r', "report", "THINGS", "likewise; 'itemsets' or 'all' adds the closures"},
    {kReportFile, '\0', "report-file", "FILE", "write the report to FILE"},
    {kGraph, 'g', "graph", "[FILE]", "also draw the automaton, for Graphviz"},
    {kHtml, '\0', "html", "[FILE]", "also write the report as a web page"},
    {kXml, 'x', "xml", "[FILE]", ""},
    {kNoLines, 'l', "no-lines", "", "write no #line directives"},
    {kPrefixMap, 'M', "file-prefix-map", "OLD=NEW", "change how paths start in #line directives"},
    {kNamePrefix, 'p', "name-prefix", "PREFIX", "start external names with PREFIX, not yy"},
    {kDebug, 't', "debug", "", "compile the trace that yydebug turns on"},
    {kTokenTable, 'k', "token-table", "", "define yytname, the table of symbol names"},
    {kLocations, '\0', "locations", "", "track locations"},
    {kDefine, 'D', "define", "NAME[=VALUE]", "as %define NAME VALUE"},
    {kForceDefine, 'F', "force-define", "NAME[=VALUE]", "likewise, overriding the grammar"},
    {kWarnings, 'W', "warnings", "[KINDS]", "choose the warnings; see below"},
    {kPosixNames, 'y', "yacc", "", "as bison: write y.tab.c, and define tokens as macros"},
    {kPosixNames, '\0', "fixed-output-files", "", ""},
    {kTraditional, '\0', "traditional", "",
     "follow the classic manuals where today's tools differ"},
    {kLanguage, 'L', "language", "NAME", "write the parser in c or in c++"},
    {kSkeleton, 'S', "skeleton", "FILE", "write it as yacc.c, glr.c, lalr1.cc or glr.cc would"},
    {kFeature, 'f', "feature", "[NAMES]",
     "with 'syntax-only', check the grammar and write nothing"},
    {kColor, '\0', "color", "[WHEN]", ""},
    {kPrintLocaleDir, '\0', "print-localedir", "", ""},
    {kShowHelp, 'h', "help", "", "show this help"},
    {kShowVersion, 'V', "version", "", "show the version"},
};

constexpr std::string_view kWarningNotes =
    "KINDS is a list, with commas, of all, none, error, error=KIND, KIND and no-KIND. The kinds "
    "are\n"
    "conflicts-sr, conflicts-rr and other, which are on; counterexamples, dangling-alias,\n"
    "deprecated, empty-rule, midrule-values, precedence and yacc.\n";

std::pair<std::string_view, std::string_view> SplitAssignment(std::string_view text) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos) return {text, {}};
  return {text.substr(0, equals), text.substr(equals + 1)};
}

void ChooseReport(std::string_view things, Settings& settings) {
  constexpr std::string_view kKnown =
      "all none states itemsets lookaheads solved counterexamples cex";
  for (const std::string_view thing : Split(things, ',')) {
    const bool starts_a_known_word = Contains(Concat(' ', kKnown), Concat(' ', thing));
    if (thing.empty() || !starts_a_known_word) {
      throw Error(ErrorKind::kUsage,
                  Concat("unknown part of the report '", thing, "'; there are: ", kKnown));
    }
    settings.report.wanted = thing != "none";
    const bool means_itemsets = thing.starts_with('i');
    if (thing == "all" || means_itemsets) settings.report_closures = true;
  }
}

void ChooseFeatures(std::string_view names, Settings& settings) {
  for (std::string_view name : Split(names, ',')) {
    const bool negated = ConsumePrefix(name, "no-");
    if (name == "syntax-only") {
      settings.syntax_only = !negated;
    } else if (!negated && !name.empty() && name != "none" && !name.ends_with("caret")) {
      throw Error(ErrorKind::kUsage, Concat("the feature '", name, "' is not supported"));
    }
  }
}

void CheckOperands(const std::vector<std::string>& operands, std::string_view program) {
  if (operands.empty())
    throw Error(ErrorKind::kUsage, Concat("no grammar given; try '", program, " --help'"));
  if (operands.size() > 1)
    throw Error(ErrorKind::kUsage, Concat("one grammar at a time: '", operands[1], "' is extra"));
}

void ApplyOption(const Argument& argument, Settings& settings) {
  const std::string_view value = argument.value;
  const auto [left, right] = SplitAssignment(value);
  // clang-format off
  switch (argument.id) {
    case kOperand: settings.input = value; break;
    case kOutput: settings.parser_path = value; break;
    case kFilePrefix: settings.file_prefix = value; break;
    case kHeader: settings.header.Request(value); break;
    case kVerbose: settings.report.Request(); break;
    case kReport: ChooseReport(value, settings); break;
    case kReportFile: settings.report.path = value; break;
    case kGraph: settings.graph.Request(value); break;
    case kHtml: settings.html.Request(value); break;
    case kXml: throw Error(ErrorKind::kUsage, "--xml is not supported; there are --report, --html and --graph");
    case kNoLines: settings.line_directives = false; break;
    case kPrefixMap: settings.path_prefix_map.emplace_back(left, right); break;
    case kNamePrefix: settings.name_prefix = value; break;
    case kDebug: settings.trace = true; break;
    case kTokenTable: settings.token_table = true; break;
    case kLocations: settings.locations = true; break;
    case kDefine: settings.Define({left, right, Definition::Origin::kOption}); break;
    case kForceDefine: settings.Define({left, right, Definition::Origin::kForcingOption}); break;
    case kWarnings: settings.warnings.Apply(value.empty() ? "all" : value); break;
    case kPosixNames: settings.posix_names = true; break;
    case kTraditional: settings.traditional = settings.trace = true; break;
    case kLanguage: settings.language = LanguageNamed(value); break;
    case kSkeleton: settings.skeleton = SkeletonNamed(value, ""); break;
    case kFeature: ChooseFeatures(value, settings); break;
    case kColor: break;  // Messages have none.
    default: Unreachable();  // The others ask a question, which has been answered.
  }
  // clang-format on
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const std::string version = Concat("bison (GNU Bison) ", kCompatibleVersion);
  const CommandSyntax syntax = {.usage = "[OPTION]... GRAMMAR",
                                .summary = "Write a C or C++ parser for a grammar.",
                                .options = kOptions,
                                .version = version,
                                .notes = kWarningNotes};
  const std::optional<CommandLine> line = ParseCommandLine(syntax, invocation);
  if (!line) return std::nullopt;
  if (line->Has(kPrintLocaleDir)) {
    invocation.out.Write("/usr/share/locale\n");
    return std::nullopt;
  }
  CheckOperands(line->All(kOperand), invocation.name);
  Settings settings;
  settings.posix_names = invocation.name != "bison";
  settings.posixly_correct = std::getenv("POSIXLY_CORRECT") != nullptr;
  for (const Argument& argument : line->arguments) ApplyOption(argument, settings);
  return settings;
}

}  // namespace pwb::yacc
