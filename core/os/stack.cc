#include "core/os/stack.h"

#include <absl/cleanup/cleanup.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

#include <algorithm>
#include <cstdint>
#include <exception>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/scoped_value.h"

namespace pwb {
namespace {

// Room for the frames between two checks, and for unwinding.
constexpr size_t kStackReserve = size_t{128} << 10;
constexpr rlim_t kLargestMainStack = rlim_t{256} << 20;

struct StackCall {
  const std::function<void()>* body;
  std::exception_ptr failure;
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
void RunStartingCall() {
  StackCall& call = *starting_call;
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

void CheckStack(std::string_view what) {
  if (StackIsLow()) throw Error(ErrorKind::kLimit, Concat(what, " nested too deeply"));
}

void RunOnLargeStack(size_t bytes, const std::function<void()>& body) {
  void* const stack = MapStack(bytes);
  if (stack == MAP_FAILED) return body();
  const absl::Cleanup unmap([&] { munmap(stack, bytes); });
  const ScopedValue limit(lowest_safe_address, reinterpret_cast<uintptr_t>(stack) + kStackReserve);
  StackCall call{&body, nullptr};
  const ScopedValue start(starting_call, &call);

  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack = {.ss_sp = stack, .ss_flags = 0, .ss_size = bytes};
  callee.uc_link = &caller;
  makecontext(&callee, RunStartingCall, 0);
  swapcontext(&caller, &callee);
  if (call.failure) std::rethrow_exception(call.failure);
}

}  // namespace pwb
