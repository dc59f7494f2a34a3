#include "applets/make/run/standing.h"

#include "core/base/check.h"

namespace pwb::make {

void Standing::MoveTo(State state) {
  PWB_CHECK(IsAllowed({state_, state}));
  state_ = state;
}

void Standing::Forget() {
  PWB_CHECK(waiters.empty());
  MoveTo(State::kUnseen);
  *this = Standing();
}

Standing& Standings::Add(const Target& target) {
  // By leaps, since targets are mostly met in the order of their numbers.
  constexpr size_t kLeap = 1024;
  if (target.number >= by_number_.size()) by_number_.resize(target.number + kLeap);
  by_number_[target.number] = &entries_.emplace_back();
  return entries_.back();
}

}  // namespace pwb::make
