#include "applets/awk/awk.h"

#include <unistd.h>

#include <algorithm>

#include "applets/awk/compile/compiler.h"
#include "applets/awk/run/machine.h"
#include "applets/awk/syntax/parser.h"
#include "core/base/concat.h"
#include "core/cli/options.h"
#include "core/os/fd.h"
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

bool TakesNextWord(std::string_view word) {
  return std::ranges::any_of(kAwkOptions, [word](const Option& option) {
    return !option.value.empty() &&
           (word == Concat('-', option.letter) ||
            (word.starts_with("--") && option.name.starts_with(word.substr(2))));
  });
}

// Spells `-W name` as `--name`, and ends the options after `-E file`.
std::vector<std::string> RespellOptions(std::span<const std::string_view> words) {
  std::vector<std::string> respelled;
  size_t at = 0;
  while (at < words.size() && words[at].size() > 1 && words[at][0] == '-' && words[at] != "--") {
    std::string word(words[at++]);
    if (word == "-W" && at < words.size()) word += words[at++];
    if (word.starts_with("-W")) word[1] = '-';
    respelled.push_back(word);
    if (TakesNextWord(word) && at < words.size()) respelled.emplace_back(words[at++]);
    if (word.starts_with("-E") || word.starts_with("--ex")) {
      respelled.emplace_back("--");
      break;
    }
  }
  respelled.insert(respelled.end(), words.begin() + static_cast<ptrdiff_t>(at), words.end());
  return respelled;
}

Settings SettingsOf(const CommandLine& line) {
  return {.utf8 = !line.Has(kBytes) && LocaleIsUtf8(),
          .csv = line.Has(kCsv),
          .traditional = line.Has(kTraditional),
          .sandbox = line.Has(kSandbox),
          .line_buffered = line.Has(kInteractive) || isatty(kStandardOutput) != 0,
          .assigns_operands = !line.Has(kExec)};
}

Source CommandLineSource(std::string_view text) {
  return Source::FromBytes("command line", std::string(text), StopsInsideLiteral);
}

// Takes the program off `operands` if no option gives it.
void ParseProgram(const CommandLine& line, std::vector<std::string>& operands, Parser parser) {
  std::vector<Source> sources;
  for (const auto& [id, value, has_value] : line.arguments) {
    if (id == kFile || id == kExec)
      sources.push_back(LoadProgramFile(FindProgramFile(std::string(value))));
    if (id == kSource) sources.push_back(CommandLineSource(value));
    if (id == kInclude) {
      parser.Parse(std::exchange(sources, {}));
      parser.Include(std::string(value));
    }
  }
  if (!line.Has(kFile) && !line.Has(kExec) && !line.Has(kSource)) {
    if (operands.empty()) throw Error("no program given\nTry 'awk --help' for the usage.");
    sources.push_back(CommandLineSource(operands.front()));
    operands.erase(operands.begin());
  }
  parser.Parse(std::move(sources));
}

void MakeAssignments(const CommandLine& line, Machine& machine) {
  for (const auto& [id, value, has_value] : line.arguments) {
    if (id == kFieldSeparator)
      machine.TryAssignment(
          Concat("FS=", machine.settings.traditional && value == "t" ? "\t" : value));
    if (id == kAssign && !machine.TryAssignment(value))
      throw Error(Concat("-v needs NAME=VALUE, not '", value, '\''));
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::vector<std::string> words = RespellOptions(invocation.arguments);
  const std::vector<std::string_view> views(words.begin(), words.end());
  Invocation respelled = invocation;
  respelled.arguments = views;
  const std::optional<CommandLine> line = ParseCommandLine(kAwkSyntax, respelled);
  if (!line) return 0;

  const Settings settings = SettingsOf(*line);
  std::vector<std::string> operands = line->All(kOperand);
  Ast ast;
  ParseProgram(*line, operands, Parser(settings, ast));
  const Program program = Compile(ast);
  Machine machine(program, settings, invocation.out, invocation.diagnostics);
  machine.SetArguments(invocation.name, operands);
  MakeAssignments(*line, machine);
  return machine.Run();
}

}  // namespace pwb::awk
