#include "applets/csh/state/definitions.h"

#include <algorithm>

#include "applets/csh/base/pattern.h"
#include "core/base/sort.h"

namespace pwb::csh {

const Definitions::Words* Definitions::Find(std::string_view name) const {
  const auto found = table_.find(name);
  return found == table_.end() ? nullptr : &found->second;
}

std::vector<std::string> Definitions::SortedNames() const {
  std::vector<std::string> names;
  for (const auto& [name, words] : table_) names.push_back(name);
  SortCompactly(names);
  return names;
}

void Definitions::Define(std::string_view name, Words words) {
  Words& place = table_[std::string(name)];
  if (place != words) ++version_;
  place = std::move(words);
}

void Definitions::RemoveMatching(std::string_view pattern) {
  if (!IsPattern(pattern)) {
    version_ += table_.erase(pattern);
    return;
  }
  for (const std::string& name : SortedNames()) {
    if (Matches(pattern, name, true)) version_ += table_.erase(name);
  }
}

}  // namespace pwb::csh
