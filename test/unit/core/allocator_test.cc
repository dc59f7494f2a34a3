#include "core/base/allocator.h"

#include <algorithm>
#include <cstring>
#include <random>
#include <vector>

#include "test/unit/catch.h"

namespace pwb {
namespace {

struct Held {
  char* start = nullptr;
  size_t size = 0;
  char filling = 0;
};

bool IsFilled(const char* start, size_t size, char filling) {
  return size == 0 || (start[0] == filling && std::memcmp(start, start + 1, size - 1) == 0);
}

// Mostly small, and now and then large enough to be mapped.
size_t RandomSize(std::mt19937& random) {
  return random() % (size_t{2} << random() % (random() % 64 == 0 ? 19 : 12));
}

TEST_CASE("blocks are aligned, and keep their contents whatever happens around them") {
  Allocator allocator;
  std::mt19937 random(7);
  std::vector<Held> blocks(300);
  int faults = 0;
  for (int round = 0; round < 30000; ++round) {
    Held& held = blocks[random() % blocks.size()];
    faults += IsFilled(held.start, held.size, held.filling) ? 0 : 1;
    const size_t size = RandomSize(random);
    const size_t way = random() % 4;
    const size_t alignment = way == 3 ? size_t{32} << random() % 8 : Allocator::kAlignment;
    if (way != 0) allocator.Free(held.start);
    void* block = nullptr;
    if (way == 0) block = allocator.Reallocate(held.start, size);
    if (way == 1) block = allocator.Allocate(size);
    if (way == 2) block = allocator.AllocateZeroed(size);
    if (way == 3) block = allocator.AllocateAligned(alignment, size);
    char* const start = static_cast<char*>(block);
    if (way == 0) faults += IsFilled(start, std::min(size, held.size), held.filling) ? 0 : 1;
    if (way == 2) faults += IsFilled(start, size, 0) ? 0 : 1;
    faults += reinterpret_cast<uintptr_t>(start) % alignment == 0 ? 0 : 1;
    held = {start, Allocator::UsableSize(block), static_cast<char>(round)};
    faults += held.size >= size ? 0 : 1;
    std::memset(held.start, held.filling, held.size);
  }
  CHECK(faults == 0);
  CHECK(allocator.heap_size() < size_t{4} << 20);
}

TEST_CASE("memory that was freed in small blocks serves larger ones") {
  Allocator allocator;
  constexpr size_t kTotal = size_t{2} << 20;
  for (size_t size = 24; size < 20000; size = size * 3 / 2) {
    std::vector<void*> blocks(kTotal / size);
    for (void*& block : blocks) block = allocator.Allocate(size);
    for (void* const block : blocks) allocator.Free(block);
  }
  CHECK(allocator.heap_size() < 2 * kTotal);
}

TEST_CASE("a large size that comes again is not mapped again") {
  Allocator allocator;
  constexpr size_t kLarge = size_t{1} << 20;
  allocator.Free(allocator.Allocate(kLarge));
  CHECK(allocator.heap_size() == 0);
  void* const second = allocator.Allocate(kLarge);
  allocator.Free(second);
  CHECK(allocator.heap_size() > kLarge);
  CHECK(allocator.Allocate(kLarge) == second);
}

TEST_CASE("a heap that is expected to be large holds large blocks from the start") {
  Allocator allocator;
  allocator.ExpectLargeHeap();
  allocator.Free(allocator.Allocate(8));
  CHECK(allocator.heap_size() < size_t{1} << 20);
  allocator.Free(allocator.Allocate(size_t{1} << 20));
  CHECK(allocator.heap_size() > size_t{1} << 20);
}

TEST_CASE("a request that cannot be met gives null, and loses nothing") {
  Allocator allocator;
  void* const block = allocator.Allocate(8);
  std::memcpy(block, "intact", 7);
  CHECK(allocator.Allocate(SIZE_MAX) == nullptr);
  CHECK(allocator.AllocateZeroed(SIZE_MAX - 20) == nullptr);
  CHECK(allocator.AllocateAligned(64, SIZE_MAX - 20) == nullptr);
  CHECK(allocator.Reallocate(block, SIZE_MAX - 20) == nullptr);
  CHECK(std::strcmp(static_cast<char*>(block), "intact") == 0);
}

}  // namespace
}  // namespace pwb
