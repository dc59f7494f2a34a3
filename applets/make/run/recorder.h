// Writes to the journal what jobs do.
//
// That a job has started is recorded before its first command runs, so a kill leaves that as the
// last word. The digests of its inputs are taken then too, and again at its end: nobody knows what
// it has read of a file that changed in between, so that is recorded as having no known contents.
// The recipe is rehearsed at the end, since a $(wildcard) in it may see what the job itself made.
//
// Each member of a group has a record of its own, made as if the job had been run for that member,
// since the next build may come to any of them first.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "applets/make/journal/digests.h"
#include "applets/make/journal/recipe_text.h"
#include "applets/make/run/context.h"

namespace pwb::make {

class Recorder {
 public:
  Recorder(const RunContext& context, Digests& digests, RecipeTexts& texts);

  // Call before a job that the times would not have asked for. What it makes must come out newer
  // than all that an earlier build made from it, however soon this one has followed that.
  void AwaitNewTick();
  // The members of the target's group must have been planned.
  void NoteStart(Target& target, Pretence pretence);
  // A command has failed, and only -i lets the job go on.
  void NoteOverlookedFailure(const Target& target);
  // The job may have had no command to start.
  void NoteEnd(Target& target, Pretence pretence, Outcome outcome);
  // Adds what the record of an up-to-date target lacks.
  void Complete(const Target& target);
  // At the end of the build. A job may have rewritten any of `makefiles` as a dependency file.
  void Finish(std::span<const std::string_view> makefiles);

 private:
  struct Input {
    Digests::File* file;
    Digest digest;
  };
  struct Product {
    const Target* target;
    const Entry* entry;
    RuleKey rule;
    std::vector<Input> inputs{};
    std::optional<JobRecord> last{};  // What was recorded of it before this job.
  };
  struct Run {
    std::vector<Product> products{};
    std::optional<std::chrono::nanoseconds> started{};  // By the steady clock, if it has a command.
    FileTime started_at = FileTime::kMissing;
    bool has_failed = false;
  };
  // A job that has ended well in this build.
  struct Made {
    const Entry* entry;
    RuleKey rule;
    FileTime started_at;
  };

  Run Prepare(Target& target, Pretence pretence);
  std::vector<Input> LookAtInputs(const Target& target);
  void WriteState(const Product& product, JobState state);
  void WriteDone(const Product& product, std::optional<int64_t> milliseconds);
  void Amend(const Entry& entry, RuleKey rule, const std::vector<Sighting>& inputs,
             const std::function<void(JobRecord&)>& change = nullptr);
  void ReadDependencyFiles(std::span<const std::string_view> makefiles);
  void ReadDependencyFile(const std::string& path);
  void AddListedInputs(const Made& made, const std::vector<std::string>& paths);

  FileSystem& files_;
  Clock& clock_;
  Journal& journal_;
  bool checks_contents_;
  bool is_dry_run_;  // -n or -q, under which only makefiles are really made.
  Digests& digests_;
  RecipeTexts& texts_;
  std::chrono::nanoseconds build_started_at_;  // By the wall clock.
  absl::flat_hash_map<const Target*, Run> running_;
  StringMap<Made> made_;  // By path, and only with --checksum.
};

}  // namespace pwb::make
