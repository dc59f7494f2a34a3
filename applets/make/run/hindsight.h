// Holds a target against the journal's record of its last job, before the Judge decides.
//
// The findings are a flaw in the target itself, and a verdict on each edge. Where the record has
// nothing to say, an edge is left to the times. Three things complicate it.
//
// 1. Equal contents show that the recorded job need not run again, but only if the target is still
//    what that job left. One that a person or a plain make has since changed goes by time.
// 2. An intermediate file that has been removed has no contents. Its own record stands for it, and
//    has been examined first, since the walk is in depth.
// 3. A target with a prerequisite like FORCE runs in any case, and its recipe may well decide for
//    itself what to do. Its text is not compared, which would only put everything in `$?`.
#pragma once

#include <string>
#include <vector>

#include "applets/make/journal/digests.h"
#include "applets/make/journal/recipe_text.h"
#include "applets/make/run/context.h"
#include "applets/make/run/standing.h"

namespace pwb::make {

RuleKey KeyOf(const Target& target);

class Hindsight {
 public:
  Hindsight(const RunContext& context, Standings& standings, Digests& digests, RecipeTexts& texts);

  // The prerequisites must have settled.
  void Examine(Target& target);
  // For a target whose flaw is its recipe.
  std::string DescribeChangedRecipe(const Target& target);

 private:
  // What the job under examination read from a file, if `examination` is the present one.
  struct Recorded {
    size_t examination = 0;
    Digest digest{};
  };

  const JobRecord* FindRecord(const Target& target);
  Flaw FindFlaw(const Target& target, const JobRecord& record);
  bool IsAlwaysRemade(const Target& target) const;
  bool RecallInputs(const JobRecord& record);
  const Digest* RecordedDigest(const Digests::File& file) const;
  void WeighInputs(Target& target, const JobRecord& record);
  Verdict WeighFile(const Target& input, Standing& of_target);
  Verdict WeighIntermediate(const Target& input, const Target& target, Standing& of_target);
  bool HidesLaterInput(const Target& input, const Target& target);
  FileTime LatestHiddenBy(const Target& input);
  bool IsAsJobLeftIt(const Target& target);

  const Database& database_;
  Disk& disk_;
  Journal& journal_;
  bool checks_contents_;
  Standings& standings_;
  Digests& digests_;
  RecipeTexts& texts_;
  uint64_t refreshed_in_;  // The generation of the disk.
  size_t examinations_ = 0;
  std::vector<Recorded> recorded_;  // By entry.
  std::vector<Version> inputs_;     // Only so that its room is used again.
  absl::flat_hash_map<const Target*, FileTime> latest_hidden_;
};

}  // namespace pwb::make
