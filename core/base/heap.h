// The allocator's part in speed. These and allocator.h ask the kernel about memory, and make the
// only system calls outside core/os.
#pragma once

#include <cstddef>
#include <optional>

namespace pwb {

class Allocator;

// The one behind malloc, in a build on musl.
Allocator& ProcessAllocator();

// The lower of `ulimit -v` and `ulimit -d`. Under them, reserving memory costs as much as using it.
std::optional<size_t> MemoryLimit();

// For a program that may build a large structure out of small objects. Beyond its first megabyte
// or two, the heap then grows in huge pages where the system has them: one page fault in place of
// 512, which under a hypervisor can be a quarter of the running time. Only the pages used take
// memory. Call it once, early; under a MemoryLimit it does nothing.
void ExpectLargeHeap();

inline constexpr size_t kHugePage = size_t{2} << 20;

// realloc, which also asks for huge pages under a large block: faults dominate filling one. Throws
// std::bad_alloc.
void* Reallocate(void* block, size_t bytes);

}  // namespace pwb
