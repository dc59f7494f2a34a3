#include "core/regex/cache.h"

namespace pwb::regex {

const SharedRegex& Cache::Get(std::string_view pattern) {
  if (const auto found = known_.find(pattern); found != known_.end()) return found->second;
  SharedRegex compiled = std::make_shared<Regex>(pattern, syntax_, ready_for_);
  if (WasSeenBefore(pattern)) {
    AdmitRegular(pattern);
  } else {
    AdmitNewcomer(pattern);
  }
  return known_.try_emplace(std::string(pattern), std::move(compiled)).first->second;
}

bool Cache::WasSeenBefore(std::string_view pattern) {
  if (seen_.size() >= 8 * kMostRegulars) seen_.clear();
  return !seen_.insert(StringHash()(pattern)).second;
}

void Cache::AdmitNewcomer(std::string_view pattern) {
  const size_t place = newcomer_count_++ % kMostNewcomers;
  if (place == newcomers_.size()) {
    newcomers_.emplace_back(pattern);
    return;
  }
  known_.erase(newcomers_[place]);
  newcomers_[place] = pattern;
}

// Dropping any one, rather than the oldest, still serves a cycle through slightly too many.
void Cache::AdmitRegular(std::string_view pattern) {
  if (regulars_.size() < kMostRegulars) {
    regulars_.emplace_back(pattern);
    return;
  }
  std::string& victim = regulars_[StringHash()(pattern) % kMostRegulars];
  known_.erase(victim);
  victim = pattern;
}

}  // namespace pwb::regex
