#include "applets/make/run/recorder.h"

#include <algorithm>

#include "applets/make/base/plain_names.h"
#include "applets/make/journal/dependency_files.h"
#include "applets/make/run/hindsight.h"
#include "applets/make/run/interrupts.h"
#include "core/base/sort.h"

namespace pwb::make {
namespace {

// No file system dates a file further back than this from the moment of its writing.
constexpr std::chrono::seconds kMostBackdating{3};

std::optional<int64_t> DurationIn(const JobRecord* record) {
  return record != nullptr ? record->milliseconds : std::nullopt;
}

}  // namespace

Recorder::Recorder(const RunContext& context, Digests& digests, RecipeTexts& texts)
    : files_(context.facilities.files),
      clock_(context.facilities.clock),
      journal_(context.facilities.journal),
      checks_contents_(context.settings.checksum),
      is_dry_run_(context.settings.pretence.writes_nothing()),
      digests_(digests),
      texts_(texts),
      build_started_at_(clock_.Wall()) {}

void Recorder::AwaitNewTick() {
  const std::chrono::nanoseconds rest = build_started_at_ + kFineTick - clock_.Wall();
  if (rest.count() > 0 && rest <= kFineTick) clock_.Pause(rest);
}

void Recorder::NoteStart(Target& target, Pretence pretence) {
  Run run = Prepare(target, pretence);
  for (const Product& product : run.products) {
    if (!product.target->file().phony) WriteState(product, JobState::kStarted);
  }
  if (!pretence.any()) run.started = clock_.Steady();
  running_[&target] = std::move(run);
}

Recorder::Run Recorder::Prepare(Target& target, Pretence pretence) {
  Run run{.started_at = ToFileTime(clock_.Wall())};
  if (pretence.writes_nothing()) return run;
  Target* const self = &target;
  // -t touches the members of a group one by one.
  const bool makes_peers = target.group != nullptr && !pretence.touch;
  for (const Target* const made : makes_peers ? target.Peers() : std::span(&self, 1)) {
    if (made->recipe != target.recipe) continue;  // A pattern's peer may have a rule of its own.
    // What was found on a search path is about to be made here.
    const Entry& entry = journal_.EntryOf(made == &target ? made->path : made->name);
    journal_.NoteMade(entry);
    const RuleKey rule = KeyOf(*made);
    const JobRecord* const last = entry.Find(rule);
    // A dry run writes only where it would otherwise leave a record that is false.
    if (is_dry_run_ && (made->file().phony || last == nullptr)) continue;
    run.products.push_back({made, &entry, rule, LookAtInputs(*made)});
    if (last != nullptr) run.products.back().last = *last;
  }
  return run;
}

std::vector<Recorder::Input> Recorder::LookAtInputs(const Target& target) {
  std::vector<Input> inputs;
  if (!checks_contents_ || target.file().phony) return inputs;
  absl::flat_hash_set<const Entry*> seen;
  for (const Prerequisite& each : target.prerequisites) {
    if (!each.dates_target() || each.target->phony) continue;
    Digests::File& file = digests_.Look(digests_.FileOf(*each.target));
    if (!file.digest.empty() && seen.insert(file.entry).second)
      inputs.push_back({&file, file.digest});
  }
  return inputs;
}

void Recorder::NoteOverlookedFailure(const Target& target) { running_[&target].has_failed = true; }

void Recorder::NoteEnd(Target& target, Pretence pretence, Outcome outcome) {
  auto begun = running_.extract(&target);
  const Run run = begun ? std::move(begun.mapped()) : Prepare(target, pretence);
  std::optional<int64_t> milliseconds;
  if (run.started) milliseconds = (clock_.Steady() - *run.started) / std::chrono::milliseconds(1);
  const bool has_failed = run.has_failed || outcome == Outcome::kFailed;
  for (const Product& product : run.products) {
    const bool is_phony = product.target->file().phony;
    if (has_failed && !is_phony) WriteState(product, JobState::kFailed);
    if (has_failed || (is_phony && !milliseconds)) continue;
    WriteDone(product, milliseconds);
    if (checks_contents_ && !is_phony)
      made_[product.target->path] = {product.entry, product.rule, run.started_at};
  }
}

void Recorder::WriteState(const Product& product, JobState state) {
  journal_.Write([&](Records& records, std::string& lines) {
    const JobRecord job{product.rule, state, DurationIn(product.entry->Find(product.rule))};
    records.AddJob(product.entry->name, job, {}, lines);
  });
}

// Of a phony target, only the duration is of use.
void Recorder::WriteDone(const Product& product, std::optional<int64_t> milliseconds) {
  const Target& target = *product.target;
  JobRecord job{product.rule, JobState::kDone, milliseconds};
  std::vector<Sighting> inputs;
  const auto add = [&](Records& records, std::string& lines) {
    if (!milliseconds) job.milliseconds = DurationIn(product.entry->Find(product.rule));
    records.AddJob(product.entry->name, job, inputs, lines);
  };
  if (target.file().phony) return journal_.WriteUnlessRemoved(add);

  const std::string recipe = texts_.Of(target);
  job.recipe = recipe;
  if (const auto& last = product.last) {
    const bool is_same = last->state == JobState::kDone && last->recipe == recipe;
    // The target's own time may be a pretended one.
    job.recipe_since =
        is_same ? last->recipe_since : files_.Examine(target.path.data(), Links::kFollow).time;
  }
  if (checks_contents_) job.output = digests_.Look(digests_.FileOf(target)).digest;
  for (const Input& input : product.inputs) {
    const Digests::File& now = digests_.Look(*input.file);
    // One that is gone has been used up, as by `mv $< $@`.
    const Digest known = now.digest.empty() ? input.digest : Digest();
    inputs.push_back(now.digest == input.digest ? now.ToSighting()
                                                : Sighting{now.entry->name, known});
  }
  // A job that makes no file, such as `clean`, leaves no journal where it has removed one.
  if (target.missing()) return journal_.WriteUnlessRemoved(add);
  journal_.Write(add);
}

void Recorder::Complete(const Target& target) {
  if (is_dry_run_) return;
  Digests::File& file = digests_.FileOf(target);
  std::vector<Sighting> inputs;
  // A prerequisite that -o holds back may well be newer than what the target was made from.
  const bool is_held_back = std::ranges::any_of(target.prerequisites, [](const Prerequisite& each) {
    return each.dates_target() && each.target->assumed_old;
  });
  if (is_held_back) return;
  for (const Input& input : LookAtInputs(target)) inputs.push_back(input.file->ToSighting());
  const std::string recipe = texts_.Of(target);
  const Digest output = checks_contents_ ? digests_.Look(file).digest : Digest();
  Amend(*file.entry, KeyOf(target), inputs, [&](JobRecord& job) {
    job.recipe = recipe;
    if (job.output.empty()) job.output = output;
  });
}

// Adds those of `inputs` that the record of a finished job does not have.
void Recorder::Amend(const Entry& entry, RuleKey rule, const std::vector<Sighting>& inputs,
                     const std::function<void(JobRecord&)>& change) {
  journal_.WriteUnlessRemoved([&](Records& records, std::string& lines) {
    const JobRecord* const last = entry.Find(rule);
    std::vector<Version> versions;
    if (last == nullptr || last->state != JobState::kDone || !records.FindInputs(*last, versions))
      return;
    std::vector<Sighting> all;
    WordSet names;
    for (const Version version : versions)
      names.insert(all.emplace_back(records.SightingOf(version)).name);
    for (const Sighting& input : inputs) {
      if (names.insert(input.name).second) all.push_back(input);
    }
    JobRecord job = *last;
    if (change) change(job);
    if (all.size() > versions.size() || job.recipe != last->recipe || job.output != last->output)
      records.AddJob(entry.name, job, all, lines);
  });
}

void Recorder::Finish(std::span<const std::string_view> makefiles) {
  if (is_dry_run_ || PendingInterrupt() != 0) return;
  if (!made_.empty()) ReadDependencyFiles(makefiles);
  if (const std::vector<Sighting> sightings = digests_.Settle(); !sightings.empty()) {
    journal_.WriteUnlessRemoved([&](Records& records, std::string& lines) {
      for (const Sighting& sighting : sightings) records.AddSighting(sighting, lines);
    });
  }
  journal_.Close();
}

void Recorder::ReadDependencyFiles(std::span<const std::string_view> makefiles) {
  std::vector<std::string> paths(makefiles.begin(), makefiles.end());
  for (const auto& [path, made] : made_) {
    const JobRecord* const record = made.entry->Find(made.rule);
    if (record == nullptr) continue;
    for (std::string& guess : GuessDependencyFiles(path, record->recipe))
      paths.push_back(std::move(guess));
  }
  SortCompactly(paths);
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
  for (const std::string& path : paths) ReadDependencyFile(path);
}

void Recorder::ReadDependencyFile(const std::string& path) {
  const FileFacts facts = files_.Examine(path.c_str(), Links::kFollow);
  if (!facts.is_regular || facts.time < ToFileTime(build_started_at_ - kMostBackdating)) return;
  std::string text;
  if (files_.ReadInPieces(path.c_str(), [&text](std::string_view piece) { text += piece; })) return;
  for (const DependencyRule& rule : ParseDependencyFile(text)) {
    for (const std::string& target : rule.targets) {
      const auto made = made_.find(WithoutDotSlash(target));
      if (made != made_.end()) AddListedInputs(made->second, rule.prerequisites);
    }
  }
}

void Recorder::AddListedInputs(const Made& made, const std::vector<std::string>& paths) {
  std::vector<Sighting> inputs;
  for (const std::string& path : paths) {
    const Digests::File& file = digests_.Look(digests_.FileAt(WithoutDotSlash(path)));
    if (file.digest.empty()) continue;
    const bool is_as_job_read_it = file.stamp.changed <= made.started_at;
    inputs.push_back(is_as_job_read_it ? file.ToSighting() : Sighting{file.entry->name});
  }
  if (!inputs.empty()) Amend(*made.entry, made.rule, inputs);
}

}  // namespace pwb::make
