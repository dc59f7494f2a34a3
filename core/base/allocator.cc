#include "core/base/allocator.h"

#include <sys/mman.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cstring>
#include <utility>

#include "core/base/heap.h"

namespace pwb {
namespace {

constexpr size_t kLargestRequest = SIZE_MAX / 2;
constexpr size_t kLeastRegion = size_t{256} << 10;
constexpr size_t kLeastHugeRegion = 16 * kHugePage;
// A region adds this share of the heap, which bounds the address space that lies unused.
constexpr size_t kGrowthDivisor = 8;
// A request below the first is never mapped by itself, and one above the second always.
constexpr size_t kLeastMapping = size_t{128} << 10;
constexpr size_t kLargestOrdinary = size_t{32} << 20;
constexpr size_t kPage = 4096;  // The kernel rounds further where pages are larger.

size_t RoundUp(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }

void* MapPages(size_t size) {
  void* const start =
      mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return start != MAP_FAILED ? start : nullptr;
}

void* NoMemory() {
  errno = ENOMEM;
  return nullptr;
}

}  // namespace

size_t Allocator::BinOf(size_t size) {
  const auto doublings = static_cast<size_t>(std::bit_width(size / kLeastChunk)) - 1;
  const size_t quarter = (size >> doublings) / (kLeastChunk / 4) % 4;
  return std::min(4 * doublings + quarter, kBinCount - 1);
}

void Allocator::PutInBin(Chunk* chunk) {
  const size_t bin = BinOf(chunk->size());
  chunk->next = std::exchange(bins_[bin], chunk);
  chunk->previous = nullptr;
  if (chunk->next != nullptr) chunk->next->previous = chunk;
  filled_bins_[bin / 64] |= uint64_t{1} << bin % 64;
  chunk->size_and_flags |= Chunk::kIsFree;
  chunk->following()->preceding_size = chunk->size();
  chunk->following()->size_and_flags |= Chunk::kFollowsFree;
}

void Allocator::TakeFromBin(Chunk* chunk) {
  const size_t bin = BinOf(chunk->size());
  (chunk->previous != nullptr ? chunk->previous->next : bins_[bin]) = chunk->next;
  if (chunk->next != nullptr) chunk->next->previous = chunk->previous;
  if (bins_[bin] == nullptr) filled_bins_[bin / 64] &= ~(uint64_t{1} << bin % 64);
  chunk->size_and_flags &= ~Chunk::kIsFree;
  chunk->following()->size_and_flags &= ~Chunk::kFollowsFree;
}

// In the size's own bin only the first chunk is tried; any chunk of a later bin is large enough.
Allocator::Chunk* Allocator::FindFree(size_t size) const {
  size_t bin = BinOf(size);
  if (bins_[bin] != nullptr && bins_[bin]->size() >= size) return bins_[bin];
  for (++bin; bin < kBinCount; bin = RoundUp(bin + 1, 64)) {
    const uint64_t later = filled_bins_[bin / 64] >> bin % 64;
    if (later != 0) return bins_[bin + static_cast<size_t>(std::countr_zero(later))];
  }
  return nullptr;
}

void Allocator::Release(Chunk* chunk) {
  if (chunk->has(Chunk::kFollowsFree)) {
    const size_t size = chunk->size();
    chunk = chunk->preceding();
    TakeFromBin(chunk);
    chunk->set_size(chunk->size() + size);
  }
  Chunk* const following = chunk->following();
  const bool joins_rest = following == rest_;
  if (joins_rest || following->has(Chunk::kIsFree)) {
    if (!joins_rest) TakeFromBin(following);
    chunk->set_size(chunk->size() + following->size());
  }
  if (joins_rest) {
    rest_ = chunk;
  } else {
    PutInBin(chunk);
  }
}

// Frees what a chunk has beyond `size`, if that is enough for another.
void Allocator::Trim(Chunk* chunk, size_t size) {
  const size_t spare = chunk->size() - size;
  if (spare < kLeastChunk) return;
  chunk->set_size(size);
  chunk->following()->size_and_flags = spare;
  Release(chunk->following());
}

Allocator::Chunk* Allocator::TakeFromHeap(size_t size) {
  if (Chunk* const chunk = FindFree(size)) {
    TakeFromBin(chunk);
    Trim(chunk, size);
    return chunk;
  }
  if (rest_ == nullptr || rest_->size() < size + kLeastChunk) return nullptr;
  Chunk* const chunk = std::exchange(rest_, rest_->After(size));
  rest_->size_and_flags = chunk->size() - size;
  chunk->set_size(size);
  return chunk;
}

void Allocator::EmptyQuickLists() {
  for (Chunk*& first : quick_) {
    while (first != nullptr) Release(std::exchange(first, first->next));
  }
}

// A region ends with a header of size 0, which counts as in use.
bool Allocator::AddRegion(size_t least) {
  const bool is_huge = wants_huge_pages_ && heap_size_ + least >= kHugePage / 4;
  const size_t wanted = std::max({least + kLeastChunk + kHeaderSize, heap_size_ / kGrowthDivisor,
                                  is_huge ? kLeastHugeRegion : kLeastRegion});
  const size_t size = RoundUp(wanted, is_huge ? kHugePage : kPage);
  auto* const region = static_cast<Chunk*>(MapPages(size));
  if (region == nullptr) return false;
  if (is_huge) madvise(region, size, MADV_HUGEPAGE);
  heap_size_ += size;
  region->size_and_flags = size - kHeaderSize;
  if (Chunk* const old_rest = std::exchange(rest_, region)) Release(old_rest);
  return true;
}

void* Allocator::AllocateSlowly(size_t bytes) {
  if (bytes > kLargestRequest) return NoMemory();
  const size_t size = ChunkSizeFor(bytes);
  if (Chunk* const chunk = TakeFromHeap(size)) return chunk->contents();
  EmptyQuickLists();
  if (Chunk* const chunk = TakeFromHeap(size)) return chunk->contents();
  if (size < kLeastMapping || size <= (wants_huge_pages_ ? kLargestOrdinary : largest_unmapped_))
    return AddRegion(size) ? TakeFromHeap(size)->contents() : nullptr;

  const size_t mapped_size = RoundUp(bytes + kHeaderSize, kPage);
  auto* const chunk = static_cast<Chunk*>(MapPages(mapped_size));
  if (chunk == nullptr) return nullptr;
  if (wants_huge_pages_) madvise(chunk, mapped_size, MADV_HUGEPAGE);
  chunk->size_and_flags = mapped_size | Chunk::kIsMapped;
  return chunk->contents();
}

void Allocator::FreeSlowly(Chunk* chunk) {
  if (!chunk->has(Chunk::kIsMapped)) return Release(chunk);
  if (chunk->size() <= kLargestOrdinary)
    largest_unmapped_ = std::max(largest_unmapped_, chunk->size());
  munmap(chunk, chunk->size());
}

size_t Allocator::UsableSize(void* block) {
  const Chunk* const chunk = Chunk::Of(block);
  return chunk->size() - (chunk->has(Chunk::kIsMapped) ? kHeaderSize : kOverhead);
}

void* Allocator::AllocateZeroed(size_t bytes) {
  void* const block = Allocate(bytes);
  if (block != nullptr && !Chunk::Of(block)->has(Chunk::kIsMapped)) std::memset(block, 0, bytes);
  return block;
}

// Takes a chunk with room to spare, and frees its two ends.
void* Allocator::AllocateAligned(size_t alignment, size_t bytes) {
  if (alignment <= kAlignment) return Allocate(bytes);
  if (alignment > kLargestRequest / 2 || bytes > kLargestRequest / 2) return NoMemory();
  const size_t room = ChunkSizeFor(bytes) + alignment + kLeastChunk;
  Chunk* lead = TakeFromHeap(room);
  if (lead == nullptr) EmptyQuickLists();
  if (lead == nullptr) lead = TakeFromHeap(room);
  if (lead == nullptr && AddRegion(room)) lead = TakeFromHeap(room);
  if (lead == nullptr) return nullptr;
  const auto address = reinterpret_cast<uintptr_t>(lead->contents());
  const size_t lead_size = RoundUp(address + kLeastChunk, alignment) - address;
  Chunk* const chunk = lead->After(lead_size);
  chunk->size_and_flags = lead->size() - lead_size;
  lead->set_size(lead_size);
  Release(lead);
  Trim(chunk, ChunkSizeFor(bytes));
  return chunk->contents();
}

// By taking in the free memory that follows it.
bool Allocator::TryToExtend(Chunk* chunk, size_t size) {
  if (size <= chunk->size()) return true;
  Chunk* const following = chunk->following();
  const size_t joined = chunk->size() + following->size();
  if (following == rest_ && joined >= size + kLeastChunk) {
    chunk->set_size(size);
    rest_ = chunk->following();
    rest_->size_and_flags = joined - size;
    return true;
  }
  if (!following->has(Chunk::kIsFree) || joined < size) return false;
  TakeFromBin(following);
  chunk->set_size(joined);
  return true;
}

void* Allocator::Reallocate(void* block, size_t bytes) {
  if (block == nullptr) return Allocate(bytes);
  if (bytes > kLargestRequest) return NoMemory();
  Chunk* chunk = Chunk::Of(block);
  if (chunk->has(Chunk::kIsMapped)) {
    const size_t size = RoundUp(bytes + kHeaderSize, kPage);
    void* const moved = mremap(chunk, chunk->size(), size, MREMAP_MAYMOVE);
    if (moved == MAP_FAILED) return nullptr;
    chunk = static_cast<Chunk*>(moved);
    chunk->set_size(size);
    return chunk->contents();
  }
  if (TryToExtend(chunk, ChunkSizeFor(bytes))) {
    Trim(chunk, ChunkSizeFor(bytes));
    return block;
  }
  void* const moved = Allocate(bytes);
  if (moved == nullptr) return nullptr;
  std::memcpy(moved, block, UsableSize(block));
  Free(block);
  return moved;
}

}  // namespace pwb
