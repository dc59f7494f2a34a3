#include "applets/make/disk/disk.h"

#include <algorithm>

#include "applets/make/base/words.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/clock.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/glob.h"
#include "core/os/path.h"

namespace pwb::make {
namespace {

// A listing costs about as much as looking up this many names, plus one for every few entries.
// Beside the look-up of a missing name, a folder of one file took 6 to 9 times the processor time,
// and each further entry 0.3 to 0.45 times.
constexpr size_t kCallsPerListing = 8;
constexpr size_t kEntriesPerCall = 4;
constexpr int kMostLinks = 40;  // The kernel follows no more.

Archive LoadArchive(const std::string& path) {
  const Fd file = OpenIfInReach(path, O_RDONLY | O_NONBLOCK);
  const FileStatus status = file ? StatusOf(file.get(), path) : FileStatus();
  const uint64_t end = S_ISREG(status.st_mode) ? status.st_size : 0;
  return Archive([&](uint64_t offset, uint64_t size) {
    return ReadAt(file.get(), offset, std::min(size, end - std::min(offset, end)), path);
  });
}

}  // namespace

FileFacts Disk::Examine(const char* path, Links links) {
  const FileFacts facts = files_.Examine(path, links);
  if (facts.failure && !facts.failure.is_out_of_reach()) throw Error::System(path, facts.failure);
  return facts;
}

bool Disk::AskIfExists(std::string_view path) {
  return !Examine(std::string(path).c_str(), Links::kKeep).failure;
}

Disk::Folder& Disk::CurrentFolder(std::string_view name) {
  auto found = folders_.find(name);
  if (found == folders_.end()) found = folders_.emplace(name, std::make_unique<Folder>()).first;
  Folder& folder = *found->second;
  if (folder.generation != generation_ || !keeps_listings_) {
    folder.generation = generation_;
    folder.system_calls = 0;
    folder.listed = keeps_listings_ && IsKnownToBeMissing(name);
    if (folder.listed) SetListing(folder, {}, true);
  }
  return folder;
}

// The listing of its parent may show that.
bool Disk::IsKnownToBeMissing(std::string_view folder) {
  const std::string_view path = folder.substr(0, folder.size() - 1);
  const std::string_view leaf = LeafOf(path);
  if (leaf.empty() || leaf == "." || leaf == "..") return false;
  const auto parent = folders_.find(FolderOf(path));
  if (parent == folders_.end()) return false;
  Folder& cached = *parent->second;
  return cached.generation == generation_ && cached.listed && cached.readable &&
         !Holds(cached, leaf);
}

void Disk::SetListing(Folder& folder, std::vector<std::string> names, bool readable) {
  folder.listed = true;
  folder.readable = readable;
  folder.index.clear();
  folder.names = std::move(names);
}

bool Disk::Holds(Folder& folder, std::string_view leaf) {
  PWB_CHECK(folder.listed && folder.readable);
  if (folder.index.empty()) {
    folder.index.reserve(folder.names.size());
    folder.index.insert(folder.names.begin(), folder.names.end());
  }
  return folder.index.contains(leaf);
}

bool Disk::IsListed(std::string_view folder) { return CurrentFolder(folder).listed; }

const std::vector<std::string>* Disk::List(std::string_view folder) {
  Folder& cached = CurrentFolder(folder);
  if (!cached.listed) {
    Listing listing = files_.List(folder.empty() ? "." : std::string(folder));
    const bool readable = !listing.failure || listing.failure.is_missing();
    SetListing(cached, std::move(listing.names), readable);
  }
  return cached.readable ? &cached.names : nullptr;
}

bool Disk::Exists(std::string_view path) {
  if (MemberName::Parse(path)) return TimeOf(std::string(path)) != FileTime::kMissing;
  const std::string_view leaf = LeafOf(path);
  if (leaf.empty() || leaf == "." || leaf == "..") return AskIfExists(path);
  Folder& folder = CurrentFolder(FolderOf(path));
  const size_t listing_cost = kCallsPerListing + folder.names.size() / kEntriesPerCall;
  if (!folder.listed) {
    ++folder.system_calls;
    if (folder.system_calls > listing_cost) List(FolderOf(path));
  }
  return folder.listed && folder.readable ? Holds(folder, leaf) : AskIfExists(path);
}

void Disk::ComplainOfUnlisted(const std::string& folder) const {
  const std::string path = folder.empty() ? "." : folder;
  if (!MayAccess(path, R_OK)) Complain("wildcard", path, Cause::Last());
}

void Disk::Complain(std::string_view action, std::string_view path, Cause cause) const {
  const Error error = Error::System(path, cause);
  if (on_out_of_reach) on_out_of_reach(Concat(action, ": ", error.message()));
}

std::vector<std::string> Disk::Glob(std::string_view pattern) {
  const std::string_view leaf = LeafOf(pattern);
  if (!HasWildcard(leaf) || Contains(pattern, '\\') || leaf.starts_with('.'))
    return pwb::Glob(pattern);
  const std::string_view parent = FolderOf(pattern);
  std::optional<std::string_view> extension;  // The usual pattern, such as `*.c`, needs no matcher.
  if (keeps_listings_ && leaf.starts_with("*.") && !HasWildcard(leaf.substr(1)))
    extension = leaf.substr(1);
  std::vector<std::string> paths;
  for (const std::string& folder :
       HasWildcard(parent) ? pwb::Glob(parent) : std::vector{std::string(parent)}) {
    const std::vector<std::string>* const names = List(folder);
    // Where a pattern chose the folder, one such as lost+found is passed over, as by the shell.
    if (names == nullptr && !HasWildcard(parent)) ComplainOfUnlisted(folder);
    if (names == nullptr) continue;
    std::vector<std::string_view> matches;
    for (const std::string& name : *names) {
      if (name[0] == '.') continue;
      if (extension ? name.ends_with(*extension) : GlobMatch(leaf, name)) matches.push_back(name);
    }
    std::sort(matches.begin(), matches.end());  // The folders come in order.
    for (const std::string_view name : matches) paths.push_back(Concat(folder, name));
  }
  return paths;
}

FileFacts Disk::FactsOf(std::string_view name) {
  PWB_CHECK(*(name.data() + name.size()) == '\0');
  if (const std::optional<MemberName> parts = MemberName::Parse(name)) {
    const Archive::Member* const member = ArchiveAt(parts->archive).Find(parts->member);
    return {.time = member != nullptr ? ToFileTime(member->seconds) : FileTime::kMissing};
  }
  const FileFacts facts = Examine(name.data(), Links::kFollow);
  if (facts.failure && !facts.failure.is_missing()) Complain("stat", name, facts.failure);
  return facts;
}

FileTime Disk::TimeWithLinks(std::string path) {
  FileTime latest = FileTime::kMissing;
  for (int links = 0; links < kMostLinks; ++links) {
    const FileFacts facts = Examine(path.c_str(), Links::kKeep);
    if (facts.failure) break;
    latest = std::max(latest, facts.time);
    const std::optional<std::string> next = ReadLink(path);
    if (!next) break;
    path = JoinPath(FolderOf(path), *next);
  }
  return latest;
}

const Archive& Disk::ArchiveAt(std::string_view path) {
  const auto found = std::ranges::find(archives_, path, &CachedArchive::path);
  if (found != archives_.end()) return found->archive;
  const std::string name(path);
  return archives_.emplace_front(CachedArchive{name, LoadArchive(name)}).archive;
}

void Disk::Touch(const std::string& name) {
  if (const std::optional<MemberName> member = MemberName::Parse(name)) {
    TouchMember(*member);
  } else {
    files_.Touch(name);
  }
  Invalidate();
}

void Disk::TouchMember(const MemberName& name) {
  const std::string path(name.archive);
  Fd file = Open(path, O_WRONLY);
  const Archive::Member* const member = ArchiveAt(path).Find(name.member);
  if (member == nullptr)
    throw Error(Concat("member '", name.member, "' does not exist in '", path, '\''));
  std::string date = Concat(WallSeconds());
  date.resize(Archive::kDateSize, ' ');
  TrySeekTo(file.get(), member->header_offset + Archive::kDateOffset);
  WriteAll(file.get(), date, path);
  file.Close(path);
}

}  // namespace pwb::make
