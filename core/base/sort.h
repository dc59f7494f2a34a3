// A sort for code that is not hot. Each use of std::sort with a new type or order adds nearly 2 KB
// to the binary, and each use of this one about a tenth of that, since only its comparison and its
// swap are made anew. It is stable, so ties fall alike with every C++ library.
#pragma once

#include <absl/functional/function_ref.h>

#include <functional>
#include <iterator>
#include <utility>

namespace pwb {

// All the calls of `precedes` come before the first of `swap`.
void SortByPlaces(size_t count, absl::FunctionRef<bool(size_t, size_t)> precedes,
                  absl::FunctionRef<void(size_t, size_t)> swap);

// As std::ranges::stable_sort, for a vector or the like.
template <typename Range, typename Order = std::less<>, typename Key = std::identity>
void SortCompactly(Range& range, Order order = {}, Key key = {}) {
  auto* const items = std::data(range);
  SortByPlaces(
      std::size(range),
      [&](size_t a, size_t b) {
        return order(std::invoke(key, items[a]), std::invoke(key, items[b]));
      },
      [items](size_t a, size_t b) { std::swap(items[a], items[b]); });
}

}  // namespace pwb
