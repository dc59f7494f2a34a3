#pragma once

#include <ctime>
#include <string>

#include "applets/csh/shell.h"

namespace pwb::csh {

// Watches the files that `$mail` names. A leading number there is the seconds between checks.
class MailWatch {
 public:
  // Lines about mail that has come since the last check, if another check is due.
  std::string TakeNews(const Shell& shell);

 private:
  time_t last_check_ = std::time(nullptr);
};

}  // namespace pwb::csh
