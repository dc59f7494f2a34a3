// The work on one file, in the two halves that core asks for.
#pragma once

#include <cstdint>
#include <map>
#include <memory>

#include "applets/awk/split/division.h"
#include "applets/awk/split/notes.h"
#include "applets/awk/split/output_files.h"
#include "applets/awk/split/replayer.h"
#include "applets/awk/split/worker.h"
#include "core/parallel/plan.h"
#include "core/parallel/work.h"

namespace pwb::awk {

class Teamwork final : public parallel::Work {
 public:
  Teamwork(RunningProgram running, const Division& division, const parallel::Plan& plan);

  // A worker reaches no Writer but its own.
  bool Prepare(const parallel::Chunk& chunk, Writer& result) override;
  bool Apply(Text result) override;

 private:
  void Weigh(const Summary& summary);
  void WriteOutput(Text plain, NoteReader file_output);

  RunningProgram running_;
  Machine::Parts machine_;
  const Division& division_;
  std::unique_ptr<Worker> worker_;  // Only in a worker.

  std::map<int64_t, Replayer> replayers_;  // By worker.
  OutputFiles files_;
  // In nanoseconds, by estimate: how far the workers have fallen behind one core, and may.
  int64_t loss_ = 0;
  int64_t bearable_loss_;
};

}  // namespace pwb::awk
