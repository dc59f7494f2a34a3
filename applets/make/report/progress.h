// --progress: one make's count of its jobs, which it sends to the painter after each change.
//
// The first make that has a terminal starts the painter, and its sub-makes find that through
// PWB_MAKEFLAGS. A job is known once it is foreseen or started, and stops being known if its target
// proves not to need it.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "applets/make/base/console.h"
#include "applets/make/report/painter.h"
#include "applets/make/report/status_line.h"
#include "applets/make/run/build_listener.h"
#include "core/base/hash_map.h"
#include "core/os/clock.h"

namespace pwb::make {

class Progress {
 public:
  Progress(Console& console, Clock& clock) : console_(console), clock_(clock) {}

  // If the settings ask for it, and then notes there how sub-makes can join in.
  void Start(Settings& settings);
  void Stop();
  bool is_shown() const { return static_cast<bool>(to_painter_); }
  // `foresee` is run in a copy of this process.
  void Expect(const std::function<std::vector<ForeseenJob>()>& foresee);

  void OnJobStarted(const Target& target);
  void OnJobEnded(const Target& target);
  void OnTargetDone(const Target& target);

 private:
  void AddForeseen(std::string_view line);
  int64_t TakeForeseen(std::vector<int64_t>& durations);
  void Send();

  Console& console_;
  Clock& clock_;
  std::unique_ptr<Painter> painter_;  // Null in a sub-make.
  Fd to_painter_;
  Bulletin state_;
  std::vector<const Target*> running_;  // In step with the bulletin's.
  // The durations of the jobs that have not started, by target. A `::` target may have several.
  StringMap<std::vector<int64_t>> foreseen_;
};

}  // namespace pwb::make
