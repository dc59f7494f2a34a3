#include "applets/bc/bc.h"

#include "applets/bc/options.h"
#include "applets/bc/run/session.h"
#include "core/bignum/poll.h"
#include "core/os/interrupt.h"

namespace pwb::bc {
namespace {

// Returns false if the program ended the run.
bool RunProgram(const ProgramPart& program, Session& session, LineInput& standard_input,
                Writer& out) {
  if (program.kind == ProgramPart::Kind::kInput) return session.Run(standard_input);
  LineInput input = LineInput::Of(program, out);
  return session.Run(input);
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Settings> settings = ReadSettings(invocation);
  if (!settings) return 0;
  if (settings->interactive) {
    CatchInterrupts();
    bignum::poll_function = CheckInterrupt;
  }

  LineInput standard_input = LineInput::StandardInput("bc", "(standard_in)", invocation.out);
  Session session(*settings, standard_input, invocation.out, invocation.diagnostics);
  if (!settings->parameters.empty()) {
    LineInput parameters("(options)", settings->parameters);
    session.Run(parameters);
  }
  for (const ProgramPart& program : settings->programs) {
    if (!RunProgram(program, session, standard_input, invocation.out)) break;
  }
  session.Finish();
  // A run goes on after errors, but a translation that lacks a statement is no program.
  return settings->task != Task::kRun && invocation.diagnostics.error_count() > 0 ? 1 : 0;
}

}  // namespace pwb::bc
