// The revisions of all files are taken in order of time. Each joins an open commit of the same
// purpose, or starts one; a commit closes once the window has passed without an addition.
//
// A revision may only join a commit that comes after the one with its previous revision. Thus no
// commit holds a file twice, and each parent precedes its child.
#include "applets/sccs/export/commits.h"

#include <map>
#include <set>
#include <utility>

#include "applets/sccs/history/history.h"
#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

// Equal for revisions that may share a commit.
std::string Purpose(const Revision& revision, size_t branch) {
  // admin's own comment names the second, and so differs between files that came together.
  const bool by_admin = revision.comment.starts_with(kDefaultCommentStart) &&
                        revision.comment.find('\n') + 1 == revision.comment.size();
  return Concat(branch, '\n', revision.user, '\n',
                by_admin ? kDefaultCommentStart : revision.comment);
}

class Grouper {
 public:
  Grouper(const Timeline& timeline, const Branches& branches, int64_t window)
      : timeline_(timeline),
        branches_(branches),
        window_(window),
        commit_of_(timeline.size()),
        tips_(branches.names.size()) {}

  std::vector<Commit> Run() && {
    for (const Turn& turn : timeline_.InOrder()) {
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
    const Revision& revision = timeline_[turn.revision];
    const size_t branch = branches_.of_revision[turn.revision];
    std::optional<size_t> after;
    if (revision.previous) after = commit_of_[*revision.previous];
    std::set<size_t>& open = open_[Purpose(revision, branch)];
    auto candidate = after ? open.upper_bound(*after) : open.begin();
    while (candidate != open.end() && turn.time - last_times_[*candidate] > window_)
      candidate = open.erase(candidate);
    if (candidate != open.end()) return *candidate;

    const size_t commit = commits_.size();
    commits_.push_back({branch, {}, tips_[branch] ? tips_[branch] : after});
    tips_[branch] = commit;
    last_times_.push_back(turn.time);
    open.insert(commit);
    return commit;
  }

  const Timeline& timeline_;
  const Branches& branches_;
  int64_t window_;
  std::vector<Commit> commits_;
  std::vector<int64_t> last_times_;               // By commit.
  std::vector<size_t> commit_of_;                 // By revision.
  std::map<std::string, std::set<size_t>> open_;  // By purpose.
  std::vector<std::optional<size_t>> tips_;       // By branch.
};

}  // namespace

std::vector<Commit> GroupIntoCommits(const Timeline& timeline, const Branches& branches,
                                     int64_t window) {
  return Grouper(timeline, branches, window).Run();
}

}  // namespace pwb::sccs
