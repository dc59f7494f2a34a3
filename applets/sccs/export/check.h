// `export --check`: compares what the stream puts on the trunk with the files on disk.
//
// The two sides share little. One is replayed from the bytes that were written. For the other each
// file is opened again, and its version extracted as by `get`, rather than derived from its parent.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "applets/sccs/export/replay.h"
#include "applets/sccs/export/tree.h"

namespace pwb::sccs {

class TrunkCheck {
 public:
  TrunkCheck(Session& session, std::string_view trunk, const std::optional<Date>& time_of_get)
      : session_(session), trunk_(trunk), time_of_get_(time_of_get) {}

  Replay& replay() { return replay_; }

  // These say what the trunk should hold from now on.
  void ExpectHistory(const TreeFile& file);
  void ExpectPlain(const TreeFile& file);
  void ExpectGone(const TreeFile& file);
  // Reports each path at which the stream so far differs from that.
  void Compare();

  bool passed() const { return faults_ == 0; }
  std::string Summary() const;

 private:
  void Expect(const TreeFile& file, const std::function<std::optional<GitEntry>()>& read);
  void Report(const std::string& path, std::string_view fault);

  Session& session_;
  std::string_view trunk_;
  std::optional<Date> time_of_get_;
  Replay replay_;
  Checkout expected_;
  size_t files_ = 0;
  size_t faults_ = 0;
};

}  // namespace pwb::sccs
