// Doing the work on a large file on several cores, with the result that one core would give.
//
// The file is cut into chunks of whole records. Workers, which are forked copies of the process,
// each turn a chunk into a result: the output, and a list of whatever other effects its records
// have. The parent applies the results in the file's order. So workers change nothing that can be
// seen, and need no locks in the applet.
//
// Nothing rare has to be done by a worker. On an error, a `quit` or anything in doubt it declines.
// Its chunk and all later ones are then thrown away, and the applet's ordinary loop reads on from
// the start of that chunk, and meets the same thing in its usual way. That loop always gets the
// last record too.
//
//   const Plan plan = PlanSplit(input, jobs);
//   if (plan.splits() && program_is_safe) SplitAmongWorkers(input, plan, records, work);
//   ... the ordinary loop over `input` ...
#pragma once

#include <cstdint>
#include <string>

#include "core/os/reader.h"
#include "core/parallel/plan.h"
#include "core/parallel/work.h"

namespace pwb::parallel {

struct Outcome {
  enum class End : uint8_t {
    kFinished,    // All that could be cut was applied.
    kDeclined,    // By Prepare or by Apply.
    kNotStarted,  // The system had no room for workers.
  };

  End end;
  uint64_t chunks_applied;
};

// What `--explain-jobs` says of it.
std::string Describe(const Outcome& outcome, const Plan& plan);

// `input` must be at the start of a record. It is left at the first record that was not applied,
// and views of what it had buffered stay valid. The workers are gone when this returns or throws.
// It throws what Apply throws, and an Error if a worker dies.
Outcome SplitAmongWorkers(Reader& input, const Plan& plan, Records records, Work& work);

}  // namespace pwb::parallel
