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

// Replaces the block in one of four ways. False if that way has broken its own promise.
bool Renew(Allocator& allocator, Held& held, size_t size, std::mt19937& random) {
  const Held old = held;
  const size_t way = random() % 4;
  const size_t alignment = way == 3 ? size_t{32} << random() % 8 : Allocator::kAlignment;
  if (way != 0) allocator.Free(old.start);
  void* block = nullptr;
  switch (way) {
    case 0: block = allocator.Reallocate(old.start, size); break;
    case 1: block = allocator.Allocate(size); break;
    case 2: block = allocator.AllocateZeroed(size); break;
    default: block = allocator.AllocateAligned(alignment, size);
  }
  held = {static_cast<char*>(block), Allocator::UsableSize(block), static_cast<char>(random())};
  if (way == 0 && !IsFilled(held.start, std::min(size, old.size), old.filling)) return false;
  if (way == 2 && !IsFilled(held.start, size, 0)) return false;
  return held.size >= size && reinterpret_cast<uintptr_t>(block) % alignment == 0;
}

TEST_CASE("blocks are aligned, and keep their contents whatever happens around them") {
  Allocator allocator;
  std::mt19937 random(7);
  std::vector<Held> blocks(300);
  int faults = 0;
  for (int round = 0; round < 30000; ++round) {
    Held& held = blocks[random() % blocks.size()];
    if (!IsFilled(held.start, held.size, held.filling)) ++faults;
    if (!Renew(allocator, held, RandomSize(random), random)) ++faults;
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
