#pragma once

#include <cstdint>
#include <string>

#include "applets/csh/run/shell.h"
#include "core/os/clock.h"

namespace pwb::csh {

// Watches the files that `$mail` names. A leading number there is the seconds between checks.
class MailWatch {
 public:
  // Lines about mail that has come since the last check, if another check is due.
  std::string TakeNews(const Shell& shell);

 private:
  static constexpr int64_t kNanosecondsPerSecond = 1'000'000'000;

  int64_t last_check_ = WallSeconds();
  int64_t newest_seen_ = last_check_ * kNanosecondsPerSecond - 1;  // The latest change of a file.
};

}  // namespace pwb::csh
