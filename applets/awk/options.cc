// Two of awk's options change how the words after them are read: `-W name` is `--name`, and
// `-E file` ends the options. So the words go to the parser of options one at a time.
#include "applets/awk/options.h"

#include <algorithm>
#include <forward_list>
#include <span>
#include <string_view>
#include <utility>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/cli/options.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"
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
  kCsv,
  kBytes,
  kSandbox,
  kTraditional,
  kInteractive,
  kDump,
  kAlreadySo,
};

constexpr Option kAwkOptions[] = {
    {kFieldSeparator, 'F', "field-separator", "FS", "set FS"},
    {kAssign, 'v', "assign", "NAME=VALUE", "set a variable before BEGIN"},
    {kFile, 'f', "file", "FILE", "read program text from FILE"},
    {kSource, 'e', "source", "TEXT", "take TEXT as program text"},
    {kExec, 'E', "exec", "FILE", "like -f, and all that follows is a file's name"},
    {kInclude, 'i', "include", "FILE", "load a library; 'inplace' edits the input files"},
    {kCsv, 'k', "csv", "", "read comma-separated values"},
    {kBytes, 'b', "characters-as-bytes", "", "ignore a UTF-8 locale"},
    {kSandbox, 'S', "sandbox", "", "run no commands, and open only the files named here"},
    {kTraditional, 'c', "traditional", "", "follow the 1978 language where today's differs"},
    {kInteractive, '\0', "interactive", "", "flush output after every print"},
    {.id = kDump,
     .letter = '\0',
     .name = "dump",
     .value = "STAGE",
     .help = "print the tree, code or regex stage, and run nothing",
     .is_never_abbreviated = true},
    {kAlreadySo, 'r', "re-interval", "", ""},
    {kAlreadySo, 'P', "posix", "", ""},
    {kAlreadySo, 'O', "optimize", "", ""},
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

// The options in their order, and then the operands.
class Words {
 public:
  explicit Words(std::span<const std::string_view> words) : rest_(words) {
    while (!rest_.empty() && rest_[0].size() > 1 && rest_[0].starts_with('-')) {
      const std::string_view word = TakeRespelled();
      if (word == "--") break;
      ParseOptionsIn(word);
      if (word.starts_with("-E") || word.starts_with("--ex")) break;
    }
    while (!rest_.empty()) line_.arguments.push_back({kOperand, Take(), true});
  }

  const CommandLine& line() const { return line_; }

 private:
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
    return Words(invocation.arguments);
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

void AddArgument(const Argument& argument, Request& request) {
  const std::string value(argument.value);
  switch (argument.id) {
    case kFile:
    case kExec: return request.program.push_back({ProgramPart::From::kFile, value});
    case kSource: return request.program.push_back({ProgramPart::From::kText, value});
    case kInclude: return request.program.push_back({ProgramPart::From::kLibrary, value});
    case kAssign: return request.assignments.push_back(value);
    case kFieldSeparator: {
      const bool means_tab = request.settings.traditional && value == "t";
      return request.assignments.push_back(Concat("FS=", means_tab ? "\t" : value));
    }
    case kOperand: return request.operands.push_back(value);
    case kDump: request.dump = StageNamed(value); return;
    default: return;  // The rest are switches, which are in the settings.
  }
}

Request RequestOf(const CommandLine& line) {
  Request request;
  request.settings = {.utf8 = !line.Has(kBytes) && LocaleIsUtf8(),
                      .csv = line.Has(kCsv),
                      .traditional = line.Has(kTraditional),
                      .sandbox = line.Has(kSandbox),
                      .line_buffered = line.Has(kInteractive) || IsTerminal(kStandardOutput),
                      .assigns_operands = !line.Has(kExec)};
  for (const Argument& argument : line.arguments) AddArgument(argument, request);
  if (!request.has_program() && !request.operands.empty()) {
    request.program.push_back({ProgramPart::From::kText, std::move(request.operands.front())});
    request.operands.erase(request.operands.begin());
  }
  return request;
}

}  // namespace

bool Request::has_program() const {
  return std::ranges::any_of(
      program, [](const ProgramPart& part) { return part.from != ProgramPart::From::kLibrary; });
}

std::optional<Request> ReadSettings(const Invocation& invocation) {
  const Words words = ReadWords(invocation);
  const CommandLine& line = words.line();
  if (!line.Has(kShowHelp) && !line.Has(kShowVersion)) return RequestOf(line);
  invocation.out.Write(line.Has(kShowHelp) ? FormatHelp(kAwkSyntax, invocation.name)
                                           : FormatVersion(kAwkSyntax));
  return std::nullopt;
}

}  // namespace pwb::awk
