#include "applets/make/base/pattern_index.h"

#include <algorithm>

#include "core/base/concat.h"

namespace pwb::make {

void PatternIndex::Add(const Pattern& pattern, uint32_t id) {
  const Shape shape{pattern.prefix.size(), pattern.suffix.size(),
                    pattern.suffix.empty() ? '\0' : pattern.suffix.back()};
  if (std::ranges::find(shapes_, shape) == shapes_.end()) shapes_.push_back(shape);
  ids_[Concat(pattern.prefix, '\0', pattern.suffix)].push_back(id);
}

void PatternIndex::Find(std::string_view name, std::vector<uint32_t>& ids) const {
  for (const Shape& shape : shapes_) {
    if (name.size() < shape.prefix_size + shape.suffix_size) continue;
    if (shape.suffix_size > 0 && name.back() != shape.last) continue;
    key_.assign(name.substr(0, shape.prefix_size)).push_back('\0');
    key_.append(name.substr(name.size() - shape.suffix_size));
    const auto found = ids_.find(key_);
    if (found != ids_.end()) ids.insert(ids.end(), found->second.begin(), found->second.end());
  }
}

}  // namespace pwb::make
