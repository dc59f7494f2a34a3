// To take the lock is to create the z-file. If that exists, it is removed if its owner is gone, and
// otherwise waited for.
//
// An owner is known to be gone if the file is one of ours and its flock is free, or else if the
// process that it names is. Neither says anything about another host, whose file is never removed.
// The invariant is that a file loses its name only to its owner, or to whoever holds its flock.
#include "applets/sccs/store/lock.h"

#include <algorithm>
#include <utility>

#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "applets/sccs/store/modes.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/os/signals.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// The owner's execute bit marks a z-file as one that comes with an flock. The mode is there from
// the moment of creation, so it also identifies a file whose maker was killed before writing it.
constexpr mode_t kFlockMark = S_IXUSR;

// The pause doubles, so that a short wait ends soon and a long one does not keep the disk busy.
// The longest is a bound on how late a waiter can be.
constexpr std::chrono::microseconds kFirstPause(500);
constexpr std::chrono::microseconds kLongestPause(50'000);

}  // namespace

Lock::Lock(LockSystem& system, Clock& clock, std::string z_file, std::chrono::milliseconds patience)
    : system_(system), path_(std::move(z_file)) {
  const auto deadline = clock.Steady() + patience;
  for (auto pause = kFirstPause; !TryCreate(); pause = std::min(2 * pause, kLongestPause)) {
    if (RemoveIfAbandoned()) continue;
    if (clock.Steady() >= deadline) Fail(Fault::kLocked, path_);
    clock.Pause(pause);
  }
}

Lock::~Lock() {
  const BlockSignals until_disarmed;  // By then the name may be somebody else's lock.
  system_.TryRemove(path_);
  file_.reset();
}

bool Lock::TryCreate() {
  const BlockSignals until_armed;
  std::unique_ptr<LockFile> file = system_.CreateNew(path_, kReadOnlyMode | kFlockMark);
  if (!file) return false;
  // Before we have the flock, another command may take the file for abandoned.
  file->AwaitFlock();
  const std::optional<FileStatus> status = file->TryStatus();
  if (status && status->st_nlink == 0) return false;
  if (!file->TryWrite(Concat(system_.OwnProcess(), '\n', system_.HostName(), '\n'))) {
    const Cause cause = Cause::Last();
    system_.TryRemove(path_);
    throw Error::System(path_, cause);
  }
  file->ArmRemoval();
  file_ = std::move(file);
  return true;
}

// Holding the flock, on a file that still has its name, keeps two commands from both removing it.
bool Lock::RemoveIfAbandoned() const {
  const std::unique_ptr<LockFile> file = system_.OpenExisting(path_);
  if (!file) return false;
  const Locking locking = file->TryFlock();
  if (locking == Locking::kBusy) return false;
  const std::optional<FileStatus> status = file->TryStatus();
  if (!status) throw Error::System(path_, Cause::Last());
  if (status->st_nlink == 0 || !S_ISREG(status->st_mode)) return false;
  const bool marked = (status->st_mode & kAccessBits & ~kReadOnlyMode) == kFlockMark;
  return OwnerIsGone(file->Read(), marked && locking == Locking::kTaken) &&
         system_.TryRemove(path_);
}

// `flock_was_free` is false where nothing can be concluded from the flock.
bool Lock::OwnerIsGone(std::string_view contents, bool flock_was_free) const {
  const uint32_t process = ParseNumber(Trim(TakeThrough(contents, '\n'))).value_or(0);
  const std::string_view host = Trim(contents);
  if (!host.empty() && host != system_.HostName()) return false;
  if (flock_was_free) return true;
  return process != 0 && system_.IsGone(static_cast<pid_t>(process));
}

}  // namespace pwb::sccs
