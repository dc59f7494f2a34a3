// A size whose list is empty gets a new block from the front of the present run of free memory.
//
// Left at that, a freed block would serve only its own size for ever. So when the runs are used up,
// the lists are swept: each free block is marked in a map of its slab, and the marks that touch
// become new runs. Taking and giving pay nothing for this. A sweep takes time in proportion to the
// pool, so the next waits until a fixed share of the pool has been carved again.
#include "applets/awk/data/memory.h"

#include <bit>
#include <functional>
#include <span>
#include <vector>

#include "core/base/wide.h"
#include "core/bytes/text.h"

namespace pwb::awk {

#ifdef PWB_SANITIZE

void* BlockPool::Carve(size_t grains) {
  return Reallocate(nullptr, grains * kGrain + Text::kPadding);
}

#else

namespace {

using Grain = std::array<char, BlockPool::kGrain>;
using GrainRun = std::span<Grain>;

// One bit for each grain of a slab.
class GrainMap {
 public:
  explicit GrainMap(size_t grains) : words_(grains / kWordBits + 2) {}

  void Mark(size_t first, size_t count) {
    static_assert(BlockPool::kMostGrains < kWordBits);
    const Wide bits = Wide{(uint64_t{1} << count) - 1} << first % kWordBits;
    words_[first / kWordBits] |= static_cast<uint64_t>(bits);
    words_[first / kWordBits + 1] |= static_cast<uint64_t>(bits >> kWordBits);
  }
  // The first grain from `at` on whose mark is as wanted. It is past the slab if there is none.
  size_t Find(size_t at, bool is_marked) const {
    for (; at / kWordBits < words_.size(); at += kWordBits - at % kWordBits) {
      const uint64_t word = words_[at / kWordBits];
      const uint64_t found = (is_marked ? word : ~word) >> at % kWordBits;
      if (found != 0) return at + static_cast<size_t>(std::countr_zero(found));
    }
    return at;
  }

 private:
  static constexpr size_t kWordBits = 64;

  std::vector<uint64_t> words_;
};

}  // namespace

// They double in size, and last as long as the process.
class BlockPool::Slabs {
 public:
  // It is longer than any block.
  GrainRun NextRun() {
    if (runs_.empty() && kSweptPerCarved * carved_ >= grain_count_) Sweep();
    if (runs_.empty()) AddSlab();
    const GrainRun run = runs_.back();
    runs_.pop_back();
    carved_ += run.size();
    return run;
  }

 private:
  static constexpr size_t kSweptPerCarved = 4;

  static bool StartsBefore(GrainRun a, GrainRun b) { return std::less<>()(a.data(), b.data()); }

  void AddSlab() {
    constexpr size_t kCacheLine = 64;
    slab_size_ = std::min(2 * slab_size_, 16 * kHugePage);
    void* memory = Reallocate(nullptr, slab_size_);
    size_t room = slab_size_ - Text::kPadding;
    // Aligned, so that the commonest blocks do not straddle cache lines.
    std::align(kCacheLine, kGrain, memory, room);
    const GrainRun slab(static_cast<Grain*>(memory), room / kGrain);
    slabs_.insert(std::ranges::upper_bound(slabs_, slab, StartsBefore), slab);
    runs_.push_back(slab);
    grain_count_ += slab.size();
  }

  void Sweep() {
    carved_ = 0;
    std::vector<GrainMap> maps;
    for (const GrainRun slab : slabs_) maps.emplace_back(slab.size());
    for (size_t grains = 1; grains <= kMostGrains; ++grains) {
      for (FreeBlock* block = std::exchange(free_lists[grains], nullptr); block != nullptr;
           block = block->next) {
        const GrainRun run(reinterpret_cast<Grain*>(block), grains);
        const auto slab = std::ranges::upper_bound(slabs_, run, StartsBefore) - 1;
        maps[static_cast<size_t>(slab - slabs_.begin())].Mark(
            static_cast<size_t>(run.data() - slab->data()), grains);
      }
    }
    for (size_t i = 0; i < slabs_.size(); ++i) CollectRuns(slabs_[i], maps[i]);
  }

  void CollectRuns(GrainRun slab, const GrainMap& map) {
    for (size_t begin = map.Find(0, true); begin < slab.size();) {
      const size_t end = map.Find(begin, false);
      if (end - begin > kMostGrains) {
        runs_.push_back(slab.subspan(begin, end - begin));
      } else {
        Give(&slab[begin], end - begin);
      }
      begin = map.Find(end, true);
    }
  }

  std::vector<GrainRun> slabs_;  // By address.
  std::vector<GrainRun> runs_;
  size_t slab_size_ = size_t{16} << 10;
  size_t grain_count_ = 0;
  size_t carved_ = 0;  // Since the last sweep.
};

void* BlockPool::Carve(size_t grains) {
  static constinit GrainRun run;
  if (run.size() < grains) [[unlikely]] {
    static auto* const slabs = new Slabs;
    const GrainRun rest = std::exchange(run, {});
    if (!rest.empty()) Give(rest.data(), rest.size());
    run = slabs->NextRun();
  }
  return std::exchange(run, run.subspan(grains)).data();
}

#endif

}  // namespace pwb::awk
