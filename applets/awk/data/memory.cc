#include "applets/awk/data/memory.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <new>

#include "applets/awk/data/text.h"

namespace pwb::awk {
namespace {

constexpr size_t kHugePage = size_t{2} << 20;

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

void* BlockPool::Carve(size_t grains) {
  const size_t bytes = grains * kGrain;
#ifdef PWB_SANITIZE
  return Reallocate(nullptr, bytes + Text::kPadding);
#else
  constexpr size_t kCacheLine = 64;
  // Slabs double in size, and last as long as the thread.
  static constinit thread_local size_t slab_size = size_t{16} << 10;
  static constinit thread_local char* next = nullptr;
  static constinit thread_local size_t room = 0;
  if (room < bytes) {
    slab_size = std::min(2 * slab_size, 16 * kHugePage);
    // Aligned, so that the commonest blocks do not straddle cache lines.
    void* slab = Reallocate(nullptr, slab_size);
    room = slab_size - Text::kPadding;
    next = static_cast<char*>(std::align(kCacheLine, bytes, slab, room));
  }
  room -= bytes;
  return std::exchange(next, next + bytes);
#endif
}

}  // namespace pwb::awk
