// The revisions of all files are taken in order of time. Each joins an open commit of the same
// purpose, or starts one; a commit closes once the window has passed without an addition.
//
// Clocks were wrong and time zones changed, so dates alone could put a file's revisions out of
// order. So a revision counts as no earlier than its previous one, and may only join a commit that
// comes after that one's. Thus no commit holds a file twice, and each parent precedes its child.
#include "applets/sccs/export/commits.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "applets/sccs/history/history.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

// A revision's place in the order of all. Each comes after its previous one.
struct Turn {
  int64_t time;  // Its own, unless that is before its previous one's.
  size_t depth;
  size_t revision;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Turn&, const Turn&) = default;
};

std::vector<Turn> PutInOrder(const std::vector<Revision>& revisions) {
  std::vector<Turn> turns;
  for (const Revision& revision : revisions) {
    Turn turn{revision.time, 0, turns.size()};
    if (revision.previous) {
      PWB_CHECK(*revision.previous < turns.size());
      turn.time = std::max(turn.time, turns[*revision.previous].time);
      turn.depth = turns[*revision.previous].depth + 1;
    }
    turns.push_back(turn);
  }
  std::ranges::sort(turns);
  return turns;
}

// Equal for revisions that may share a commit.
std::string Purpose(const Revision& revision) {
  // admin's own comment names the second, and so differs between files that came together.
  const bool by_admin = revision.comment.starts_with(kDefaultCommentStart) &&
                        revision.comment.find('\n') + 1 == revision.comment.size();
  return Concat(revision.sid.line().ToString(), '\n', revision.user, '\n',
                by_admin ? kDefaultCommentStart : revision.comment);
}

class Grouper {
 public:
  Grouper(const std::vector<Revision>& revisions, int64_t window)
      : revisions_(revisions), window_(window), commit_of_(revisions.size()) {}

  std::vector<Commit> Run() && {
    for (const Turn& turn : PutInOrder(revisions_)) {
      const size_t commit = FindCommit(turn);
      commits_[commit].revisions.push_back(turn.revision);
      last_times_[commit] = turn.time;
      commit_of_[turn.revision] = commit;
    }
    return std::move(commits_);
  }

 private:
  // The first open commit after the one with the file's previous revision, or else a new one.
  size_t FindCommit(const Turn& turn) {
    const Revision& revision = revisions_[turn.revision];
    std::optional<size_t> after;
    if (revision.previous) after = commit_of_[*revision.previous];
    std::set<size_t>& open = open_[Purpose(revision)];
    auto candidate = after ? open.upper_bound(*after) : open.begin();
    while (candidate != open.end() && turn.time - last_times_[*candidate] > window_)
      candidate = open.erase(candidate);
    if (candidate != open.end()) return *candidate;

    const size_t commit = commits_.size();
    const auto [tip, starts_line] = tips_.try_emplace(revision.sid.line(), commit);
    commits_.push_back({tip->first, {}, starts_line ? after : tip->second});
    tip->second = commit;
    last_times_.push_back(turn.time);
    open.insert(commit);
    return commit;
  }

  const std::vector<Revision>& revisions_;
  int64_t window_;
  std::vector<Commit> commits_;
  std::vector<int64_t> last_times_;               // By commit.
  std::vector<size_t> commit_of_;                 // By revision.
  std::map<std::string, std::set<size_t>> open_;  // By purpose.
  std::map<Sid, size_t> tips_;                    // By line.
};

}  // namespace

std::vector<Commit> GroupIntoCommits(const std::vector<Revision>& revisions, int64_t window) {
  return Grouper(revisions, window).Run();
}

}  // namespace pwb::sccs
