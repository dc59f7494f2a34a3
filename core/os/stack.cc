#include "core/os/stack.h"

#include <absl/cleanup/cleanup.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <cstdint>
#include <exception>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/heap.h"
#include "core/base/scoped_value.h"
#include "core/os/signals.h"

namespace pwb {
namespace {

// Room for the frames between two checks, and for unwinding.
constexpr size_t kStackReserve = size_t{128} << 10;
constexpr rlim_t kLargestMainStack = rlim_t{256} << 20;

// Its default action is to do nothing, and debuggers pass it on in silence.
constexpr int kCarrierSignal = SIGURG;
// Of a MemoryLimit, a large stack takes no more than one part in this many.
constexpr size_t kStackShare = 4;

struct StackCall {
  const std::function<void()>* body;
  const sigset_t* mask;  // This and the action are what the body is to find.
  struct sigaction action {};
  std::exception_ptr failure{};
};

// These describe the thread's stack, which no object owns.
thread_local uintptr_t lowest_safe_address = 0;
thread_local StackCall* starting_call = nullptr;

uintptr_t FindLowestSafeAddress(uintptr_t here) {
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  // The kernel gives arguments and environment up to a quarter of the limit.
  const size_t usable = std::min(limit.rlim_cur, kLargestMainStack) / 4 * 3;
  return here - usable + std::min(kStackReserve, usable / 2);
}

// Exceptions cannot unwind from one stack to another, so they are carried across.
void RunStartingCall(int /*signal*/) {
  StackCall& call = *starting_call;
  sigaction(kCarrierSignal, &call.action, nullptr);
  sigprocmask(SIG_SETMASK, call.mask, nullptr);
  try {
    (*call.body)();
  } catch (...) {
    call.failure = std::current_exception();
  }
}

void* MapStack([[maybe_unused]] size_t bytes) {
#ifdef PWB_SANITIZE  // The address sanitizer cannot follow a change of stacks.
  return MAP_FAILED;
#else
  return mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
              MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
#endif
}

}  // namespace

bool StackIsLow(size_t needed) {
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  if (lowest_safe_address == 0) lowest_safe_address = FindLowestSafeAddress(here);
  return here < lowest_safe_address + needed;
}

void ForgetStackLimit() { lowest_safe_address = 0; }

void CheckStack(std::string_view what) {
  if (StackIsLow()) throw Error(ErrorKind::kLimit, Concat(what, " nested too deeply"));
}

// The one way to change stacks that every C library has is a signal handler on an alternate stack.
// The signal arrives at a known point, so the handler may do anything.
void RunOnLargeStack(size_t bytes, const std::function<void()>& body) {
  bytes = std::min(bytes, MemoryLimit().value_or(SIZE_MAX) / kStackShare);
  void* const stack = bytes > 2 * kStackReserve ? MapStack(bytes) : MAP_FAILED;
  if (stack == MAP_FAILED) return body();
  const absl::Cleanup unmap([&] { munmap(stack, bytes); });
  stack_t alternate{};
  alternate.ss_sp = stack;
  alternate.ss_size = bytes;
  stack_t previous{};
  if (sigaltstack(&alternate, &previous) != 0) return body();
  const absl::Cleanup restore([&] { sigaltstack(&previous, nullptr); });

  const ScopedValue limit(lowest_safe_address, reinterpret_cast<uintptr_t>(stack) + kStackReserve);
  const BlockSignals blocked;
  StackCall call{&body, &blocked.previous()};
  const ScopedValue start(starting_call, &call);
  struct sigaction carrier {};
  carrier.sa_handler = RunStartingCall;
  carrier.sa_flags = SA_ONSTACK;
  sigaction(kCarrierSignal, &carrier, &call.action);
  raise(kCarrierSignal);
  sigset_t only_carrier;
  sigemptyset(&only_carrier);
  sigaddset(&only_carrier, kCarrierSignal);
  sigprocmask(SIG_UNBLOCK, &only_carrier, nullptr);
  if (call.failure) std::rethrow_exception(call.failure);
}

}  // namespace pwb
