#pragma once

#include <string>
#include <utility>
#include <vector>

#include "applets/make/run/hindsight.h"
#include "applets/make/run/job_queue.h"
#include "applets/make/run/recorder.h"

namespace pwb::make {

// All that a Builder has only if a journal is kept.
struct Journaling {
  Journaling(const RunContext& context, Standings& standings,
             std::vector<std::string> spelled_options)
      : digests(context.facilities.journal, context.disk, context.facilities.files,
                context.facilities.clock),
        texts(context.database, context.expander, context.settings, std::move(spelled_options)),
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
