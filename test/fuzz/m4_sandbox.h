// An m4 that can neither touch the system nor run for long.
#pragma once

#include "applets/m4/run/expander.h"
#include "applets/m4/run/state.h"

namespace pwb::m4 {

struct Sandbox {
  // Messages go to standard error, which -close_fd_mask=2 silences.
  const Settings settings{
      .quiet = true,
      .sandbox = true,
      .limits = {.nested_calls = 200, .nested_inputs = 500, .text_bytes = 1 << 15, .calls = 1000}};
  Writer out{Open("/dev/null", O_WRONLY), "output"};
  Diagnostics diagnostics{"m4", out};
  State state{settings, out, diagnostics};

  // Throws Error or ExitRequest.
  void Expand(std::string_view text) {
    state.input.PushText(text, {"input", 1});
    Expander expander(state);
    expander.Run();
    expander.RunWrapped();
    state.output.UndivertAll();
  }
};

}  // namespace pwb::m4
