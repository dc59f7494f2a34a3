// The names of the system that this binary was compiled for.
#pragma once

#include <cstdlib>  // It defines __GLIBC__, where that is the C library.

// The processor and vendor as config.guess has them, and the processor as in Debian's folders.
#if defined(__x86_64__)
#define PWB_MACHINE "x86_64-pc"
#define PWB_PROCESSOR "x86_64"
#elif defined(__i386__)
#define PWB_MACHINE "i686-pc"
#define PWB_PROCESSOR "i386"
#elif defined(__s390x__)
#define PWB_MACHINE "s390x-ibm"
#define PWB_PROCESSOR "s390x"
#else
#if defined(__aarch64__)
#define PWB_PROCESSOR "aarch64"
#elif defined(__arm__)
#define PWB_PROCESSOR "arm"
#elif defined(__riscv) && __riscv_xlen == 64
#define PWB_PROCESSOR "riscv64"
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
#define PWB_PROCESSOR "powerpc64le"
#elif defined(__powerpc64__)
#define PWB_PROCESSOR "powerpc64"
#elif defined(__powerpc__)
#define PWB_PROCESSOR "powerpc"
#else
#define PWB_PROCESSOR "unknown"
#endif
#define PWB_MACHINE PWB_PROCESSOR "-unknown"
#endif

#if defined(__ARM_PCS_VFP)
#define PWB_CALLS "eabihf"
#elif defined(__arm__)
#define PWB_CALLS "eabi"
#else
#define PWB_CALLS ""
#endif

namespace pwb::make {

// musl has no macro of its own.
#if defined(__GLIBC__)
inline constexpr const char* kHost = PWB_MACHINE "-linux-gnu" PWB_CALLS;
#else
inline constexpr const char* kHost = PWB_MACHINE "-linux-musl" PWB_CALLS;
#endif

// Where a prerequisite `-lNAME` is looked for last. A static binary runs beside either C library,
// so its own does not decide.
inline constexpr const char* kLibraryFolders[] = {
    "/lib/", "/usr/lib/", "/usr/lib/" PWB_PROCESSOR "-linux-gnu" PWB_CALLS "/", "/usr/local/lib/",
    "/usr/lib/" PWB_PROCESSOR "-linux-musl" PWB_CALLS "/"};

}  // namespace pwb::make

#undef PWB_CALLS
#undef PWB_MACHINE
#undef PWB_PROCESSOR
