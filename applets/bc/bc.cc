#include "applets/bc/bc.h"

#include <unistd.h>

#include <cstdlib>

#include "applets/bc/session.h"
#include "core/bignum/poll.h"
#include "core/cli/options.h"
#include "core/os/fd.h"
#include "core/os/interrupt.h"
#include "core/text/strings.h"

namespace pwb::bc {
namespace {

enum OptionId {
  kMathLibrary,
  kExpression,
  kFile,
  kScale,
  kInputBase,
  kOutputBase,
  kLeadingZero,
  kNoLineLength,
  kCompile,
  kStandard,
  kWarn,
  kInteractive,
  kQuiet,
  kTraditional,
  kSandbox,
};

constexpr Option kOptions[] = {
    {kMathLibrary, 'l', "mathlib", "", "define the math library, and set scale to 20"},
    {kExpression, 'e', "expression", "TEXT", "run TEXT, and do not read standard input"},
    {kFile, 'f', "file", "FILE", "run FILE, likewise; - is standard input"},
    {kScale, 'S', "scale", "N", "set scale"},
    {kInputBase, 'I', "ibase", "N", "set ibase"},
    {kOutputBase, 'O', "obase", "N", "set obase"},
    {kLeadingZero, 'z', "leading-zeroes", "", "print 0.5 for .5"},
    {kNoLineLength, 'L', "no-line-length", "", "do not split long numbers"},
    {kCompile, 'c', "compile", "", "print a dc program, and run nothing"},
    {kStandard, 's', "standard", "", "refuse what POSIX lacks"},
    {kWarn, 'w', "warn", "", "warn of what POSIX lacks"},
    {kInteractive, 'i', "interactive", "", "let an interrupt stop only the calculation"},
    {kQuiet, 'q', "quiet", "", ""},
    {kTraditional, '\0', "traditional", "", "read x=-1, digits and bases as the first bc did"},
    {kSandbox, '\0', "sandbox", "", "read only the files that the command line names"},
    {kShowHelp, 'h', "", "", ""},
    {kShowVersion, 'v', "", "", ""},
    {kShowVersion, 'V', "", "", ""},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION...] [FILE...]",
    .summary = "Calculate to any precision. Runs the files, then standard input.",
    .options = kOptions,
    .version = "bc 1.07.1",
};

constexpr std::string_view kStandardInputName = "(standard_in)";

// What BC_ENV_ARGS holds comes before the command line.
CommandLine ArgumentsFromEnvironment(bool is_sandboxed) {
  const char* words = std::getenv("BC_ENV_ARGS");
  CommandLine line = ParseArguments(kSyntax, SplitWords(words != nullptr ? words : ""));
  if (is_sandboxed && (line.Has(kOperand) || line.Has(kFile)))
    throw Error("--sandbox forbids the files that BC_ENV_ARGS names");
  return line;
}

Settings ReadSettings(const CommandLine& line) {
  Settings settings{.traditional = line.Has(kTraditional),
                    .math_library = line.Has(kMathLibrary),
                    .compile_only = line.Has(kCompile)};
  if (line.Has(kWarn)) settings.extensions = Extensions::kWarn;
  if (line.Has(kStandard) || std::getenv("POSIXLY_CORRECT") != nullptr)
    settings.extensions = Extensions::kRefuse;
  // The length counts the backslash and the newline.
  const int64_t length = LineLengthFromEnvironment("BC_LINE_LENGTH", 3);
  settings.style = {.line_width = length == 0 || line.Has(kNoLineLength) ? 0 : length - 2,
                    .splits_text = true,
                    .leading_zero = line.Has(kLeadingZero)};
  return settings;
}

// -S, -O and -I, as statements. The input base comes last, since all three are in decimal.
std::string ParameterStatements(const CommandLine& line) {
  std::string statements;
  for (const auto& [id, name] :
       {std::pair(kScale, "scale"), {kOutputBase, "obase"}, {kInputBase, "ibase"}}) {
    const std::optional<std::string_view> value = line.Last(id);
    if (!value) continue;
    if (!ParseInteger(*value)) throw Error(Concat("invalid ", name, " '", *value, '\''));
    Append(statements, name, " = ", *value, '\n');
  }
  return statements;
}

// Returns false if the program ended the run.
bool RunArgument(const Argument& argument, Session& session, LineInput& standard_input,
                 Writer& out) {
  const std::string value(argument.value);
  if (argument.id != kExpression && argument.id != kFile && argument.id != kOperand) return true;
  if (argument.id != kExpression && value == "-") return session.Run(standard_input);
  LineInput input =
      argument.id == kExpression ? LineInput("(expression)", value) : LineInput::File(value, out);
  return session.Run(input);
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<CommandLine> given = ParseCommandLine(kSyntax, invocation);
  if (!given) return 0;
  CommandLine line = ArgumentsFromEnvironment(given->Has(kSandbox));
  line.arguments.insert(line.arguments.end(), given->arguments.begin(), given->arguments.end());
  const Settings settings = ReadSettings(line);
  if (line.Has(kInteractive) || (isatty(kStandardInput) == 1 && isatty(kStandardOutput) == 1)) {
    CatchInterrupts();
    bignum::poll_function = CheckInterrupt;
  }

  LineInput standard_input =
      LineInput::StandardInput(std::string(kStandardInputName), invocation.out);
  Session session(settings, standard_input, invocation.out, invocation.diagnostics);
  LineInput parameters("(options)", ParameterStatements(line));
  bool goes_on = session.Run(parameters);
  for (const Argument& argument : line.arguments)
    goes_on = goes_on && RunArgument(argument, session, standard_input, invocation.out);
  if (goes_on && !given->Has(kExpression) && !given->Has(kFile)) session.Run(standard_input);
  // A translation that lacks a statement is no program.
  return settings.compile_only && invocation.diagnostics.error_count() > 0 ? 1 : 0;
}

}  // namespace pwb::bc
