#include "core/base/heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <climits>
#include <cstdint>
#include <cstdlib>
#include <new>

namespace pwb {
namespace {

// Covers all of the block's pages: a mapping that advice had split could not be remapped.
void AdviseHugePages(void* block) {
  const size_t lead = reinterpret_cast<uintptr_t>(block) % static_cast<size_t>(getpagesize());
  madvise(static_cast<char*>(block) - lead, lead + malloc_usable_size(block), MADV_HUGEPAGE);
}

}  // namespace

void* Reallocate(void* block, size_t bytes) {
  void* const moved = std::realloc(block, bytes);
  if (moved == nullptr) throw std::bad_alloc();
  if (bytes >= 2 * kHugePage) AdviseHugePages(moved);
  return moved;
}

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
