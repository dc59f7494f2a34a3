// A malloc for one thread. It stands in for musl's, which hands freed memory back to the kernel at
// once and spends much time on guarding itself: some makefiles took four times as long with it.
//
// Memory comes from the kernel in regions, which are cut into chunks. Each chunk starts with its
// size, and a free one also leaves its size in the next one's header, so that a freed chunk can be
// merged with both neighbours. No two free chunks touch. They wait in bins, four to each doubling
// of size, and a map of bits finds the next bin that holds one. When none does, the chunk is cut
// from the front of the newest region's unused rest.
//
// Two kinds of size are treated apart:
// - A small chunk that is freed goes on a quick list for its exact size, and still counts as in
//   use. Those lists are emptied into the bins before the heap grows, so they strand no memory.
// - A large request that nothing can serve gets a mapping of its own, which can grow without being
//   copied. Once such a block has been freed, its size counts as ordinary, since a program that
//   does it again would pay for fresh pages each time.
//
// No choice depends on how much memory is to be had, so a run that fits one limit fits any larger.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace pwb {

// Each method is as the C function is, and gives null for want of memory.
class Allocator {
 public:
  static constexpr size_t kAlignment = 16;

  void* Allocate(size_t bytes) {
    if (bytes > kLargestQuick - kOverhead) return AllocateSlowly(bytes);
    Chunk*& first = quick_[ChunkSizeFor(bytes) / kAlignment];
    Chunk* const chunk = first;
    if (chunk == nullptr) return AllocateSlowly(bytes);
    first = chunk->next;
    return chunk->contents();
  }

  void Free(void* block) {
    if (block == nullptr) return;
    Chunk* const chunk = Chunk::Of(block);
    if (chunk->size() > kLargestQuick) return FreeSlowly(chunk);
    Chunk*& first = quick_[chunk->size() / kAlignment];
    chunk->next = first;
    first = chunk;
  }

  void* AllocateZeroed(size_t bytes);
  // `alignment` is a power of two.
  void* AllocateAligned(size_t alignment, size_t bytes);
  void* Reallocate(void* block, size_t bytes);
  static size_t UsableSize(void* block);

  // Beyond its first half megabyte the heap then grows in huge pages, and holds large blocks too.
  void ExpectLargeHeap() { wants_huge_pages_ = true; }
  // Of all regions. Blocks with mappings of their own do not count.
  size_t heap_size() const { return heap_size_; }

 private:
  struct Chunk {
    enum Flag : uint64_t { kIsFree = 1, kFollowsFree = 2, kIsMapped = 4 };

    static Chunk* Of(void* contents) {
      return reinterpret_cast<Chunk*>(static_cast<char*>(contents) - kHeaderSize);
    }
    void* contents() { return &next; }
    size_t size() const { return static_cast<size_t>(size_and_flags) & ~(kAlignment - 1); }
    void set_size(size_t size) { size_and_flags = size | size_and_flags % kAlignment; }
    bool has(Flag flag) const { return (size_and_flags & flag) != 0; }
    Chunk* After(size_t bytes) {
      return reinterpret_cast<Chunk*>(reinterpret_cast<char*>(this) + bytes);
    }
    Chunk* following() { return After(size()); }
    Chunk* preceding() {
      return reinterpret_cast<Chunk*>(reinterpret_cast<char*>(this) - preceding_size);
    }

    uint64_t preceding_size;  // Only if kFollowsFree; otherwise the end of that chunk's contents.
    uint64_t size_and_flags;
    Chunk* next;  // These two are the start of the contents, while the chunk is in use.
    Chunk* previous;
  };

  static constexpr size_t kHeaderSize = 2 * sizeof(uint64_t);
  static constexpr size_t kOverhead = sizeof(uint64_t);
  static constexpr size_t kLeastChunk = 2 * kAlignment;
  static constexpr size_t kLargestQuick = 1024;
  static constexpr size_t kBinCount = 128;

  static constexpr size_t ChunkSizeFor(size_t bytes) {
    const size_t size = (bytes + kOverhead + kAlignment - 1) & ~(kAlignment - 1);
    return size < kLeastChunk ? kLeastChunk : size;
  }
  static size_t BinOf(size_t size);

  void* AllocateSlowly(size_t bytes);
  void FreeSlowly(Chunk* chunk);
  Chunk* TakeFromHeap(size_t size);
  Chunk* FindFree(size_t size) const;
  bool TryToExtend(Chunk* chunk, size_t size);
  void Trim(Chunk* chunk, size_t size);
  void Release(Chunk* chunk);
  void PutInBin(Chunk* chunk);
  void TakeFromBin(Chunk* chunk);
  void EmptyQuickLists();
  bool AddRegion(size_t least);

  std::array<Chunk*, kLargestQuick / kAlignment + 1> quick_{};
  std::array<Chunk*, kBinCount> bins_{};
  std::array<uint64_t, kBinCount / 64> filled_bins_{};
  Chunk* rest_ = nullptr;  // It counts as in use, and is never smaller than kLeastChunk.
  size_t heap_size_ = 0;
  size_t largest_unmapped_ = 0;  // Of the mappings that have been freed.
  bool wants_huge_pages_ = false;
};

}  // namespace pwb
