// What the status line of --progress says, from the bulletins of all the makes of a build.
//
// A bulletin gives the whole state of one make, so the loss of one does no lasting harm. The time
// left is the recorded work that remains, shared among as many jobs as have been seen to run at
// once; but it is never less than what remains of a job that is running.
#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pwb::make {

// Times are in milliseconds, and moments are on the steady clock, which all processes share.
struct Bulletin {
  struct Running {
    std::string target;
    bool delegates = false;  // To a sub-make, whose own jobs are the work.
    int64_t expected_end = 0;
  };

  // One line, which is short enough for a pipe to keep it whole.
  std::string Spell() const;
  static std::optional<Bulletin> Parse(std::string_view line);

  pid_t process = 0;
  bool is_last = false;
  int64_t done = 0;
  int64_t known = 0;
  std::optional<int64_t> work_ahead{};  // Of the jobs that have not started; none without records.
  std::vector<Running> running{};
};

class StatusLine {
 public:
  void Take(Bulletin bulletin);
  // For a make that was killed before its last bulletin.
  void RetireMakes(const std::function<bool(pid_t)>& is_gone);
  // Such as "[12/40] 1:05 left  a.o b.o", in at most `width` columns. Empty while no job is known.
  std::string Text(int64_t now, size_t width) const;

 private:
  std::optional<int64_t> TimeLeft(int64_t now) const;

  std::map<pid_t, Bulletin> makes_;
  int64_t done_by_retired_ = 0;
  int64_t most_at_once_ = 1;
};

}  // namespace pwb::make
