#include "applets/dc/dc.h"

#include "applets/dc/interpreter.h"
#include "applets/dc/options.h"
#include "core/bignum/poll.h"
#include "core/os/interrupt.h"

namespace pwb::dc {
namespace {

void CatchInterruptsAtTerminal() {
  if (!IsInteractive()) return;
  CatchInterrupts();
  bignum::poll_function = CheckInterrupt;
}

// None, after a diagnostic, for a file that cannot be opened.
std::optional<LineInput> OpenProgram(const ProgramPart& program, const Invocation& invocation) {
  try {
    return LineInput::Of(program, invocation.out);
  } catch (const Error& error) {
    invocation.diagnostics.Report(error);
    return std::nullopt;
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Settings> settings = ReadSettings(invocation);
  if (!settings) return 0;
  LineInput standard_input = LineInput::StandardInput("dc", "(standard_in)", invocation.out);
  Interpreter interpreter(*settings, standard_input, invocation.out, invocation.diagnostics);
  if (!settings->parameters.empty()) {
    LineInput parameters("(options)", settings->parameters);
    interpreter.Run(parameters);
  }
  int status = 0;
  for (const ProgramPart& program : settings->programs) {
    if (program.kind == ProgramPart::Kind::kInput) {
      CatchInterruptsAtTerminal();
      if (!interpreter.Run(standard_input)) break;
    } else if (std::optional<LineInput> input = OpenProgram(program, invocation)) {
      if (!interpreter.Run(*input)) break;
    } else {
      status = 1;
    }
  }
  return settings->stops_at_error() && invocation.diagnostics.error_count() > 0 ? 1 : status;
}

}  // namespace pwb::dc
