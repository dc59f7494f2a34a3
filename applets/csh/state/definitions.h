// Named lists of words: the aliases, and the rules of `complete`.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/hash_map.h"

namespace pwb::csh {

class Definitions {
 public:
  using Words = std::vector<std::string>;

  bool empty() const { return table_.empty(); }
  const Words* Find(std::string_view name) const;
  std::vector<std::string> SortedNames() const;
  // Changes whenever a definition does.
  uint64_t version() const { return version_; }

  void Define(std::string_view name, Words words);
  void RemoveMatching(std::string_view pattern);

 private:
  StringMap<Words> table_;
  uint64_t version_ = 0;
};

}  // namespace pwb::csh
