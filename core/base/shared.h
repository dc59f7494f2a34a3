#pragma once

#include <cstddef>
#include <utility>

#include "core/base/check.h"

namespace pwb {

// A counted reference, or none. Unlike std::shared_ptr it is one word and is not for threads.
template <typename T>
class Shared {
 public:
  Shared() = default;
  Shared(const Shared& other) : box_(other.box_) {
    if (box_ != nullptr) ++box_->owners;
  }
  Shared(Shared&& other) noexcept : box_(std::exchange(other.box_, nullptr)) {}
  Shared& operator=(Shared other) noexcept {
    std::swap(box_, other.box_);
    return *this;
  }
  ~Shared() {
    if (box_ != nullptr && --box_->owners == 0) Destroy(box_);
  }

  static Shared Make(T value) { return Shared(new Box{1, std::move(value)}); }

  explicit operator bool() const { return box_ != nullptr; }
  bool has_other_owners() const { return box().owners > 1; }
  T& operator*() const { return box().value; }
  T* operator->() const { return &box().value; }

 private:
  struct Box {
    size_t owners;
    T value;
  };

  explicit Shared(Box* box) : box_(box) {}
  Box& box() const {
    PWB_CHECK(box_ != nullptr);
    return *box_;
  }
  [[gnu::noinline]] static void Destroy(Box* box) { delete box; }

  Box* box_ = nullptr;
};

}  // namespace pwb
