#include "applets/make/journal/digests.h"

#include <algorithm>

#include "applets/make/journal/blake2b.h"

namespace pwb::make {
namespace {

// A time without a fraction may be from a file system that has none, and FAT counts in twos.
constexpr std::chrono::seconds kCoarseTick{2};
// To read so much a second time takes about as long as to wait for the end of a fine tick.
constexpr uint64_t kWorthWaitingFor = uint64_t{16} << 20;

}  // namespace

Sighting Digests::File::ToSighting() const {
  return {entry->name, digest, is_settled ? std::optional(stamp) : std::nullopt};
}

Digests::File& Digests::Link(const Target& target) {
  if (target.number >= by_target_.size()) by_target_.resize(2 * size_t{target.number} + 1);
  File& file = FileOf(journal_.EntryOf(target.path));
  file.path = target.path.data();
  by_target_[target.number] = &file;
  return file;
}

Digests::File& Digests::FileAt(std::string_view path) {
  File& file = FileOf(journal_.EntryOf(path));
  if (file.path == nullptr) file.path = journal_.records().Keep(path).data();
  return file;
}

Digests::File& Digests::FileOf(const Entry& entry) {
  if (entry.number >= by_entry_.size()) by_entry_.resize(journal_.records().entries().size());
  File& file = by_entry_[entry.number];
  file.entry = &entry;
  file.number = entry.number;
  return file;
}

void Digests::NoteStamp(const Target& target, const FileStamp& stamp) {
  File& file = FileOf(target);
  if (Recognize(file, stamp)) file.generation = disk_.generation();
}

void Digests::LookAnew(File& file) {
  file.generation = disk_.generation();
  const FileFacts facts = files_.Examine(file.path, Links::kFollow);
  if (facts.is_regular && Recognize(file, facts.stamp)) return;
  file.digest = {};
  file.stamp = facts.stamp;
  file.is_settled = false;
  if (facts.is_regular) ReadContents(file);
}

// Whether the stamp vouches for a digest, which the file then has.
bool Digests::Recognize(File& file, const FileStamp& stamp) {
  if (file.is_settled && stamp == file.stamp) return true;
  if (stamp != file.entry->stamp) return false;
  file.digest = file.entry->digest;
  file.stamp = stamp;
  file.is_settled = true;
  return true;
}

// If the file changes after its stamp was taken, it will never have that stamp again, and no harm
// comes of what the stamp is said to stand for.
void Digests::ReadContents(File& file) {
  if (file.stamp.size >= kWorthWaitingFor) AwaitEndOfTick(file.stamp);
  const bool tick_is_over = RestOfTick(file.stamp).count() <= 0;
  Blake2b hash;
  const auto add = [&hash](std::string_view piece) { hash.Add(piece); };
  // What claims to be empty is not read, since a file in /proc would give any amount.
  if (file.stamp.size > 0 && files_.ReadInPieces(file.path, add)) return;
  file.digest = journal_.records().Keep(hash.Finish());
  file.is_settled = tick_is_over;
  file.was_read = true;
}

std::chrono::nanoseconds Digests::RestOfTick(const FileStamp& stamp) const {
  const std::chrono::nanoseconds changed(static_cast<int64_t>(stamp.changed));
  const bool is_coarse = changed.count() % kNanosecondsPerSecond == 0;
  const std::chrono::nanoseconds tick = is_coarse ? kCoarseTick : kFineTick;
  return std::max(changed, std::chrono::nanoseconds(0)) - clock_.Wall() + tick;
}

// A coarse tick is too long to wait for, and so is a time in the future.
void Digests::AwaitEndOfTick(const FileStamp& stamp) {
  const std::chrono::nanoseconds rest = RestOfTick(stamp);
  if (rest.count() > 0 && rest <= kFineTick) clock_.Pause(rest);
}

std::vector<Sighting> Digests::Settle() {
  disk_.Invalidate();
  std::vector<Sighting> sightings;
  for (File& file : by_entry_) {
    if (!file.was_read) continue;
    if (!file.is_settled) {
      AwaitEndOfTick(file.stamp);
      LookAnew(file);
    }
    if (file.is_settled) sightings.push_back(file.ToSighting());
  }
  return sightings;
}

}  // namespace pwb::make
