#pragma once

#include <memory>
#include <string_view>

#include "core/base/hash_map.h"
#include "core/regex/regex.h"

namespace pwb::regex {

// It stays usable after a Cache has dropped it.
using SharedRegex = std::shared_ptr<Regex>;

// Compiled patterns of one syntax, for a language that builds its patterns as it runs.
class Cache {
 public:
  // It bounds memory, for a program that makes a new pattern from every record.
  static constexpr size_t kMostPatterns = 2000;

  explicit Cache(const Syntax& syntax, ReadyFor ready_for = ReadyFor::kAnyText)
      : syntax_(syntax), ready_for_(ready_for) {}

  // Throws as Regex does. The reference lasts until the next call; copy it to keep the regex.
  const SharedRegex& Get(std::string_view pattern);

  size_t size() const { return known_.size(); }

 private:
  Syntax syntax_;
  ReadyFor ready_for_;
  StringMap<SharedRegex> known_;
};

}  // namespace pwb::regex
