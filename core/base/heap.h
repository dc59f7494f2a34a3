#pragma once

namespace pwb {

// For a program that may build a large structure out of small objects. Beyond its first megabyte
// or two, the heap then grows in huge pages where the system has them: one page fault in place of
// 512, which under a hypervisor can be a quarter of the running time. Only the pages used take
// memory. Call it once, early; where the address space is not to be had, it does nothing.
void ExpectLargeHeap();

}  // namespace pwb
