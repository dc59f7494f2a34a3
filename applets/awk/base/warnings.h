#pragma once

#include <string>
#include <utility>

#include "applets/awk/base/settings.h"
#include "core/base/error.h"
#include "core/lang/diagnostics.h"

namespace pwb::awk {

// Where the findings of --lint go.
class Warnings {
 public:
  Warnings(const Settings& settings, Diagnostics& diagnostics)
      : is_fatal_(settings.lint == Lint::kFatal), diagnostics_(diagnostics) {}

  // Throws under --lint=fatal.
  void Give(Position position, std::string message) const {
    if (is_fatal_) throw Error(std::move(position), std::move(message));
    diagnostics_.Warn(position, message);
  }

 private:
  bool is_fatal_;
  Diagnostics& diagnostics_;
};

}  // namespace pwb::awk
