// GNU make's jobserver: a pipe that holds one byte for each job that may yet start, shared by all
// the programs of a build. Each program may run one job without a token.
//
// A token that is lost slows the whole build for good. So we hold one fewer than we have jobs, give
// each back as soon as its job ends, and give all back however we end. A read never blocks, since
// another program may take the token between our wait and our read.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/lang/exports.h"
#include "core/base/cause.h"
#include "core/os/fd.h"
#include "core/os/signals.h"
#include "core/os/spawn.h"

namespace pwb::make {

class Jobserver {
 public:
  // `own_path` is that of this binary, or empty.
  explicit Jobserver(std::string own_path) : own_path_(std::move(own_path)) {}
  Jobserver(const Jobserver&) = delete;
  Jobserver& operator=(const Jobserver&) = delete;
  ~Jobserver();

  // Joins the one that MAKEFLAGS names, if any. Where that fails, corrects the settings.
  void Join(Settings& settings, Console& console);
  // Starts one if -j asks for it and none was joined. A -j that the makefile has added to MAKEFLAGS
  // leaves the one that was joined.
  void Serve(Settings& settings, Console& console);

  bool active() const { return static_cast<bool>(read_end_); }
  int input() const { return read_end_.get(); }
  // Takes one more, unless it holds `count` already. Returns false if there is none to be had.
  bool TryHoldTokens(size_t count);
  void ReturnTokensBeyond(size_t count);
  // Adds what lets a sub-make reach the pipe.
  void Share(std::vector<Redirection>& redirections) const;
  // For any other command, whose descriptors of those numbers may be anything: the environment
  // that says so. None if `environment` will do.
  std::optional<Environment> Withhold(const Environment& environment) const;

 private:
  void Leave(int jobs, Console& console);
  bool MayMeetOlderMake() const;
  Cause OpenFifo(const std::string& path);  // Returns why it could not, if so.
  bool AdoptDescriptors(std::string_view numbers);
  bool CreateFifo(Console& console);
  int output() const { return write_end_ ? write_end_.get() : read_end_.get(); }

  std::string own_path_;
  Fd read_end_;
  Fd write_end_;  // None for a named pipe, which is open for both.
  std::string auth_;
  bool has_joined_ = false;
  std::optional<int> jobs_when_joined_;
  std::string tokens_;  // Each goes back as it came.
  std::string own_fifo_;
  RemoveOnSignal cleanup_;
};

}  // namespace pwb::make
