#include "applets/make/run/hindsight.h"

#include <algorithm>

#include "applets/make/plan/automatic.h"
#include "core/base/check.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

// Mostly they are the very same text, which then need not be fetched from memory.
bool AreEqual(Digest a, Digest b) {
  return (a.data() == b.data() && a.size() == b.size()) || a == b;
}

}  // namespace

RuleKey KeyOf(const Target& target) {
  RuleKey key{.delegates = target.recipe->CountRecursiveLines() > 0};
  if (target.owner == nullptr) return key;
  const std::vector<Prerequisite>& rules = target.owner->prerequisites;
  key.ordinal = std::ranges::find(rules, &target, &Prerequisite::target) - rules.begin() + 1;
  return key;
}

Hindsight::Hindsight(const RunContext& context, Standings& standings, Digests& digests,
                     RecipeTexts& texts)
    : database_(context.database),
      disk_(context.disk),
      journal_(context.facilities.journal),
      checks_contents_(context.settings.checksum),
      standings_(standings),
      digests_(digests),
      texts_(texts),
      refreshed_in_(disk_.generation()) {}

void Hindsight::Examine(Target& target) {
  if (target.recipe == nullptr || target.file().phony) return;
  if (target.missing() && !database_.IsIntermediate(target)) return;
  // A command may have been a make.
  if (std::exchange(refreshed_in_, disk_.generation()) != disk_.generation()) journal_.Refresh();
  Standing& standing = standings_[target];
  standing.flaw = Flaw::kNone;
  for (Prerequisite& each : target.prerequisites) each.verdict = Verdict::kByTime;
  const JobRecord* const record = FindRecord(target);
  if (record == nullptr || journal_.WasMadeBeforeRestart(*digests_.FileOf(target).entry)) {
    standing.record_is_partial = record != nullptr;
    for (Prerequisite& each : target.prerequisites) {
      if (each.dates_target() && HidesLaterInput(*each.target, target))
        each.verdict = Verdict::kChanged;
    }
    return;
  }
  standing.flaw = FindFlaw(target, *record);
  if (standing.flaw == Flaw::kNone) return WeighInputs(target, *record);
  // Nothing that the last job did can be built on, so `$?` is to have everything.
  for (Prerequisite& each : target.prerequisites) each.verdict = Verdict::kChanged;
}

std::string Hindsight::DescribeChangedRecipe(const Target& target) {
  const JobRecord* const record = FindRecord(target);
  PWB_CHECK(record != nullptr);
  return DescribeChangedWords(record->recipe, texts_.Of(target));
}

// A recipe that has gained or lost its $(MAKE) has changed. But an unfinished job of the other kind
// may be the very one that has started this make.
const JobRecord* Hindsight::FindRecord(const Target& target) {
  const Entry& entry = *digests_.FileOf(target).entry;
  if (entry.jobs.empty()) return nullptr;
  const RuleKey key = KeyOf(target);
  if (const JobRecord* const own = entry.Find(key)) return own;
  const JobRecord* const other = entry.Find({key.ordinal, !key.delegates});
  return other != nullptr && other->state == JobState::kDone ? other : nullptr;
}

Flaw Hindsight::FindFlaw(const Target& target, const JobRecord& record) {
  if (record.state == JobState::kStarted) return Flaw::kUnfinished;
  if (record.state == JobState::kFailed) return Flaw::kFailed;
  if (!RecallInputs(record)) return Flaw::kUnfinished;
  return texts_.Of(target) == record.recipe || IsAlwaysRemade(target) ? Flaw::kNone : Flaw::kRecipe;
}

bool Hindsight::IsAlwaysRemade(const Target& target) const {
  return std::ranges::any_of(target.prerequisites, [this](const Prerequisite& each) {
    return each.dates_target() && each.target->missing() && !database_.IsIntermediate(*each.target);
  });
}

bool Hindsight::RecallInputs(const JobRecord& record) {
  ++examinations_;
  if (!checks_contents_) return true;
  if (!journal_.records().FindInputs(record, inputs_)) return false;
  recorded_.resize(journal_.records().entries().size());
  for (const Version& input : inputs_) recorded_[input.entry] = {examinations_, input.digest};
  return true;
}

