#include "core/os/forked_copy.h"

#include <sys/prctl.h>
#include <unistd.h>

#include "core/os/signals.h"

namespace pwb {

std::optional<pid_t> TryStartCopy(const std::function<void()>& body) {
  KeepChildStatuses();
  const pid_t child = fork();
  if (child < 0) return std::nullopt;
  if (child > 0) return child;
  ResetCaughtSignals();
  try {
    body();
  } catch (...) {
    _exit(1);  // The handlers above us are the parent's business.
  }
  _exit(0);
}

std::optional<ForkedCopy> ForkedCopy::TryStart(const std::function<void()>& body) {
  const std::optional<pid_t> child = TryStartCopy([&body, parent = getpid()] {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() == parent) body();  // It may have ended before we asked to end with it.
  });
  if (!child) return std::nullopt;
  return ForkedCopy(*child);
}

ForkedCopy::~ForkedCopy() {
  Kill();
  if (pid_ != 0) TryWait(pid_);
}

void ForkedCopy::Kill() const {
  if (pid_ != 0) TrySendSignal(pid_, SIGKILL);
}

WaitStatus ForkedCopy::Join() { return Wait(std::exchange(pid_, 0)); }

}  // namespace pwb
