// The places are merged in runs that double in length. Then each cycle of the permutation is walked
// once, and every swap puts one item where it belongs.
#include "core/base/sort.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace pwb {

void SortByPlaces(size_t count, absl::FunctionRef<bool(size_t, size_t)> precedes,
                  absl::FunctionRef<void(size_t, size_t)> swap) {
  if (count < 2) return;
  std::vector<size_t> room(2 * count);
  size_t* sources = room.data();  // For each place, where its item is to come from.
  size_t* merged = sources + count;
  std::iota(sources, merged, 0);
  for (size_t run = 1; run < count; run *= 2) {
    for (size_t begin = 0; begin < count; begin += 2 * run) {
      const size_t* const middle = sources + std::min(begin + run, count);
      const size_t* const end = sources + std::min(begin + 2 * run, count);
      std::merge<const size_t*>(sources + begin, middle, middle, end, merged + begin, precedes);
    }
    std::swap(sources, merged);
  }
  for (size_t start = 0; start < count; ++start) {
    size_t place = start;
    while (sources[place] != start) {
      swap(place, sources[place]);
      place = std::exchange(sources[place], place);
    }
    sources[place] = place;
  }
}

}  // namespace pwb
