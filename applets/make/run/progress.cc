#include "applets/make/run/progress.h"

#include "core/base/check.h"

namespace pwb::make {

void Progress::MoveTo(State state) {
  PWB_CHECK(IsAllowed({state_, state}));
  state_ = state;
}

void Progress::Forget() {
  PWB_CHECK(waiters.empty());
  MoveTo(State::kUnseen);
  *this = Progress();
}

Progress& ProgressTable::Add(const Target& target) {
  // By leaps, since targets are mostly met in the order of their numbers.
  if (target.number >= by_number_.size()) by_number_.resize(2 * size_t{target.number} + 1);
  by_number_[target.number] = &entries_.emplace_back();
  return entries_.back();
}

}  // namespace pwb::make
