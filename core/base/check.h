// Checks of our own invariants. A user's mistake is an Error; a check that fails is our mistake.
//
// They are on wherever NDEBUG is not defined, as in the sanitizer and fuzz builds. In a release the
// condition is still compiled, so that it cannot rot, but it is not evaluated.
#pragma once

namespace pwb {

// Says what did not hold, and aborts.
[[noreturn, gnu::cold]] void FailCheck(const char* condition, const char* file, int line);

// For a branch that the code before it has ruled out. It aborts in a release too.
[[noreturn]] inline void Unreachable(const char* file = __builtin_FILE(),
                                     int line = __builtin_LINE()) {
  FailCheck("this is never reached", file, line);
}

}  // namespace pwb

#ifdef NDEBUG
#define PWB_CHECK(condition) static_cast<void>(false && (condition))
#else
#define PWB_CHECK(condition) \
  ((condition) ? static_cast<void>(0) : ::pwb::FailCheck(#condition, __FILE__, __LINE__))
#endif
