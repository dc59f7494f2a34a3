// Decides for each input file whether workers read it, and if so sets them to it.
//
// One core reads the first records, where programs have their special cases. The rest is judged
// afresh for each file, since what is safe depends on which file it is and on what variables hold.
// docs/internals/awk.md tells the whole story.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "applets/awk/run/partners.h"
#include "applets/awk/split/division.h"
#include "applets/awk/split/worker.h"
#include "core/parallel/plan.h"

namespace pwb::awk {

class FileSharer final : public InputSharer {
 public:
  // Under --explain-jobs, it is told what became of each file that has a record.
  using Listener = std::function<void(const std::string& file, const std::string& account)>;

  FileSharer(RunningProgram running, Listener listener)
      : running_(running), machine_(running.machine.parts()), listener_(std::move(listener)) {}

  int BatchesBeforeSharing() override;
  void Share() override;

 private:
  // These throw an Obstacle.
  void CheckSettings() const;
  void CheckVariables(const Division& division) const;
  void CheckGain(const Division& division, const parallel::Plan& plan) const;
  // Returns what became of it, for --explain-jobs.
  std::string Split(const Division& division, Reader& input);

  RunningProgram running_;
  Machine::Parts machine_;
  Listener listener_;
  std::string_view obstacle_in_file_;  // As it was opened.
};

}  // namespace pwb::awk
