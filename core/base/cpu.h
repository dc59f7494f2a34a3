// What the processor can do, for code that is chosen at run time.
#pragma once

#include "core/base/fast_paths.h"

#if defined(__x86_64__) && __has_include(<sys/platform/x86.h>) && !defined(__clang__)
#include <sys/platform/x86.h>
#elif defined(__x86_64__)
#include <cpuid.h>
#endif

namespace pwb {

// Under a hypervisor each CPUID instruction traps. glibc has asked already; elsewhere we ask on
// first use, since the compiler's built-in would ask at every start.
#if defined(CPU_FEATURE_ACTIVE)
inline bool CpuHasAvx2() { return CPU_FEATURE_ACTIVE(AVX2); }
#elif defined(__x86_64__)
inline bool AskCpuForAvx2() {
  constexpr unsigned kVectorRegisters = 0b110;  // Those that the kernel must be saving.
  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  __cpuid(1, a, b, c, d);
  if ((c & bit_OSXSAVE) == 0) return false;
  asm("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
  if ((a & kVectorRegisters) != kVectorRegisters) return false;
  __cpuid_count(7, 0, a, b, c, d);
  return (b & bit_AVX2) != 0;
}

inline bool CpuHasAvx2() {
  static const bool has_avx2 = AskCpuForAvx2();
  return has_avx2;
}
#else
inline bool CpuHasAvx2() { return false; }
#endif

inline bool MayUseAvx2() { return FastPathsAreOn() && CpuHasAvx2(); }

}  // namespace pwb
