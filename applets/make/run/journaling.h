#pragma once

#include "applets/make/run/hindsight.h"
#include "applets/make/run/job_queue.h"
#include "applets/make/run/recorder.h"

namespace pwb::make {

// All that a Builder has only if a journal is kept.
struct Journaling {
  Journaling(const RunContext& context, Standings& standings)
      : digests(context.facilities.journal, context.disk, context.facilities.files,
                context.facilities.clock),
        texts(context.database, context.expander, context.settings),
        hindsight(context, standings, digests, texts),
        recorder(context, digests, texts),
        durations(context.facilities.journal),
        queue(durations, standings) {}

  Digests digests;
  RecipeTexts texts;
  Hindsight hindsight;
  Recorder recorder;
  Durations durations;
  JobQueue queue;
};

}  // namespace pwb::make
