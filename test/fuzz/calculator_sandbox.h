// What the bc and dc targets share: nowhere for output, and an end to endless programs.
#pragma once

#include <fcntl.h>
#include <sys/time.h>

#include "core/bignum/poll.h"
#include "core/editor/line_input.h"
#include "core/lang/diagnostics.h"
#include "core/os/interrupt.h"
#include "core/os/signals.h"

namespace pwb {

struct CalculatorSandbox {
  // Every few milliseconds of work count as a ^C, which stops the line being run.
  CalculatorSandbox() {
    SetSignalHandler(SIGVTALRM, [](int) { NoteSignal(SIGINT); });
    bignum::poll_function = CheckInterrupt;
    const itimerval often = {{0, 4000}, {0, 4000}};
    setitimer(ITIMER_VIRTUAL, &often, nullptr);
  }

  Writer out{Open("/dev/null", O_WRONLY), "output"};
  Diagnostics diagnostics{"fuzz", out};
  LineInput standard_input{"input", "12 -3.5\nF x\n"};
};

}  // namespace pwb
