// Some of awk's options change how the words after them are read: `-W name` is `--name`, `-E file`
// ends the options, and after `-f file` so does any that we do not know, which is the program's
// own. So the words go to the parser of options one at a time.
#include "applets/awk/options.h"

#include <algorithm>
#include <forward_list>
#include <span>
#include <string_view>
#include <utility>

#include "applets/awk/syntax/lexer.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/cli/options.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"
#include "core/parallel/plan.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

enum AwkOption {
  kFieldSeparator,
  kAssign,
  kFile,
  kSource,
  kExec,
  kInclude,
  kLoad,
  kCsv,
  kHeader,
  kCsvOutput,
  kBignum,
  kBytes,
  kSandbox,
  kTraditional,
  kIntervals,
  kPosix,
  kNonDecimal,
  kInteractive,
  kJobs,
  kExplainJobs,
  kLint,
  kLintOld,
  kProfile,
  kDumpVariables,
  kDump,
  kAlreadySo,
  kDebugger,
  kPrettyPrint,
  kLocalNumbers,
  kCatalogue,
};

constexpr Option kAwkOptions[] = {
    {kFieldSeparator, 'F', "field-separator", "FS", "set FS"},
    {kAssign, 'v', "assign", "NAME=VALUE", "set a variable before BEGIN"},
    {kFile, 'f', "file", "FILE", "read program text from FILE"},
    {kSource, 'e', "source", "TEXT", "take TEXT as program text"},
    {kExec, 'E', "exec", "FILE", "like -f, and all that follows is a file's name"},
    {kInclude, 'i', "include", "FILE", "load a library; 'inplace' edits the input files"},
    {kLoad, 'l', "load", "NAME", "load one of gawk's extensions, which are built in"},
    {kCsv, 'k', "csv", "", "read comma-separated values"},
    Unabbreviated(
        {kHeader, '\0', "header", "", "take each file's first record as column names, in FI"}),
    Unabbreviated({kCsvOutput, '\0', "ocsv", "", "make print write comma-separated values"}),
    {kBignum, 'M', "bignum", "", "keep integers exact at any size"},
    {kBytes, 'b', "characters-as-bytes", "", "ignore a UTF-8 locale"},
    {kSandbox, 'S', "sandbox", "", "run no commands, and open only the files named here"},
    {kTraditional, 'c', "traditional", "", "follow the 1978 language where today's differs"},
    {kIntervals, 'r', "re-interval", "", "keep intervals in regexes under --traditional"},
    {kPosix, 'P', "posix", "", "follow POSIX where gawk differs"},
    {kNonDecimal, 'n', "non-decimal-data", "", "read octal and hexadecimal numbers in input"},
    {kInteractive, '\0', "interactive", "", "flush output after every print"},
    Unabbreviated({kJobs, '\0', "jobs", "N", "split a large file among at most N processes"}),
    Unabbreviated({kExplainJobs, '\0', "explain-jobs", "",
                   "say how each input was split, or why it was not"}),
    {kLint, 'L', "lint", "[fatal]", "warn of likely mistakes, or stop at the first"},
    {kLintOld, 't', "lint-old", "", "warn of what the 1978 language lacks"},
    Unabbreviated({kProfile, 'p', "profile", "[FILE]",
                   "list the program with counts and times, in awkprof.out"}),
    Unabbreviated({kDumpVariables, 'd', "dump-variables", "[FILE]",
                   "list the variables at the end, in awkvars.out"}),
    Unabbreviated(
        {kDump, '\0', "dump", "STAGE", "print the tree, code or regex stage, and run nothing"}),
    {kCatalogue, 'g', "gen-pot", "", "print the messages to translate, and run nothing"},
    {kAlreadySo, 'O', "optimize", "", ""},
    {kAlreadySo, 's', "no-optimize", "", ""},
    {kDebugger, 'D', "debug", "[FILE]", ""},
    Unabbreviated({kDebugger, 'I', "trace", "", ""}),
    Unabbreviated({kPrettyPrint, 'o', "pretty-print", "[FILE]", ""}),
    {kLocalNumbers, 'N', "use-lc-numeric", "", ""},
    Unabbreviated({kShowVersion, 'C', "copyright", "", ""}),
    {kShowHelp, 'h', "help", "", "show this help"},
    {kShowVersion, 'V', "version", "", "show the version"},
};

