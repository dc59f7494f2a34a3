// What the processor can do, for code that is chosen at run time.
#pragma once

#include "core/base/fast_paths.h"

#if defined(__x86_64__) && __has_include(<sys/platform/x86.h>) && !defined(__clang__)
#include <sys/platform/x86.h>
#endif

namespace pwb {

// glibc has asked already. The compiler's built-in would ask again at every start, and under a
// hypervisor each CPUID instruction traps.
inline bool CpuHasAvx2() {
#if defined(CPU_FEATURE_ACTIVE)
  return CPU_FEATURE_ACTIVE(AVX2);
#elif defined(__x86_64__)
  return static_cast<bool>(__builtin_cpu_supports("avx2"));
#else
  return false;
#endif
}

inline bool MayUseAvx2() { return FastPathsAreOn() && CpuHasAvx2(); }

}  // namespace pwb
