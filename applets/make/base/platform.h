#pragma once

namespace pwb::make {

#if defined(__x86_64__)
inline constexpr const char* kHost = "x86_64-pc-linux-gnu";
#elif defined(__aarch64__)
inline constexpr const char* kHost = "aarch64-unknown-linux-gnu";
#else
inline constexpr const char* kHost = "unknown-unknown-linux-gnu";
#endif

// Where a prerequisite `-lNAME` is looked for last.
inline constexpr const char* kLibraryFolders[] = {"/lib/", "/usr/lib/",
#if defined(__x86_64__)
                                                  "/usr/lib/x86_64-linux-gnu/",
#elif defined(__aarch64__)
                                                  "/usr/lib/aarch64-linux-gnu/",
#endif
                                                  "/usr/local/lib/"};

}  // namespace pwb::make
