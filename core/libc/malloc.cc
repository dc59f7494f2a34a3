// Puts our Allocator in the place of musl's, for the C and C++ libraries too. The C functions get
// their names only in the object file, so that no header's declaration need agree with ours.
#include <cstdint>
#include <new>

#include "core/base/allocator.h"
#include "core/base/heap.h"

namespace pwb {
namespace {

constinit Allocator process_allocator;

}  // namespace

Allocator& ProcessAllocator() { return process_allocator; }

void* Malloc(size_t bytes) asm("malloc");
void* Calloc(size_t count, size_t size) asm("calloc");
void* Realloc(void* block, size_t bytes) asm("realloc");
void Free(void* block) asm("free");
size_t MallocUsableSize(void* block) asm("malloc_usable_size");
// musl's other functions for aligned memory call this one.
void* AlignedAlloc(size_t alignment, size_t bytes) asm("aligned_alloc");

void* Malloc(size_t bytes) { return process_allocator.Allocate(bytes); }

void* Calloc(size_t count, size_t size) {
  size_t bytes = 0;
  const bool overflows = __builtin_mul_overflow(count, size, &bytes);
  return process_allocator.AllocateZeroed(overflows ? SIZE_MAX : bytes);
}

void* Realloc(void* block, size_t bytes) { return process_allocator.Reallocate(block, bytes); }

void Free(void* block) { process_allocator.Free(block); }

size_t MallocUsableSize(void* block) { return block != nullptr ? Allocator::UsableSize(block) : 0; }

void* AlignedAlloc(size_t alignment, size_t bytes) {
  return process_allocator.AllocateAligned(alignment, bytes);
}

}  // namespace pwb

// The library's would work, but by a call of the functions above.
void* operator new(size_t bytes) {
  void* const block = pwb::process_allocator.Allocate(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void operator delete(void* block) noexcept { pwb::process_allocator.Free(block); }
void operator delete(void* block, size_t /*bytes*/) noexcept { pwb::process_allocator.Free(block); }
