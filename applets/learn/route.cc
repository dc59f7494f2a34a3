#include "applets/learn/route.h"

#include <algorithm>
#include <cstdlib>

namespace pwb::learn {

// The rating is steady when four answers in five are right. A lesson's changes are summed before
// they are clamped, so that a pass on the second try gains nothing even at speed 0.
void Route::Rate(Outcome outcome) {
  constexpr int kCostOfFailure = 4;
  const int change = (outcome.passed ? 1 : 0) - kCostOfFailure * outcome.failures;
  speed_ = std::clamp(speed_ + change, 0, kTopSpeed);
}

std::optional<std::string> Route::Leave(const std::string& name, const Lesson& lesson,
                                        bool passed) {
  given_.insert(name);
  if (!passed) {
    if (std::optional<std::string> alternative = BackUp()) return alternative;
  }
  forks_.push_back({lesson.file, lesson.successors});
  return Choose(forks_.back());
}

// The first of the untried successors whose speed is nearest the student's.
std::optional<std::string> Route::Choose(const Fork& fork) const {
  const auto distance = [this](const Successor& successor) {
    return std::abs(successor.speed.value_or(speed_) - speed_);
  };
  const Successor* best = nullptr;
  for (const Successor& successor : fork.successors) {
    if (given_.contains(successor.name)) continue;
    if (best == nullptr || distance(successor) < distance(*best)) best = &successor;
  }
  if (best == nullptr) return std::nullopt;
  course_.Require(*best, fork.file);
  return best->name;
}

std::optional<std::string> Route::BackUp() {
  for (; !forks_.empty(); forks_.pop_back()) {
    if (std::optional<std::string> alternative = Choose(forks_.back())) return alternative;
  }
  return std::nullopt;
}

}  // namespace pwb::learn
