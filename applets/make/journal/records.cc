#include "applets/make/journal/records.h"

#include <algorithm>

#include "applets/make/base/words.h"
#include "applets/make/journal/lines.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

constexpr std::string_view kStateNames[] = {"started", "failed", "done"};
constexpr int64_t kLongestDuration = int64_t{1} << 32;  // 50 days, so that no sum overflows.

// Takes a number, and the blank after it, off the start of `text`.
// Its line has been checked, so only a forged one can be too large, and that may come out as it
// will.
template <typename Number>
[[gnu::always_inline]] inline bool TakeDecimal(std::string_view& text, Number& number) {
  const bool is_negative = text.starts_with('-');
  const char* const end = text.data() + text.size();
  const char* const first = text.data() + (is_negative ? 1 : 0);
  const char* next = first;
  uint64_t magnitude = 0;
  for (; next != end && IsDigit(*next); ++next) magnitude = 10 * magnitude + (*next - '0');
  number = static_cast<Number>(is_negative ? 0 - magnitude : magnitude);
  text = {next != end && *next == ' ' ? next + 1 : next, end};
  return next != first;
}

std::optional<FileStamp> ParseStamp(std::string_view text) {
  FileStamp stamp;
  int64_t modified = 0;
  int64_t changed = 0;
  const bool is_whole = TakeDecimal(text, stamp.size) && TakeDecimal(text, modified) &&
                        TakeDecimal(text, changed) && TakeDecimal(text, stamp.inode);
  stamp.modified = FileTime{modified};
  stamp.changed = FileTime{changed};
  return is_whole ? std::optional(stamp) : std::nullopt;
}

std::string SpellStamp(const std::optional<FileStamp>& stamp) {
  if (!stamp) return "";
  return Concat(stamp->size, ' ', static_cast<int64_t>(stamp->modified), ' ',
                static_cast<int64_t>(stamp->changed), ' ', stamp->inode);
}

}  // namespace

const JobRecord* Entry::Find(RuleKey rule) const {
  const auto found = std::ranges::find(jobs, rule, &JobRecord::rule);
  return found != jobs.end() ? &*found : nullptr;
}

bool Records::Read(std::string lines) {
  std::string_view rest = texts_.emplace_back(std::move(lines));
  bytes_read_ += rest.size();
  // So that the index need not grow step by step.
  constexpr size_t kUsualBytesForName = 200;
  if (entries().empty()) entries_.Reserve(rest.size() / kUsualBytesForName);
  bool is_whole = rest.empty() || rest.ends_with('\n');
  while (!rest.empty()) {
    const std::optional<std::string_view> fields = CheckedFields(TakeField(rest, '\n'));
    is_whole &= fields && ReadFields(*fields);
  }
  return is_whole;
}

// A build meets its files in much the order in which the last one did, so the entry is most likely
// beside the one before. That spares a walk through cold memory, which was a quarter of all that
// --checksum added to a no-op build.
Entry& Records::Intern(std::string_view name) {
  std::deque<Entry>& all = entries_.all();
  for (const int step : {1, -1, 2, 3}) {
    const uint32_t near = last_interned_ + step;
    if (!tries_neighbours_ || near >= all.size() || all[near].name != name) continue;
    last_interned_ = near;
    return all[near];
  }
  Entry& entry = entries_.Intern(name);
  last_interned_ = entry.number;
  return entry;
}

void Records::Clear() {
  for (Entry& entry : entries_.all()) entry = {entry.name, entry.number};
  versions_.clear();
  bytes_read_ = 0;
  compacted_size_ = 0;
}

// A line of a kind that we do not know is a later release's, and can be done without.
bool Records::ReadFields(std::string_view fields) {
  const std::string_view kind = TakeField(fields);
  if (kind == "file") return ReadSighting(fields);
  if (kind == "begin") return TakeDecimal(fields, compacted_size_);
  const auto* const state = std::ranges::find(kStateNames, kind);
  return state == std::end(kStateNames) ||
         ReadJob(static_cast<JobState>(state - std::begin(kStateNames)), fields);
}

