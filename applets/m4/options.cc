#include "applets/m4/options.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sizes.h"
#include "core/cli/options.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

enum : int {
  kArgumentLength,
  kDebug,
  kDebugFile,
  kDefine,
  kFatalWarnings,
  kFreeze,
  kGnu,
  kIgnored,
  kInclude,
  kInteractive,
  kNestingLimit,
  kPosix,
  kPrefix,
  kQuiet,
  kReload,
  kSandbox,
  kSyncLines,
  kTrace,
  kUndefine,
  kWarnSequence,
};

constexpr Option kOptions[] = {
    {kDefine, 'D', "define", "NAME[=TEXT]", "define NAME, as TEXT or as empty"},
    {kUndefine, 'U', "undefine", "NAME", "remove the definitions of NAME"},
    {kInclude, 'I', "include", "DIR", "also look for files in DIR"},
    {kSyncLines, 's', "synclines", "", "write #line directives"},
    {kPrefix, 'P', "prefix-builtins", "", "start the name of every builtin with m4_"},
    {kGnu, 'g', "gnu", "", "have GNU's extensions (the default)"},
    {kPosix, 'G', "traditional", "", "do without them; see below"},
    {kFatalWarnings, 'E', "fatal-warnings", "", "fail after a warning; twice: stop at it"},
    {kQuiet, 'Q', "quiet", "", "do not warn of too few or too many arguments"},
    {kQuiet, '\0', "silent", "", ""},
    {kWarnSequence, '\0', "warn-macro-sequence", "[REGEXP]",
     "warn of definitions that match; by default ${...} and $10"},
    {kInteractive, 'i', "interactive", "", "ignore interrupts"},
    {kInteractive, 'e', "", "", ""},
    {kNestingLimit, 'L', "nesting-limit", "N", "let calls nest N deep"},
    {kSandbox, '\0', "sandbox", "", "run no commands, and open only the files named here"},
    {kFreeze, 'F', "freeze-state", "FILE", "save the state in FILE at the end"},
    {kReload, 'R', "reload-state", "FILE", "start from the state in FILE"},
    {kTrace, 't', "trace", "NAME", "trace the calls of NAME"},
    {kDebug, 'd', "debug", "[FLAGS]", "choose what traces show; by default aeq"},
    {kDebugFile, '\0', "debugfile", "[FILE]", "append traces to FILE; if it is empty, drop them"},
    {kDebugFile, 'o', "error-output", "FILE", ""},
    {kArgumentLength, 'l', "arglength", "N", "cut the texts in traces to N bytes"},
    {kIgnored, 'B', "", "N", ""},
    {kIgnored, 'H', "hashsize", "N", ""},
    {kIgnored, 'N', "diversions", "N", ""},
    {kIgnored, 'S', "", "N", ""},
    {kIgnored, 'T', "", "N", ""},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION]... [FILE]...",
    .summary = "Expand the macros in each FILE. With none, or for -, read standard input.",
    .options = kOptions,
    .version = "m4 (GNU M4) 1.4.19",
    .notes =
        "-D, -U, -t, -s and --debugfile act in order among the files. Files are looked for here,\n"
        "then in each -I folder, then along $M4PATH. As the first argument, --traditional also\n"
        "gives eval, translit, divert and include the meanings that they had in early Unix.\n"
        "\n"
        "FLAGS: a arguments, e expansion, q quotes, f file, l line, x call number, c each stage,\n"
        "t every macro, i changes of input file, p path searches, V all of these.\n",
};

size_t CountOption(const CommandLine& line, int id, std::string_view what) {
  const std::string_view value = line.Last(id).value_or("0");
  const std::optional<int64_t> count = ParseInteger(value);
  if (!count) throw Error(ErrorKind::kUsage, Concat("invalid ", what, ": '", value, '\''));
  return ClampToSize(*count);
}

std::optional<std::string> LastValue(const CommandLine& line, int id) {
  const std::optional<std::string_view> value = line.Last(id);
  if (!value) return std::nullopt;
  return std::string(*value);
}

Dialect ChooseDialect(const CommandLine& line, const Invocation& invocation) {
  Dialect dialect = Dialect::kGnu;
  for (const Argument& argument : line.arguments) {
    if (argument.id == kGnu) dialect = Dialect::kGnu;
    if (argument.id == kPosix) dialect = Dialect::kPosix;
  }
  if (dialect == Dialect::kPosix && invocation.arguments[0] == "--traditional")
    return Dialect::kTraditional;
  return dialect;
}

Strictness ChooseStrictness(const CommandLine& line) {
  const auto times = std::ranges::count(line.arguments, int{kFatalWarnings}, &Argument::id);
  if (times == 0) return Strictness::kWarn;
  return times == 1 ? Strictness::kFailAtEnd : Strictness::kStopAtOnce;
}

std::string ChooseSuspectSequence(const CommandLine& line) {
  constexpr std::string_view kBracesOrTwoDigits = R"(\$\({[^}]*}\|[0-9][0-9]+\))";
  std::string_view pattern;
  for (const auto& [id, value, has_value] : line.arguments) {
    if (id == kWarnSequence) pattern = has_value ? value : kBracesOrTwoDigits;
  }
  return std::string(pattern);
}

std::vector<std::string> IncludePathOf(const CommandLine& line) {
  std::vector<std::string> folders = line.All(kInclude);
  if (const char* const path = std::getenv("M4PATH")) {
    for (const std::string_view folder : Split(path, ':')) folders.emplace_back(folder);
  }
  return folders;
}

// None for an option that holds for the whole run.
std::optional<Directive::Kind> DirectiveKindOf(const Argument& argument) {
  using Kind = Directive::Kind;
  switch (argument.id) {
    case kOperand: return Kind::kExpandFile;
    case kDefine: return Kind::kDefine;
    case kUndefine: return Kind::kUndefine;
    case kTrace: return Kind::kTrace;
    case kSyncLines: return Kind::kSyncLines;
    case kDebugFile: return argument.has_value ? Kind::kTraceToFile : Kind::kTraceToStandardError;
    default: return std::nullopt;
  }
}

std::vector<Directive> DirectivesOf(const CommandLine& line) {
  std::vector<Directive> directives;
  for (const Argument& argument : line.arguments) {
    if (const std::optional<Directive::Kind> kind = DirectiveKindOf(argument))
      directives.push_back({*kind, std::string(argument.value)});
  }
  if (!line.Has(kOperand)) directives.push_back({Directive::Kind::kExpandFile, "-"});
  return directives;
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line) return std::nullopt;
  Settings settings{
      .program = std::string(invocation.is_subcommand ? invocation.name : invocation.program),
      .dialect = ChooseDialect(*line, invocation),
      .strictness = ChooseStrictness(*line),
      .quiet = line->Has(kQuiet),
      .sandbox = line->Has(kSandbox),
      .prefixes_builtins = line->Has(kPrefix),
      .ignores_interrupts = line->Has(kInteractive),
      .directives = DirectivesOf(*line),
      .named_files = line->All(kOperand),
      .include_path = IncludePathOf(*line),
      .reload_path = LastValue(*line, kReload),
      .freeze_path = LastValue(*line, kFreeze),
      .debug_letters = LastValue(*line, kDebug),
      .suspect_sequence = ChooseSuspectSequence(*line),
      .traced_text_bytes = CountOption(*line, kArgumentLength, "argument length"),
  };
  if (const size_t limit = CountOption(*line, kNestingLimit, "nesting limit"))
    settings.limits.nested_calls = limit;
  return settings;
}

}  // namespace pwb::m4
