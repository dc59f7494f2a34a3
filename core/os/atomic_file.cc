#include "core/os/atomic_file.h"

#include <unistd.h>

#include "core/base/error.h"
#include "core/base/sizes.h"
#include "core/os/overwrite.h"
#include "core/os/path.h"
#include "core/os/reader.h"
#include "core/os/retry.h"

namespace pwb {
namespace {

constexpr mode_t kPrivateMode = 0600;

// Why a folder takes no new file, as opposed to a disk that is full or failing. The folders of
// /proc answer ENOENT.
bool MeansClosedFolder(Cause cause) {
  const int error_number = cause.number();
  return error_number == EACCES || error_number == EPERM || error_number == EROFS ||
         error_number == ENOENT;
}

// Why a name cannot be given to another file: it is a mount point, or is somebody else's in a
// sticky folder.
bool MeansPinnedName(Cause cause) {
  return cause.number() == EBUSY || cause.number() == EXDEV || MeansClosedFolder(cause);
}

// A folder may be writable without being readable, and then cannot be synced.
void SyncDirectoryOf(const std::string& path) {
  const std::string directory(DirName(path));
  if (const Fd fd = OpenIfInReach(directory)) Sync(fd.get(), directory);
}

// Whether the two paths are one entry of one folder, which two hard links are not.
bool AreOneName(const std::string& a, const std::string& b) {
  return BaseName(a) == BaseName(b) &&
         RealPath(std::string(DirName(a))) == RealPath(std::string(DirName(b)));
}

}  // namespace

AtomicFile::AtomicFile(const std::string& path, ReplaceOptions options)
    : path_(path), options_(std::move(options)) {
  if (const std::optional<int> fd = DescriptorNamed(path)) {
    writer_.emplace(*fd, path);
    return;
  }
  old_ = FindStatus(path);
  if (old_ && !S_ISREG(old_->st_mode)) {
    writer_.emplace(Open(path, O_WRONLY), path);
    return;
  }
  if (options_.links == Links::kFollow) path_ = FollowLinks(path);
  if (old_ && !options_.starts_afresh) {
    model_path_ = path_;
    model_ = old_;
  }
  try {
    CreateStagingFile();
  } catch (const Error& error) {
    const Cause cause = error.cause();
    if (!MeansClosedFolder(cause) || !TryOpenOldFile()) throw Error::System(path, cause);
    in_memory_ = CreateAnonymousFile();
  }
  // The writer has a descriptor of its own, since only closing one tells of some failed writes.
  writer_.emplace(Duplicate((staging_ ? staging_->fd() : in_memory_).get(), path), path);
}

void AtomicFile::CreateStagingFile() {
  const mode_t mode = model_ ? kPrivateMode : options_.mode;
  if (options_.staging_path.empty()) {
    staging_.emplace(JoinPath(DirName(path_), ".pwb"), mode);
  } else {
    staging_.emplace(TemporaryFile::Named{options_.staging_path}, mode);
  }
}

// A link that is still there is one to be replaced, and must not be written through.
bool AtomicFile::TryOpenOldFile() {
  if (old_) old_file_ = TryOpen(path_, O_WRONLY | O_NOFOLLOW);
  return static_cast<bool>(old_file_);
}

void AtomicFile::Finish() {
  if (finished_) return;
  writer_->Close();
  if (staging_ && model_) {
    const Likeness likeness = CopyAccess(model_path_, *model_, staging_->fd().get());
    // Copying in keeps what we could not give, but it would change the file's other names too,
    // and a power failure could tear it.
    const bool may_copy_in = old_ && old_->st_nlink == 1 && !options_.durable;
    if (likeness == Likeness::kNarrower && may_copy_in) TryOpenOldFile();
  }
  if (staging_ && options_.durable) Sync(staging_->fd().get(), path_);
  finished_ = true;
}

// A second link is the cheapest backup, but it is none if the file is then changed where it is.
void AtomicFile::Commit(const std::string& backup_path) {
  Finish();
  if (!is_staged()) return;
  const bool wants_backup = old_ && !backup_path.empty() && !AreOneName(backup_path, path_);
  const bool is_linked = wants_backup && !old_file_ && TryLinkBackup(backup_path);
  if (wants_backup && !is_linked) CopyBackup(backup_path);
  if (!old_file_ && TryRename()) return;
  if (is_linked) CopyBackup(backup_path);
  CopyIn();
}

// An older backup goes only when the new one is there to take its name.
bool AtomicFile::TryLinkBackup(const std::string& backup_path) const {
  const std::string spare = staging_->path() + '~';
  const BlockSignals until_spare_is_gone;
  if (Retry([&] { return link(path_.c_str(), spare.c_str()); }) != 0) return false;
  const bool is_renamed = TryRenameFile(spare, backup_path);
  TryRemoveFile(spare);  // A rename between two links to one file leaves both.
  return is_renamed;
}

void AtomicFile::CopyBackup(const std::string& backup_path) const {
  const std::optional<FileStatus> older = FindStatus(backup_path, Links::kKeep);
  if (older && AreOneFile(*older, *old_)) RemoveFile(backup_path);  // Or we might write to it.
  AtomicFile copy(backup_path,
                  {.mode = kPrivateMode, .starts_afresh = true, .links = Links::kKeep});
  copy.model_path_ = path_;
  copy.model_ = old_;
  Reader original(Open(path_), path_);
  for (; original.Fill(); original.Consume(original.buffered().size()))
    copy.out().Write(original.buffered());
  copy.Commit();
}

// Returns false, with the old file open, if the text has to be copied in.
bool AtomicFile::TryRename() {
  if (!staging_->TryRenameTo(path_)) {
    const Cause cause = Cause::Last();
    if (MeansPinnedName(cause) && TryOpenOldFile()) return false;
    throw Error::System(path_, cause);
  }
  if (options_.durable) SyncDirectoryOf(path_);
  return true;
}

void AtomicFile::CopyIn() {
  const int staged = (staging_ ? staging_->fd() : in_memory_).get();
  const FileStatus status = StatusOf(staged, path_);
  Overwrite(old_file_.get(), path_, ReadAt(staged, 0, SizeToHold(status.st_size), path_));
  if (model_path_ != path_) {
    const mode_t mode = model_ ? model_->st_mode & kAccessBits : AfterUmask(options_.mode);
    TrySetMode(old_file_.get(), mode, path_);
  } else if ((old_->st_mode & (S_ISUID | S_ISGID)) != 0) {
    TrySetMode(old_file_.get(), old_->st_mode & kPermissionBits,
               path_);  // Writing has dropped them.
  }
  if (options_.durable) Sync(old_file_.get(), path_);
  old_file_.Close(path_);
  staging_.reset();
}

void ReplaceFile(const std::string& path, std::string_view contents, ReplaceOptions options) {
  AtomicFile file(path, std::move(options));
  file.out().Write(contents);
  file.Commit();
}

}  // namespace pwb
