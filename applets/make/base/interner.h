#pragma once

#include <cstdint>
#include <deque>
#include <memory_resource>
#include <string_view>

#include "core/base/hash_map.h"

namespace pwb::make {

// One object for each name, so that names compare as pointers. Objects never move, and are
// visited in the order of their creation. T is an aggregate whose first member is its name. If it
// has a member `number`, that is set to its place in this order.
template <typename T>
class Interner {
 public:
  T* Find(std::string_view name) const {
    const auto found = index_.find(name);
    return found != index_.end() ? found->second : nullptr;
  }

  T& Intern(std::string_view name) {
    const auto add = [&](const auto& construct) {
      T& object = AddUnlisted(Keep(name));
      construct(object.name, &object);
    };
    return *index_.lazy_emplace(name, add)->second;
  }

  void Reserve(size_t count) { index_.reserve(count); }

  // An object that Find does not know. `name` must outlive it.
  T& AddUnlisted(std::string_view name) {
    T& object = objects_.emplace_back(T{name});
    if constexpr (requires { object.number; }) object.number = count_++;
    return object;
  }

  // A copy of `text` that lives as long as the objects, and is followed by a NUL.
  std::string_view Keep(std::string_view text) {
    auto* const copy = static_cast<char*>(text_.allocate(text.size() + 1, 1));
    copy[text.copy(copy, text.size())] = '\0';
    return {copy, text.size()};
  }

  std::deque<T>& all() { return objects_; }
  const std::deque<T>& all() const { return objects_; }

 private:
  std::pmr::monotonic_buffer_resource text_{std::pmr::new_delete_resource()};
  std::deque<T> objects_;
  uint32_t count_ = 0;
  absl::flat_hash_map<std::string_view, T*, StringHash, std::equal_to<>> index_;
};

}  // namespace pwb::make
