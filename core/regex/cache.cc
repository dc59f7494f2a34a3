#include "core/regex/cache.h"

namespace pwb::regex {

const SharedRegex& Cache::Get(std::string_view pattern) {
  if (const auto found = known_.find(pattern); found != known_.end()) return found->second;
  SharedRegex compiled = std::make_shared<Regex>(pattern, syntax_, ready_for_);
  // Dropping any one, rather than the oldest, still serves a cycle through slightly too many.
  if (known_.size() >= kMostPatterns) known_.erase(known_.begin());
  return known_.try_emplace(std::string(pattern), std::move(compiled)).first->second;
}

}  // namespace pwb::regex
