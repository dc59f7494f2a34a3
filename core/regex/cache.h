// Compiled patterns of one syntax, for a language that builds its patterns as it runs.
//
// A program may make a new pattern from every record and never use it again, or go round a list of
// hundreds. So a new pattern is kept only until a few dozen more have come. One that is asked for
// again after that has shown its worth, and stays.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/hash_map.h"
#include "core/regex/regex.h"

namespace pwb::regex {

// It stays usable after a Cache has dropped it.
using SharedRegex = std::shared_ptr<Regex>;

class Cache {
 public:
  // These bound memory. A pattern takes from 3 KB, and about 15 KB with a Unicode class.
  static constexpr size_t kMostNewcomers = 64;
  static constexpr size_t kMostRegulars = 2000;

  explicit Cache(const Syntax& syntax, ReadyFor ready_for = ReadyFor::kAnyText)
      : syntax_(syntax), ready_for_(ready_for) {}

  // Throws as Regex does. The reference lasts until the next call; copy it to keep the regex.
  const SharedRegex& Get(std::string_view pattern);

  size_t size() const { return known_.size(); }

 private:
  bool WasSeenBefore(std::string_view pattern);
  void AdmitNewcomer(std::string_view pattern);
  void AdmitRegular(std::string_view pattern);

  Syntax syntax_;
  ReadyFor ready_for_;
  StringMap<SharedRegex> known_;
  std::vector<std::string> newcomers_;  // A ring, whose oldest is at `newcomer_count_`.
  size_t newcomer_count_ = 0;
  std::vector<std::string> regulars_;
  absl::flat_hash_set<size_t> seen_;  // The hashes of the patterns that came lately.
};

}  // namespace pwb::regex
