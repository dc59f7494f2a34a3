#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/expand/context.h"
#include "core/text/strings.h"

namespace pwb::csh {

// Runs nothing. The commands that it knows succeed, with the output that it was given.
class FakeRunner final : public Runner {
 public:
  std::string CaptureOutput(std::string_view commands) override {
    return outputs.at(ran.emplace_back(commands));
  }
  bool Succeeds(std::string_view commands) override {
    return outputs.contains(ran.emplace_back(Trim(commands)));
  }
  bool IsCommand(std::string_view name) const override {
    return outputs.contains(std::string(name));
  }
  pid_t LastBackgroundPid() const override { return background_pid; }
  bool HasRunningJob() const override { return background_pid != 0; }
  void Report(const Error& error) override { reports.push_back(error.message()); }

  std::map<std::string, std::string> outputs;
  pid_t background_pid = 0;
  std::vector<std::string> ran;
  std::vector<std::string> reports;
};

}  // namespace pwb::csh
