#include "applets/make/journal/journal.h"

#include <algorithm>

#include "applets/make/base/words.h"
#include "applets/make/journal/compaction.h"
#include "applets/make/journal/lines.h"
#include "core/base/concat.h"
#include "core/os/entropy.h"
#include "core/os/path.h"

namespace pwb::make {
namespace {

constexpr const char* kUsualJournal = ".make-journal";
constexpr std::string_view kJournalTitle = "pwb make journal ";
constexpr int64_t kJournalVersion = 1;
constexpr size_t kHeadSize = 80;        // Enough for the first two lines.
constexpr uint64_t kLeastWaste = 4096;  // A smaller saving would free no block.

std::string SpellHead(size_t compacted_size) {
  return Concat(kJournalTitle, kJournalVersion, '\n',
                SpellLine({"begin", compacted_size, RandomBits()}));
}

std::string WithLastSlash(std::string folder) {
  if (!folder.ends_with('/')) folder += '/';
  return folder;
}

// The root is its own parent.
std::string_view ParentOf(std::string_view folder) {
  return folder.size() > 1 ? FolderOf(folder.substr(0, folder.size() - 1)) : folder;
}

}  // namespace

void Journal::Open(const std::string& file, const std::string& directory) {
  ++openings_;
  is_named_ = !file.empty();
  path_ = is_named_ ? file : kUsualJournal;
  folder_ = directory_ = WithLastSlash(directory);
  if (is_named_) {
    const std::string folder(DirName(file));
    folder_ = WithLastSlash(TryStatus(folder.c_str()) ? RealPath(folder).value_or(folder) : folder);
  }
  Refresh();
}

void Journal::Refresh() {
  Visit(LockedFile::Access::kRead, [](LockedFile*) {});
}

// The first write also tidies, for the sake of builds that are killed every time.
void Journal::Write(const Addition& add) {
  if (!std::exchange(has_written_, true)) Tidy();
  bool is_written = false;
  // A journal that proves to be damaged is replaced first, which takes a visit of its own.
  for (int visits = 0; visits < 2 && !is_written; ++visits) {
    Visit(LockedFile::Access::kCreate, [&](LockedFile* file) {
      if (is_damaged_) return Replace(*file);
      Append(*file, add);
      is_written = true;
    });
  }
}

void Journal::WriteUnlessRemoved(const Addition& add) {
  Refresh();
  if (!was_removed_) Write(add);
}

void Journal::Close() {
  if (lacks_folder_ && !has_failed_)
    Fail(Error::System(path_, Cause::Missing()), LockedFile::Access::kCreate);
  Tidy();
}

void Journal::Tidy() {
  if (!is_damaged_ && !IsBloated()) return;
  Visit(LockedFile::Access::kWrite, [this](LockedFile* file) {
    if (file != nullptr && (is_damaged_ || IsBloated())) Replace(*file);
  });
}

// `work` gets null if there is no file.
void Journal::Visit(LockedFile::Access access, const std::function<void(LockedFile*)>& work) {
  if (has_failed_) return;
  if (access == LockedFile::Access::kCreate) lacks_folder_ = false;
  try {
    const std::unique_ptr<LockedFile> file = files_.Lock(path_, access);
    CatchUp(file.get());
    work(file.get());
  } catch (const Error& error) {
    lacks_folder_ = error.cause() == Cause::Missing();
    if (!lacks_folder_) Fail(error, access);
  }
}

void Journal::Fail(const Error& error, LockedFile::Access access) {
  has_failed_ = true;
  const bool was_writing = access != LockedFile::Access::kRead;
  console_.Warn(Concat("warning: ", error.message(),
                       was_writing ? "; this build is not recorded in the journal"
                                   : "; going on without the journal"));
}

void Journal::CatchUp(LockedFile* file) {
  was_removed_ = file == nullptr && (was_removed_ || size_ > 0);
  if (file == nullptr || file->size() < size_ || file->Read(0, head_.size()) != head_) Forget();
  if (file == nullptr || file->size() == size_) return;
  if (size_ == 0) {
    const std::string head = file->Read(0, kHeadSize);
    size_ = CheckVersion(head).size();
    head_ = head;
  }
  std::string lines = file->Read(size_, file->size() - size_);
  size_ += lines.size();
  if (!records_.Read(std::move(lines))) NoteDamage();
}

void Journal::Forget() {
  if (size_ > 0) records_.Clear();
  head_.clear();
  size_ = 0;
  is_damaged_ = false;
}

// Returns the first line, or nothing if that is damaged. Throws for a file that is not ours to use.
std::string_view Journal::CheckVersion(std::string_view text) {
  const std::string_view line = text.substr(0, text.find('\n') + 1);
  std::string_view number = line;
  const bool has_title = ConsumePrefix(number, kJournalTitle);
  const int64_t version = has_title ? ParseInteger(TrimRight(number)).value_or(0) : 0;
  if (version == kJournalVersion) return line;
  if (version > kJournalVersion)
    throw Error(ErrorKind::kCorrupt,
                Concat(path_, ": its format, version ", version, ", is that of a later pwb"));
  const bool starts_like_one = text.starts_with(kJournalTitle.substr(0, text.size()));
  if (is_named_ && !starts_like_one)
    throw Error(ErrorKind::kCorrupt, Concat(path_, ": it is not a journal, and is left alone"));
  NoteDamage();
  return {};
}

void Journal::NoteDamage() {
  is_damaged_ = true;
  if (std::exchange(has_warned_of_damage_, true)) return;
  console_.Warn(Concat("warning: ", path_, ": the journal is damaged; using what can be read"));
}

void Journal::Append(LockedFile& file, const Addition& add) {
  std::string lines = size_ == 0 ? SpellHead(0) : "";
  if (size_ == 0) head_ = lines;
  add(records_, lines);
  if (!lines.empty()) file.Append(lines);
  size_ += lines.size();
}

bool Journal::IsBloated() const {
  return size_ > kLeastWaste && (size_ - kLeastWaste) / 2 > records_.compacted_size();
}

// The next visit reads the new file.
void Journal::Replace(LockedFile& file) {
  const std::string lines = Compact(records_, [this](std::string_view name) {
    const std::string path = JoinPath(folder_ == directory_ ? "" : folder_, name);
    return !files_.Examine(path.c_str(), Links::kKeep).failure.is_missing();
  });
  file.Replace(SpellHead(lines.size()) + lines);
}

Entry& Journal::EntryOf(std::string_view path) {
  if (folder_ == directory_ && !path.starts_with('/')) return records_.Intern(path);
  return records_.Intern(RelativeName(path));
}

// Relative to the journal's folder. But an absolute path that is neither there nor under the
// current folder, such as that of a system's header, does not move with them, and so stays as it
// is.
std::string Journal::RelativeName(std::string_view path) const {
  if (path.starts_with('/') && !path.starts_with(folder_) && !path.starts_with(directory_))
    return std::string(path);
  std::string_view base = directory_;
  while (ConsumePrefix(path, "../")) base = ParentOf(base);
  const std::string absolute = path.starts_with('/') ? std::string(path) : Concat(base, path);
  std::string name;
  std::string_view common = folder_;
  for (; !absolute.starts_with(common); common = ParentOf(common)) name += "../";
  return name.append(absolute, common.size());
}

bool Journal::WasMadeBeforeRestart(const Entry& entry) const {
  if (openings_ == 1) return false;
  const auto made = made_in_.find(&entry);
  return made != made_in_.end() && made->second < openings_;
}

}  // namespace pwb::make
