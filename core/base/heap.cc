#include "core/base/heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cstdint>
#include <cstdlib>
#include <new>

#include "core/base/allocator.h"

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

std::optional<size_t> MemoryLimit() {
  rlimit addresses{};
  rlimit data{};
  getrlimit(RLIMIT_AS, &addresses);
  getrlimit(RLIMIT_DATA, &data);
  const rlim_t limit = std::min(addresses.rlim_cur, data.rlim_cur);
  return limit < SIZE_MAX ? std::optional(static_cast<size_t>(limit)) : std::nullopt;
}

void ExpectLargeHeap() {
  if (MemoryLimit()) return;
#ifdef PWB_OWN_ALLOCATOR
  ProcessAllocator().ExpectLargeHeap();
#elif defined(M_MMAP_MAX) && !defined(PWB_SANITIZE)
  // Extends glibc's heap by one block, advises the kernel of it, and frees it for good.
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