constexpr CommandSyntax kAwkSyntax{
    .usage =
        "[OPTION...] PROGRAM [FILE | NAME=VALUE]...\n"
        "[OPTION...] -f FILE [FILE | NAME=VALUE]...",
    .summary = "Runs a program's actions on the records that match their patterns.",
    .options = kAwkOptions,
    .version = "GNU Awk 5.3.0, API 4.0",
    .options_end_at_operand = true};

bool IsKnownOption(std::string_view word) {
  try {
    const std::string_view with_value[] = {word, ""};
    ParseArguments(kAwkSyntax, with_value);
    return true;
  } catch (const Error&) {
    return false;
  }
}

// The options in their order, and then the operands.
class Words {
 public:
  Words(std::span<const std::string_view> words, Diagnostics& diagnostics) : rest_(words) {
    while (AtOption()) {
      const bool is_respelled = rest_[0].starts_with("-W");
      const std::string_view word = TakeRespelled();
      if (word == "--") break;
      if (is_respelled && !IsKnownOption(word)) {
        diagnostics.Warn({}, Concat("unknown option '-W ", word.substr(2), "' is ignored"));
        continue;
      }
      ParseOptionsIn(word);
      if (word.starts_with("-E") || (word.starts_with("--ex") && line_.Has(kExec))) break;
    }
    while (!rest_.empty()) line_.arguments.push_back({kOperand, Take(), true});
  }

  const CommandLine& line() const { return line_; }

 private:
  bool AtOption() const {
    if (rest_.empty() || rest_[0].size() < 2 || !rest_[0].starts_with('-')) return false;
    const bool has_program = line_.Has(kFile) || line_.Has(kSource);
    return !has_program || rest_[0].starts_with("-W") || IsKnownOption(rest_[0]);
  }

  std::string_view Take() {
    const std::string_view word = rest_[0];
    rest_ = rest_.subspan(1);
    return word;
  }

  std::string_view TakeRespelled() {
    std::string_view word = Take();
    if (!ConsumePrefix(word, "-W")) return word;
    if (word.empty() && !rest_.empty()) word = Take();
    return respelled_.emplace_front(Concat("--", word));
  }

  // An empty word stands in for the next. It comes back as an operand unless an option takes it.
  void ParseOptionsIn(std::string_view word) {
    const bool has_next = !rest_.empty();
    const std::string_view pair[] = {word, ""};
    std::vector<Argument> found = ParseArguments(kAwkSyntax, {pair, has_next ? 2U : 1U}).arguments;
    if (found.back().id == kOperand) {
      found.pop_back();
    } else if (has_next) {
      found.back().value = Take();
    }
    line_.arguments.insert(line_.arguments.end(), found.begin(), found.end());
  }

  std::span<const std::string_view> rest_;
  std::forward_list<std::string> respelled_;  // The line has views of these.
  CommandLine line_;
};

Words ReadWords(const Invocation& invocation) {
  try {
    return {invocation.arguments, invocation.diagnostics};
  } catch (const Error& error) {
    throw error.WithMessage(
        Concat(error.message(), "\nTry '", invocation.name, " --help' for the usage."));
  }
}

Stage StageNamed(std::string_view name) {
  if (name == "tree") return Stage::kTree;
  if (name == "code") return Stage::kCode;
  if (name == "regex") return Stage::kRegex;
  throw Error(ErrorKind::kUsage,
              Concat("unknown stage '", name, "' for --dump; there are tree, code and regex"));
}

[[noreturn]] void RefuseFeature(std::string_view feature) {
  throw Error(ErrorKind::kUsage, Concat(feature, " is not supported"));
}

