// Puts our Allocator in the place of musl's, for the C and C++ libraries too.
#include <malloc.h>

#include <cerrno>
#include <cstdlib>
#include <new>

#include "core/base/allocator.h"
#include "core/base/heap.h"

namespace {

constinit pwb::Allocator allocator;

}  // namespace

pwb::Allocator& pwb::ProcessAllocator() { return allocator; }

extern "C" {

void* malloc(size_t bytes) { return allocator.Allocate(bytes); }
void free(void* block) { allocator.Free(block); }
void* realloc(void* block, size_t bytes) { return allocator.Reallocate(block, bytes); }
size_t malloc_usable_size(void* block) {
  return block != nullptr ? pwb::Allocator::UsableSize(block) : 0;
}

void* calloc(size_t count, size_t size) {
  size_t bytes = 0;
  return allocator.AllocateZeroed(__builtin_mul_overflow(count, size, &bytes) ? SIZE_MAX : bytes);
}

// musl's other functions for aligned memory call this one.
void* aligned_alloc(size_t alignment, size_t bytes) {
  return allocator.AllocateAligned(alignment, bytes);
}

}  // extern "C"

// The library's would work, but by a call of the functions above.
void* operator new(size_t bytes) {
  void* const block = allocator.Allocate(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void operator delete(void* block) noexcept { allocator.Free(block); }
void operator delete(void* block, size_t /*bytes*/) noexcept { allocator.Free(block); }