const Digest* Hindsight::RecordedDigest(const Digests::File& file) const {
  const uint32_t number = file.number;
  const bool is_recorded =
      number < recorded_.size() && recorded_[number].examination == examinations_;
  return is_recorded ? &recorded_[number].digest : nullptr;
}

void Hindsight::WeighInputs(Target& target, const JobRecord& record) {
  Standing& standing = standings_[target];
  bool overrules_time = false;
  for (Prerequisite& each : target.prerequisites) {
    if (!each.dates_target()) continue;
    const Target& input = *each.target;
    if (database_.IsIntermediate(input)) {
      each.verdict = WeighIntermediate(input, target, standing);
    } else if (checks_contents_) {
      each.verdict = WeighFile(input, standing);
    }
    overrules_time |= each.verdict == Verdict::kSame && IsLater(input.time, target);
  }
  if (target.missing()) return;
  if (checks_contents_ && record.output.empty())
    standing.record_is_partial |= !digests_.Look(digests_.FileOf(target)).digest.empty();
  if (!overrules_time || IsAsJobLeftIt(target)) return;
  for (Prerequisite& each : target.prerequisites) {
    if (each.verdict == Verdict::kSame) each.verdict = Verdict::kByTime;
  }
}

Verdict Hindsight::WeighFile(const Target& input, Standing& of_target) {
  // It is missing or phony, or its time is assumed, or it has been remade only in pretence.
  if (input.time <= FileTime::kOldest || input.time == FileTime::kNewest) return Verdict::kByTime;
  const Digests::File& file = digests_.Look(digests_.FileOf(input));
  if (file.digest.empty()) return Verdict::kByTime;
  const Digest* const recorded = RecordedDigest(file);
  if (recorded == nullptr) {
    of_target.record_is_partial = true;
    return Verdict::kByTime;
  }
  if (!AreEqual(*recorded, file.digest)) return Verdict::kChanged;
  return file.stamp.size == 0 ? Verdict::kByTime : Verdict::kSame;
}

// By time, a dormant file stands for those of its own inputs that were not found to be the same.
Verdict Hindsight::WeighIntermediate(const Target& input, const Target& target,
                                     Standing& of_target) {
  const Standing& standing = standings_[input];
  if (standing.state() != State::kDormant) {
    const bool has_newer_input =
        standing.newest_input != FileTime::kNewest && IsLater(standing.newest_input, target);
    return checks_contents_ && !has_newer_input ? WeighFile(input, of_target) : Verdict::kByTime;
  }
  const JobRecord* const record = input.recipe != nullptr ? FindRecord(input) : nullptr;
  const Digest* const recorded = RecordedDigest(digests_.FileOf(input));
  bool has_changed = HidesLaterInput(input, target);
  // It may also have been made in another way since, for the sake of another target.
  if (record != nullptr && recorded != nullptr && !record->output.empty()) {
    has_changed = *recorded != record->output || (has_changed && !IsAsJobLeftIt(target));
  } else if (record != nullptr && !target.missing()) {
    has_changed |= IsLater(record->recipe_since, target);
  }
  return has_changed ? Verdict::kChanged : Verdict::kByTime;
}

// Whether `input` is dormant, and would stand for a later time but for equal contents.
bool Hindsight::HidesLaterInput(const Target& input, const Target& target) {
  return checks_contents_ && !target.missing() && IsLater(LatestHiddenBy(input), target);
}

FileTime Hindsight::LatestHiddenBy(const Target& input) {
  if (standings_[input].state() != State::kDormant) return FileTime::kMissing;
  if (const auto known = latest_hidden_.find(&input); known != latest_hidden_.end())
    return known->second;
  CheckStack("prerequisites");
  FileTime latest = FileTime::kMissing;
  for (const Prerequisite& each : input.prerequisites) {
    if (!each.dates_target()) continue;
    const bool is_hidden = each.verdict == Verdict::kSame;
    latest = std::max(latest, is_hidden ? each.target->time : LatestHiddenBy(*each.target));
  }
  return latest_hidden_[&input] = latest;
}

// Of several `::` rules, any may have been the last to run.
bool Hindsight::IsAsJobLeftIt(const Target& target) {
  const Digests::File& file = digests_.Look(digests_.FileOf(target));
  return std::ranges::any_of(file.entry->jobs, [&](const JobRecord& job) {
    return job.state == JobState::kDone && job.output == file.digest;
  });
}

}  // namespace pwb::make
