// Any file's first branch from 1.1 is 1.1.1, so a number alone says little. Two revisions with one
// branch number are related if they are of one file, or if they are close in time and also share
// their user, their folder or their comment. A branch in git is all that such links connect.
//
// The revisions are taken in order of time, so each need only be linked to the last one that had
// the same trait. The connected sets are kept as a forest, with path halving.
#include "applets/sccs/export/branches.h"

#include <map>
#include <numeric>

#include "core/os/path.h"

namespace pwb::sccs {
namespace {

// A guess at the longest pause in one piece of work. The manual states it.
constexpr int64_t kLongestLull = int64_t{30} * 24 * 60 * 60;

class DisjointSets {
 public:
  explicit DisjointSets(size_t size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  size_t RootOf(size_t member) {
    while (parents_[member] != member) {
      parents_[member] = parents_[parents_[member]];
      member = parents_[member];
    }
    return member;
  }

  void Unite(size_t one, size_t other) {
    const size_t root = RootOf(other);
    parents_[RootOf(one)] = root;
  }

 private:
  std::vector<size_t> parents_;
};

std::vector<std::string> TraitsOf(const Revision& revision, const Tree& tree) {
  const std::string number = revision.sid.line().ToString();
  std::vector<std::string> traits{
      Concat(number, " by ", revision.user),
      Concat(number, " in ", DirName(tree.histories[revision.file].git_path))};
  if (!Trim(revision.comment).empty()) traits.push_back(Concat(number, " for ", revision.comment));
  return traits;
}

DisjointSets LinkRelated(const Timeline& timeline, const std::vector<Turn>& turns, const Tree& tree,
                         int64_t lull) {
  DisjointSets related(timeline.size());
  std::map<std::string, size_t> last_with;  // By trait, an index in `turns`.
  for (size_t index = 0; index < turns.size(); ++index) {
    const Turn& turn = turns[index];
    const Revision& revision = timeline[turn.revision];
    if (revision.previous && timeline[*revision.previous].sid.line() == revision.sid.line())
      related.Unite(turn.revision, *revision.previous);
    for (const std::string& trait : TraitsOf(revision, tree)) {
      size_t& last = last_with.try_emplace(trait, index).first->second;
      if (turn.time - turns[last].time <= lull) related.Unite(turn.revision, turns[last].revision);
      last = index;
    }
  }
  return related;
}

}  // namespace

Branches FindBranches(const Timeline& timeline, const Tree& tree, std::string_view trunk,
                      int64_t window) {
  std::vector<Turn> turns = timeline.InOrder();
  std::erase_if(turns, [&](const Turn& turn) { return timeline[turn.revision].sid.on_trunk(); });
  DisjointSets related = LinkRelated(timeline, turns, tree, std::max(kLongestLull, window));

  Branches branches{{std::string(trunk)}, std::vector<size_t>(timeline.size())};
  std::map<Sid, size_t> namesakes;  // How many branches have each number so far.
  for (const Turn& turn : turns) {
    size_t& branch = branches.of_revision[related.RootOf(turn.revision)];
    if (branch == 0) {
      const Sid number = timeline[turn.revision].sid.line();
      const size_t rank = ++namesakes[number];
      branch = branches.names.size();
      branches.names.push_back(
          Concat(kBranchPrefix, number.ToString(), rank == 1 ? "" : Concat('-', rank)));
    }
    branches.of_revision[turn.revision] = branch;
  }
  return branches;
}

}  // namespace pwb::sccs
