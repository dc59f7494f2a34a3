#include "core/parallel/split.h"

#include <memory>
#include <optional>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/parallel/chunker.h"
#include "core/parallel/worker_pool.h"

namespace pwb::parallel {
namespace {

void KeepBusy(WorkerPool& pool, Chunker& chunker) {
  while (!pool.full()) {
    const std::optional<Chunk> chunk = chunker.Next();
    if (!chunk) return;
    pool.Submit(*chunk);
  }
}

}  // namespace

Outcome SplitAmongWorkers(Reader& input, const Plan& plan, Records records, Work& work) {
  PWB_CHECK(plan.splits());
  const std::unique_ptr<WorkerPool> pool = WorkerPool::TryStart(plan.workers, input, work);
  if (!pool) return {Outcome::End::kNotStarted, 0};

  Chunker chunker(input, plan, records);
  uint64_t applied = 0;
  for (KeepBusy(*pool, chunker); !pool->empty(); KeepBusy(*pool, chunker)) {
    const auto [chunk, result] = pool->Take();
    if (!result || !work.Apply(*result)) return {Outcome::End::kDeclined, applied};
    ++applied;
    // At each step, so that if we fail later, whoever shares the descriptor finds it near there.
    input.SeekTo(chunk.range.end());
    chunker.NoteResult(chunk, result->size());
  }
  return {Outcome::End::kFinished, applied};
}

std::string Describe(const Outcome& outcome, const Plan& plan) {
  if (outcome.end == Outcome::End::kNotStarted)
    return "one core, since no workers could be started";
  return Concat(plan.workers, " workers did ", outcome.chunks_applied, " chunks",
                outcome.end == Outcome::End::kDeclined ? ", and left the rest to one core" : "");
}

}  // namespace pwb::parallel
