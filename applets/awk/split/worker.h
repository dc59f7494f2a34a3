// What a forked copy of awk becomes: a second machine, which runs the rewritten rules.
#pragma once

#include "applets/awk/run/machine.h"
#include "applets/awk/split/division.h"
#include "applets/awk/split/recorder.h"
#include "core/lang/diagnostics.h"
#include "core/os/writer.h"
#include "core/parallel/work.h"

namespace pwb::awk {

// A program with the tree that it was compiled from, and the machine that is running it.
struct RunningProgram {
  Ast& ast;
  const Program& program;
  const Settings& settings;
  Machine& machine;
};

class Worker {
 public:
  // It rewrites the tree, and shares the original machine's values. Every chunk's result is
  // written to `result`, and nothing is written anywhere else.
  Worker(RunningProgram original, const Division& division, Writer& result);

  // False, or an exception, if the chunk is left to one core.
  bool Run(const parallel::Chunk& chunk);

 private:
  Machine::Parts original_;
  Writer& result_;
  Diagnostics diagnostics_;
  Program program_;
  Machine machine_;
  std::optional<Recorder> recorder_;
};

}  // namespace pwb::awk
