#include "applets/awk/data/memory.h"

#include "core/bytes/text.h"

namespace pwb::awk {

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
