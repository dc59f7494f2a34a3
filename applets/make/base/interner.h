#pragma once

#include <cstdint>
#include <deque>
#include <memory_resource>
#include <string_view>

#include "core/base/hash_map.h"

namespace pwb::make {

// One object for each name, so that names compare as pointers. Objects never move, and are
// visited in the order of their creation. T is an aggregate whose first member is its name, which
// only Rename may change. If it has a member `number`, that is set to its place in this order.
template <typename T>
class Interner {
 public:
  T* Find(std::string_view name) const {
    const auto found = index_.find(name);
    return found != index_.end() ? *found : FindRenamed(name);
  }

  T& Intern(std::string_view name) {
    if (T* const renamed = FindRenamed(name)) return *renamed;
    const auto add = [&](const auto& construct) { construct(&AddUnlisted(Keep(name))); };
    return **index_.lazy_emplace(name, add);
  }

  // It is still found by its old name, and only by that. `name` must outlive it.
  void Rename(T& object, std::string_view name) {
    if (const auto listed = index_.find(object.name);
        listed != index_.end() && *listed == &object) {
      index_.erase(listed);
      renamed_[object.name] = &object;
    }
    object.name = name;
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
  // The index holds only pointers: with the names beside them it would be three times the size.
  struct ByName {
    using is_transparent = void;
    static std::string_view NameOf(const T* object) { return object->name; }
    static std::string_view NameOf(std::string_view name) { return name; }

    size_t operator()(const auto& key) const { return StringHash()(NameOf(key)); }
    bool operator()(const auto& a, const auto& b) const { return NameOf(a) == NameOf(b); }
  };

  T* FindRenamed(std::string_view name) const {
    if (renamed_.empty()) return nullptr;
    const auto found = renamed_.find(name);
    return found != renamed_.end() ? found->second : nullptr;
  }

  std::pmr::monotonic_buffer_resource text_{std::pmr::new_delete_resource()};
  std::deque<T> objects_;
  uint32_t count_ = 0;
  absl::flat_hash_set<T*, ByName, ByName> index_;
  StringMap<T*> renamed_;
};

}  // namespace pwb::make
