#include "applets/make/run/job_queue.h"

#include <algorithm>

#include "applets/make/run/hindsight.h"
#include "core/base/check.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

bool GoesLater(const QueuedJob& a, const QueuedJob& b) {
  return a.chain != b.chain ? a.chain < b.chain : a.arrival > b.arrival;
}

}  // namespace

std::optional<int64_t> Durations::Of(const Target& target) {
  const JobRecord* const record = journal_.EntryOf(target.path).Find(KeyOf(target));
  return record != nullptr && record->milliseconds ? record->milliseconds : Average();
}

std::optional<int64_t> Durations::Average() {
  if (std::exchange(has_looked_, true)) return average_;
  int64_t total = 0;
  int64_t count = 0;
  for (const Entry& entry : journal_.records().entries()) {
    for (const JobRecord& job : entry.jobs) {
      total += job.milliseconds.value_or(0);
      count += job.milliseconds ? 1 : 0;
    }
  }
  if (count > 0) average_ = total / count;
  return average_;
}

void JobQueue::Add(Target& target, std::string explanation) {
  jobs_.push_back({&target, std::move(explanation), arrivals_++});
}

QueuedJob JobQueue::Take() {
  PWB_CHECK(!empty());
  while (ranked_ < jobs_.size()) {
    jobs_[ranked_].chain = ChainFrom(*jobs_[ranked_].target);
    ++ranked_;
    std::push_heap(jobs_.begin(), jobs_.begin() + static_cast<ptrdiff_t>(ranked_), GoesLater);
  }
  std::pop_heap(jobs_.begin(), jobs_.end(), GoesLater);
  QueuedJob first = std::move(jobs_.back());
  jobs_.pop_back();
  --ranked_;
  return first;
}

// The 0 that is entered first ends any cycle.
int64_t JobQueue::ChainFrom(const Target& target) {
  if (const auto [known, is_new] = chains_.try_emplace(&target, 0); !is_new) return known->second;
  CheckStack("prerequisites");
  int64_t chain = LongestChainAfter(target);
  for (const Target* const peer : target.Peers()) chain = std::max(chain, LongestChainAfter(*peer));
  if (target.recipe != nullptr) chain += durations_.Of(target).value_or(0);
  return chains_[&target] = chain;
}

int64_t JobQueue::LongestChainAfter(const Target& target) {
  int64_t longest = 0;
  for (const Target* const waiter : standings_[target].waiters)
    longest = std::max(longest, ChainFrom(*waiter));
  return longest;
}

}  // namespace pwb::make
