// A file that awk writes about a run, such as its profile.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/awk/base/settings.h"
#include "core/os/writer.h"

namespace pwb::awk {

class Report {
 public:
  // It is made before the run, which may change the current folder. The path "-" is `out`. Throws
  // in the sandbox, unless the path names standard output or standard error.
  Report(const std::string& path, const Settings& settings, Writer& out);

  void Write(std::string_view text) const;

 private:
  std::optional<int> descriptor_;  // If the path names one.
  std::string path_;
  Writer& out_;
};

}  // namespace pwb::awk
