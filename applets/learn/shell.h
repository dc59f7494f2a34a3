// The shell that runs a course's commands, and the environment that it finds.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/learn/library.h"
#include "applets/learn/work_folder.h"
#include "core/os/spawn.h"

namespace pwb::learn {

// A library's course gets /bin/sh, or our csh where that is missing. A built-in course always gets
// our csh and our applets, so that it is the same everywhere.
class Shell {
 public:
  // Changes this process's environment, for the commands to inherit.
  Shell(const Course& course, const WorkFolder& work, const Invocation& invocation);

  Command ForLine(std::string_view line) const;
  Command ForPipe() const;  // One that reads its commands from standard input.

 private:
  void PreferOwnApplets(const Course& course, const Invocation& invocation);

  const WorkFolder& work_;
  std::string own_path_;  // Empty if /bin/sh is used.
  std::optional<WorkFolder> links_;
};

}  // namespace pwb::learn
