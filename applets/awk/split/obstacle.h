#pragma once

#include <string>
#include <utility>

#include "core/base/error.h"

namespace pwb::awk {

// Thrown by any of the checks that come before a file is split.
struct Obstacle : Jump {
  explicit Obstacle(std::string clause) : reason(std::move(clause)) {}

  std::string reason;  // It follows "one core, since".
};

}  // namespace pwb::awk
