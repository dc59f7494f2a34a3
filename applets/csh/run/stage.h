// The commands of a pipeline: preparing one, running it in this process, and starting it as part of
// a job. A program is started without a copy of the shell wherever nothing could tell the
// difference.
#pragma once

#include <span>
#include <string>

#include "applets/csh/run/executor.h"
#include "applets/csh/run/redirection.h"
#include "applets/csh/run/shell.h"
#include "applets/csh/syntax/command.h"

namespace pwb::csh {

// A simple command or a subshell, with its variables substituted.
struct Stage {
  const Node* subshell = nullptr;
  Fields words{};
  const Builtin* builtin = nullptr;
  Redirects redirects{};
  bool pipes_errors = false;
};

// The builtin that `words` call, or null.
const Builtin* BuiltinFor(const Shell& shell, Fields words);
Stage PrepareStage(Shell& shell, const Node& node);

// A builtin; or anything, if this process has nothing else to do.
void RunHere(Shell& shell, const Stage& stage, Turn turn);

// For a fast path: whether it is a builtin that changes nothing, and so can run in the shell
// itself.
bool NeedsNoSubshell(const Shell& shell, const Stage& stage);
// The output of such a builtin, as if it had run in one.
std::string CaptureBuiltin(Shell& shell, const Stage& stage, int& status);

// In these, `reader` is our end of the pipe that the last stage writes to, or kNoReader.

// Starts a job that has only this stage.
void StartAlone(Shell& shell, Job& job, const Stage& stage, int reader);

// With kHere, a builtin at the end runs in the shell itself, where it can change things.
enum class LastBuiltin { kApart, kHere };

void StartPipeline(Shell& shell, Job& job, std::span<const Node> nodes, int reader,
                   LastBuiltin last);

// Starts any tree so that it cannot change the shell.
void StartApart(Shell& shell, Job& job, const Node& node, int reader);

}  // namespace pwb::csh
