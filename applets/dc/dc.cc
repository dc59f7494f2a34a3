#include "applets/dc/dc.h"

#include <unistd.h>

#include <algorithm>

#include "applets/dc/interpreter.h"
#include "core/bignum/poll.h"
#include "core/cli/options.h"
#include "core/os/fd.h"
#include "core/os/interrupt.h"

namespace pwb::dc {
namespace {

enum OptionId { kExpression, kFile, kTraditional, kSandbox };

constexpr Option kOptions[] = {
    {kExpression, 'e', "expression", "TEXT", "run TEXT"},
    {kFile, 'f', "file", "FILE", "run FILE; - is standard input"},
    {kTraditional, '\0', "traditional", "",
     "read standard input after the files; f shows registers"},
    {kSandbox, '\0', "sandbox", "", "refuse to run commands"},
    {kShowHelp, 'h', "", "", ""},
    {kShowVersion, 'V', "", "", ""},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION...] [FILE...]",
    .summary =
        "Calculate to any precision, on a stack. With nothing else to run, reads standard input.",
    .options = kOptions,
    .version = "dc (GNU bc 1.07.1) 1.4.1",
};

// What to run, in order: the options' programs, then the operands.
std::vector<Argument> Programs(const CommandLine& line) {
  std::vector<Argument> programs;
  for (const Argument& argument : line.arguments) {
    if (argument.id == kExpression || argument.id == kFile) programs.push_back(argument);
  }
  for (const Argument& argument : line.arguments) {
    if (argument.id == kOperand) programs.push_back(argument);
  }
  if (programs.empty() || (line.Has(kTraditional) && line.Has(kOperand)))
    programs.push_back({kOperand, "-", true});
  return programs;
}

// None, after a diagnostic, for a file that cannot be opened.
std::optional<LineInput> OpenProgram(const Argument& program, const Invocation& invocation) {
  if (program.id == kExpression) return LineInput("(expression)", std::string(program.value));
  try {
    return LineInput::File(std::string(program.value), invocation.out);
  } catch (const Error& error) {
    invocation.diagnostics.Report(error);
    return std::nullopt;
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line) return 0;
  LineInput standard_input = LineInput::StandardInput("(standard_in)", invocation.out);
  Interpreter interpreter({line->Has(kTraditional), line->Has(kSandbox)}, standard_input,
                          invocation.out, invocation.diagnostics);
  int status = 0;
  for (const Argument& program : Programs(*line)) {
    if (program.id != kExpression && program.value == "-") {
      if (isatty(kStandardInput) == 1 && isatty(kStandardOutput) == 1) {
        CatchInterrupts();
        bignum::poll_function = CheckInterrupt;
      }
      if (!interpreter.Run(standard_input)) break;
    } else if (std::optional<LineInput> input = OpenProgram(program, invocation)) {
      if (!interpreter.Run(*input)) break;
    } else {
      status = 1;
    }
  }
  return status;
}

}  // namespace pwb::dc