bool Records::ReadSighting(std::string_view fields) {
  std::string_view number_text = TakeField(fields);
  uint64_t number = 0;
  // Each number has had a line of some length. The bound keeps a false one from taking all memory.
  if (!TakeDecimal(number_text, number) || number == 0 || number > bytes_read_) return false;
  Entry& entry = Intern(Unescaped(TakeField(fields)));
  const Digest digest = Unescaped(TakeField(fields));
  if (number >= versions_.size()) versions_.resize(number + 1);
  Version& version = versions_[number];
  // Where there are no locks, two makes may have taken one number. Then neither can be believed.
  const bool is_taken = version.entry != Version::kLost;
  if (is_taken && (version.entry != entry.number || version.digest != digest)) {
    version.digest = {};
    return false;
  }
  version = Version{entry.number, digest};
  entry.version = number;
  entry.digest = digest;
  entry.stamp = ParseStamp(TakeField(fields));
  return true;
}

bool Records::ReadJob(JobState state, std::string_view fields) {
  JobRecord job{.state = state, .serial = ++jobs_read_};
  const std::string_view name = Unescaped(TakeField(fields));
  std::string_view rule = TakeField(fields);
  if (!TakeDecimal(rule, job.rule.ordinal)) return false;
  job.rule.delegates = rule == "+";
  if (const std::optional<int64_t> duration = ParseInteger(TakeField(fields)))
    job.milliseconds = std::clamp<int64_t>(*duration, 0, kLongestDuration);
  if (const std::optional<int64_t> since = ParseInteger(TakeField(fields)))
    job.recipe_since = FileTime{*since};
  job.output = Unescaped(TakeField(fields));
  job.inputs = TakeField(fields);
  job.recipe = Unescaped(TakeField(fields));
  std::vector<JobRecord>& jobs = Intern(name).jobs;
  const auto earlier = std::ranges::find(jobs, job.rule, &JobRecord::rule);
  (earlier != jobs.end() ? *earlier : jobs.emplace_back()) = job;
  return true;
}

std::string_view Records::Unescaped(std::string_view field) {
  return Contains(field, '\\') ? Keep(Unescape(field)) : field;
}

bool Records::FindInputs(const JobRecord& job, std::vector<Version>& inputs) const {
  inputs.clear();
  for (std::string_view rest = job.inputs; !rest.empty();) {
    uint64_t number = 0;
    if (!TakeDecimal(rest, number) || number >= versions_.size()) return false;
    inputs.push_back(versions_[number]);
  }
  return std::ranges::count(inputs, Version::kLost, &Version::entry) == 0;
}

Sighting Records::SightingOf(Version version) const {
  PWB_CHECK(version.entry != Version::kLost);
  const Entry& entry = entries()[version.entry];
  return {entry.name, version.digest, entry.digest == version.digest ? entry.stamp : std::nullopt};
}

uint64_t Records::AddSighting(const Sighting& sighting, std::string& out) {
  const Entry& entry = Intern(sighting.name);
  const bool has_number = entry.version != 0 && entry.digest == sighting.digest;
  if (has_number && (!sighting.stamp || sighting.stamp == entry.stamp)) return entry.version;
  const uint64_t number = has_number ? entry.version : std::max<size_t>(versions_.size(), 1);
  AddLine(SpellLine({"file", number, entry.name, sighting.digest, SpellStamp(sighting.stamp)}),
          out);
  return number;
}

void Records::AddJob(std::string_view name, const JobRecord& job,
                     const std::vector<Sighting>& inputs, std::string& out) {
  const std::string_view state = kStateNames[static_cast<size_t>(job.state)];
  const std::string rule = Concat(job.rule.ordinal, job.rule.delegates ? "+" : "");
  const std::string duration = job.milliseconds ? Concat(*job.milliseconds) : "";
  if (job.state != JobState::kDone) return AddLine(SpellLine({state, name, rule, duration}), out);
  std::string numbers;
  WordWriter writer(numbers);
  for (const Sighting& input : inputs) Append(writer.Next(), AddSighting(input, out));
  const std::string since =
      job.recipe_since != FileTime::kMissing ? Concat(static_cast<int64_t>(job.recipe_since)) : "";
  AddLine(SpellLine({state, name, rule, duration, since, job.output, numbers, job.recipe}), out);
}

void Records::AddLine(const std::string& line, std::string& out) {
  out += line;
  Read(line);
}

}  // namespace pwb::make
