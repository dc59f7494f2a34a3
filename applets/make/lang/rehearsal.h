// An expansion that has no effects, by which a recipe is compared with the one that last ran.
//
// $(shell), $(file) and $(eval) are not run. Each is noted with its expanded arguments, so that a
// change in those is still seen, and a word stands for what it would have given. Where such a word
// would decide a condition, every branch is expanded. Messages are dropped.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::make {

class Expander;
class Variables;

class Rehearsal {
 public:
  static constexpr std::string_view kUnknownResult = "$(...)";

  struct Mark {
    size_t count;
    size_t size;
  };

  void PassOver(std::string_view function, std::span<const std::string_view> arguments) {
    // A loop that counts by $(eval), or waits for $(shell) to say stop, has no end here.
    constexpr size_t kMostCalls = 10'000;
    if (count_ == kMostCalls) throw Error(ErrorKind::kLimit, "the rehearsal has no end");
    ++count_;
    Append(calls_, "$(", function, ' ', Join(arguments, ","), ")\n");
  }

  Mark mark() const { return {count_, calls_.size()}; }
  void GoBackTo(Mark mark) {
    count_ = mark.count;
    calls_.resize(mark.size);
  }

  size_t count() const { return count_; }
  const std::string& calls() const { return calls_; }

 private:
  size_t count_ = 0;
  std::string calls_;
};

// For the variables that say how make was run, such as MAKEFLAGS.
void SetStandInsForRun(Variables& variables);
// The stand-in for a simple variable that is about to get the value of `text`. None unless that
// names MAKEFLAGS or MFLAGS, and a rehearsal can work out all of it.
std::optional<std::string> StandInForCopyOfFlags(Expander& expander, std::string_view text);

}  // namespace pwb::make
