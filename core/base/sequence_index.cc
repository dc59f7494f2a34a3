#include "core/base/sequence_index.h"

#include <algorithm>
#include <functional>

namespace pwb {

uint32_t& SequenceIndex::SlotFor(std::span<const uint32_t> sequence) {
  uint64_t hash = sequence.size();
  for (const uint32_t item : sequence) hash = (hash ^ (hash >> 29) ^ item) * 0x9E3779B97F4A7C15;
  for (size_t at = hash >> 32;; ++at) {
    uint32_t& slot = slots_[at & (slots_.size() - 1)];
    // Most sequences are too short to be worth the call of memcmp that a plain `equal` makes.
    if (slot == 0 || std::ranges::equal((*this)[slot - 1], sequence, std::equal_to<>()))
      return slot;
  }
}

std::pair<uint32_t, bool> SequenceIndex::Insert(std::span<const uint32_t> sequence) {
  if (2 * size_t{size()} >= slots_.size()) {
    slots_.assign(std::max<size_t>(16, 2 * slots_.size()), 0);
    for (uint32_t number = 0; number < size(); ++number) SlotFor((*this)[number]) = number + 1;
  }
  uint32_t& slot = SlotFor(sequence);
  if (slot != 0) return {slot - 1, false};
  items_.insert(items_.end(), sequence.begin(), sequence.end());
  starts_.push_back(static_cast<uint32_t>(items_.size()));
  slot = size();
  return {slot - 1, true};
}

void SequenceIndex::Clear() {
  items_.clear();
  starts_.resize(1);
  slots_.clear();
}

}  // namespace pwb
