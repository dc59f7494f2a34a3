// Abseil's hash containers. Include this header rather than Abseil's own.
#pragma once

#include <string>
#include <string_view>

// Abseil includes <iostream> without using it, and before GCC 13 that alone links and initialises
// every stream and locale: 600 KB and a slower start. Its include guard is borrowed to prevent it.
#pragma push_macro("_GLIBCXX_IOSTREAM")
#undef _GLIBCXX_IOSTREAM
#define _GLIBCXX_IOSTREAM 1  // NOLINT(bugprone-reserved-identifier, readability-identifier-naming)
#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#pragma pop_macro("_GLIBCXX_IOSTREAM")

namespace pwb {

// Lets std::string_view look up std::string keys, also where Abseil has a view type of its own.
struct StringHash {
  using is_transparent = void;
  size_t operator()(std::string_view text) const {
    return absl::Hash<absl::string_view>()({text.data(), text.size()});
  }
};

template <typename Value>
using StringMap = absl::flat_hash_map<std::string, Value, StringHash, std::equal_to<>>;
using StringSet = absl::flat_hash_set<std::string, StringHash, std::equal_to<>>;

}  // namespace pwb
