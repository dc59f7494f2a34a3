#include "applets/sccs/store/lock.h"

#include <sys/file.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <cerrno>

#include "applets/sccs/faults.h"
#include "applets/sccs/history/lines.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/os/retry.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// The owner's execute bit marks a z-file as one that comes with an flock. The mode is there from
// the moment of creation, so it also identifies a file whose maker was killed before writing it.
constexpr mode_t kFlockMark = S_IXUSR;
constexpr mode_t kLockMode = 0444 | kFlockMark;

std::string HostName() {
  utsname system{};
  uname(&system);
  return system.nodename;
}

// `flock_was_free` is false where nothing can be concluded from the flock.
bool OwnerIsGone(std::string_view contents, bool flock_was_free) {
  const std::optional<uint32_t> pid = ParseNumber(Trim(TakeUntil(contents, '\n')));
  const std::string_view host = Trim(contents);
  if (!host.empty() && host != HostName()) return false;
  if (flock_was_free) return true;
  return pid > 0U && kill(static_cast<pid_t>(*pid), 0) != 0 && errno == ESRCH;
}

}  // namespace

Lock::Lock(std::string z_file, std::chrono::milliseconds patience) : path_(std::move(z_file)) {
  constexpr useconds_t kLongestPause = 50'000;
  const auto deadline = std::chrono::steady_clock::now() + patience;
  for (useconds_t pause = 500; !TryCreate(); pause = std::min(2 * pause, kLongestPause)) {
    if (RemoveIfAbandoned()) continue;
    if (std::chrono::steady_clock::now() >= deadline) Fail(Fault::kLocked, path_);
    usleep(pause);
  }
}

Lock::~Lock() {
  const BlockSignals until_disarmed;  // By then the name may be somebody else's lock.
  TryRemoveFile(path_);
  cleanup_.Disarm();
}

bool Lock::TryCreate() {
  const BlockSignals until_armed;
  Fd fd = TryOpen(path_, O_WRONLY | O_CREAT | O_EXCL, kLockMode);
  if (!fd && errno == EEXIST) return false;
  if (!fd) throw Error::System(path_, Cause::Last());
  // Before we have the flock, another command may take the file for abandoned.
  Retry([&] { return flock(fd.get(), LOCK_EX); });
  const std::optional<FileStatus> status = TryStatus(fd.get());
  if (status && status->st_nlink == 0) return false;
  if (!TryWriteAll(fd.get(), Concat(getpid(), '\n', HostName(), '\n'))) {
    const int reason = errno;
    TryRemoveFile(path_);
    throw Error::System(path_, Cause(reason));
  }
  cleanup_.Arm(path_);
  fd_ = std::move(fd);
  return true;
}

// Holding the flock, on a file that still has its name, keeps two commands from both removing it.
bool Lock::RemoveIfAbandoned() const {
  const Fd fd = TryOpen(path_, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
  if (!fd) return false;
  const bool flocked = Retry([&] { return flock(fd.get(), LOCK_EX | LOCK_NB); }) == 0;
  if (!flocked && errno == EWOULDBLOCK) return false;
  const FileStatus status = StatusOf(fd.get(), path_);
  if (status.st_nlink == 0 || !S_ISREG(status.st_mode)) return false;
  const bool marked = (status.st_mode & ACCESSPERMS & ~0444) == kFlockMark;
  return OwnerIsGone(ReadAll(fd.get(), path_), flocked && marked) && TryRemoveFile(path_);
}

}  // namespace pwb::sccs
