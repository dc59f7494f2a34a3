#include "applets/awk/split/worker.h"

#include "applets/awk/compile/compiler.h"
#include "applets/awk/syntax/specials.h"

namespace pwb::awk {
namespace {

Program CompileForWorker(RunningProgram original, const Division& division) {
  RewriteForWorker(original.ast, division);
  return CompileResolved(original.ast, original.program.variables, original.settings);
}

}  // namespace

Worker::Worker(RunningProgram original, const Division& division, Writer& result)
    : original_(original.machine.parts()),
      result_(result),
      diagnostics_("awk", result),
      program_(CompileForWorker(original, division)),
      machine_(program_, original.settings, result, diagnostics_) {
  machine_.TakeOverFrom(original.machine);
  machine_.parts().streams.HoldFiles(parallel::kLargestResult);
  machine_.DeferTo(
      recorder_.emplace(division, program_.variables, machine_.parts(), original_.converter));
}

bool Worker::Run(const parallel::Chunk& chunk) {
  const Machine::Parts parts = machine_.parts();
  for (const Special counter : {kNR, kFNR}) {
    parts.registers[counter].SetNumber(original_.registers[counter].number() +
                                       static_cast<double>(chunk.records_before));
  }
  const double before = parts.registers[kNR].number();
  parts.reader.OpenPart(original_.reader, chunk.range);
  recorder_->BeginChunk();
  if (!machine_.RunRulesAlone() || parts.reader.has_met_quoted_line_end()) return false;
  recorder_->EndChunk(static_cast<uint64_t>(parts.registers[kNR].number() - before), result_);
  return true;
}

}  // namespace pwb::awk
