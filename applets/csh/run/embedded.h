// The commands within backquotes and `{ }`, which run as if in a subshell.
#pragma once

#include <string>
#include <string_view>

#include "applets/csh/expand/context.h"

namespace pwb::csh {

struct Shell;

class ShellRunner final : public Runner {
 public:
  explicit ShellRunner(Shell& shell) : shell_(shell) {}

  // The status of the commands becomes the shell's under `anyerror`.
  std::string CaptureOutput(std::string_view commands) override;
  // Here it always does.
  bool Succeeds(std::string_view commands) override;
  bool IsCommand(std::string_view name) const override;
  pid_t LastBackgroundPid() const override;
  bool HasRunningJob() const override;
  void Report(const Error& error) override;

 private:
  Shell& shell_;
};

}  // namespace pwb::csh