void AddArgument(const Argument& argument, Request& request) {
  const std::string value(argument.value);
  switch (argument.id) {
    case kFile:
    case kExec: return request.program.push_back({ProgramPart::From::kFile, value});
    case kSource: return request.program.push_back({ProgramPart::From::kText, value});
    case kInclude: return request.program.push_back({ProgramPart::From::kLibrary, value});
    case kLoad: return request.program.push_back({ProgramPart::From::kExtension, value});
    case kAssign: return request.assignments.push_back(value);
    case kFieldSeparator: {
      const bool means_tab = request.settings.traditional && value == "t";
      return request.assignments.push_back(Concat("FS=", means_tab ? "\t" : value));
    }
    case kOperand: return request.operands.push_back(value);
    case kDump: request.dump = StageNamed(value); return;
    case kDumpVariables: request.variables_path = value.empty() ? "awkvars.out" : value; return;
    case kProfile: request.profile_path = value.empty() ? "awkprof.out" : value; return;
    case kCatalogue: request.dump = Stage::kMessages; return;
    case kDebugger: RefuseFeature("the debugger (--debug, --trace)");
    case kPrettyPrint: RefuseFeature("the pretty-printer (--pretty-print)");
    case kLocalNumbers: RefuseFeature("the locale's decimal point (--use-lc-numeric)");
    default: return;  // The rest are switches, which are in the settings.
  }
}

std::optional<char> CsvSeparatorOf(const CommandLine& line, Diagnostics& diagnostics) {
  const std::optional<std::string_view> given = line.Last(kFieldSeparator);
  if (!given || !line.Has(kCsv)) return std::nullopt;
  const std::string separator = Unescape(*given);
  if (separator.size() == 1 && !Contains("\"\r\n", separator[0])) return separator[0];
  diagnostics.Warn({}, "-F is ignored: beside --csv it takes one byte, and no quote or line end");
  return std::nullopt;
}

// gawk's "invalid" and "no-ext" leave out kinds of warning that we do not give.
Lint LintOf(const CommandLine& line) {
  const std::optional<std::string_view> value = line.Last(kLint);
  if (!value) return Lint::kOff;
  return value == "fatal" ? Lint::kFatal : Lint::kWarn;
}

Settings SettingsOf(const CommandLine& line, const Invocation& invocation) {
  const std::optional<std::string_view> jobs = line.Last(kJobs);
  return {
      .utf8 = !line.Has(kBytes) && LocaleIsUtf8(),
      .csv = line.Has(kCsv),
      .csv_separator = CsvSeparatorOf(line, invocation.diagnostics),
      .header = line.Has(kHeader),
      .csv_output = line.Has(kCsvOutput),
      .exact_integers = line.Has(kBignum),
      .lint = LintOf(line),
      .lints_for_1978 = line.Has(kLintOld),
      .profiles = line.Has(kProfile),
      .traditional = line.Has(kTraditional),
      .intervals = !line.Has(kTraditional) || line.Has(kIntervals),
      .posix = line.Has(kPosix),
      .octal_constants = invocation.name == "gawk" && !line.Has(kPosix) && !line.Has(kTraditional),
      .non_decimal_data = line.Has(kNonDecimal),
      .sandbox = line.Has(kSandbox),
      .line_buffered = line.Has(kInteractive) || IsTerminal(kStandardOutput),
      .dumps_variables = line.Has(kDumpVariables),
      .assigns_operands = !line.Has(kExec),
      .jobs = jobs ? std::optional(parallel::ParseJobs(*jobs)) : std::nullopt,
      .explains_jobs = line.Has(kExplainJobs)};
}

Request RequestOf(const CommandLine& line, const Invocation& invocation) {
  Request request;
  request.settings = SettingsOf(line, invocation);
  request.command_line = {std::string(invocation.name)};
  for (const std::string_view word : invocation.arguments) request.command_line.emplace_back(word);
  for (const Argument& argument : line.arguments) AddArgument(argument, request);
  if (!request.has_program() && !request.operands.empty()) {
    request.program.push_back({ProgramPart::From::kText, std::move(request.operands.front())});
    request.operands.erase(request.operands.begin());
  }
  return request;
}

}  // namespace

bool Request::has_program() const {
  return std::ranges::any_of(program, [](const ProgramPart& part) {
    return part.from == ProgramPart::From::kFile || part.from == ProgramPart::From::kText;
  });
}

std::optional<Request> ReadSettings(const Invocation& invocation) {
  const Words words = ReadWords(invocation);
  const CommandLine& line = words.line();
  if (AnswerQuestion(line, kAwkSyntax, invocation)) return std::nullopt;
  return RequestOf(line, invocation);
}

}  // namespace pwb::awk
