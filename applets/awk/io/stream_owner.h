#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/cause.h"

namespace pwb::awk {

// What streams need from the running program, which keeps it in ENVIRON, PROCINFO and ERRNO.
class StreamOwner {
 public:
  virtual ~StreamOwner() = default;

  // For commands, as NAME=value; none for our own.
  virtual std::optional<std::vector<std::string>> Environment() = 0;
  // The setting `key` for one stream, or else for all of them; none if there is neither.
  virtual std::optional<double> SettingFor(std::string_view stream, std::string_view key) = 0;
  virtual bool HasLoaded(std::string_view extension) const = 0;
  virtual void SetErrno(Cause cause) = 0;
};

}  // namespace pwb::awk
