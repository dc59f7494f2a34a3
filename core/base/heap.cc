#include "core/base/heap.h"

#include <malloc.h>
#include <sys/mman.h>

#include <climits>
#include <cstdint>
#include <cstdlib>

namespace pwb {

// Extends the heap by allocating one block, advises the kernel of it, and frees it for good.
void ExpectLargeHeap() {
#if defined(__GLIBC__) && !defined(PWB_SANITIZE)
  constexpr size_t kPage = size_t{64} << 10;  // A multiple of every machine's.
  constexpr size_t kSmallPrefix = size_t{512} << 10;
  constexpr size_t kHugeSize = size_t{256} << 20;
  constexpr int kUsualMostMappings = 65536;
  mallopt(M_TRIM_THRESHOLD, INT_MAX);
  mallopt(M_MMAP_MAX, 0);
  if (auto* const block = static_cast<char*>(std::malloc(kHugeSize + kSmallPrefix))) {
    madvise(block + kSmallPrefix - reinterpret_cast<uintptr_t>(block) % kPage, kHugeSize,
            MADV_HUGEPAGE);
    std::free(block);
  }
  mallopt(M_MMAP_MAX, kUsualMostMappings);
#endif
}

}  // namespace pwb
