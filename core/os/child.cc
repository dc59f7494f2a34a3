#include "core/os/child.h"

#include <unistd.h>

#include <cerrno>

#include "core/os/fd.h"
#include "core/os/signals.h"
#include "core/os/spawn.h"

namespace pwb {
namespace {

constexpr int kUntold = -1;

// vfork costs the same however large we are, and unlike posix_spawn need not reset all 64 signals.
// The child tells its failure through our memory, and also in one byte to `report`.
[[gnu::noinline]] StartedChild Fork(const std::function<int(const sigset_t&)>& become, int report) {
  const BlockSignals while_sharing_memory;
  volatile int failure = kUntold;
  const pid_t child = vfork();
  if (child == 0) {
    failure = 0;
    failure = become(while_sharing_memory.previous());
    const auto byte = static_cast<char>(failure);
    TryWriteAll(report, {&byte, 1});
    _exit(127);
  }
  return {child, child < 0 ? errno : failure};
}

}  // namespace

// Emulators such as qemu turn vfork into fork. Our memory then says nothing, and only then do we
// wait on the pipe, which a successful exec closes.
StartedChild StartChild(const std::function<int(const sigset_t& mask)>& become) {
  KeepChildStatuses();
  Pipe report = TryMakePipe();
  StartedChild child = Fork(become, report.write_end.get());
  if (child.failure == kUntold) {
    report.write_end = Fd();
    char byte = 0;
    if (report.read_end) ReadSome(report.read_end.get(), {&byte, 1}, "pipe");
    child.failure = static_cast<unsigned char>(byte);
  }
  if (child.failure != 0 && child.pid > 0) Wait(child.pid);
  return child;
}

}  // namespace pwb
