// Whether a target is out of date, and why.
#pragma once

#include <optional>

#include "applets/make/graph/database.h"
#include "applets/make/run/standing.h"

namespace pwb::make {

struct Reason {
  enum class Kind {
    kPhony,
    kMissing,
    kFlaw,
    kPrerequisite,
    kContents,
    kPeer,
    kUnconditional,
    kForced
  };

  Kind kind;
  const Target* cause = nullptr;  // The prerequisite, or the other member of the group.
};

// All that decides whether a target is remade. It changes nothing, and asks the disk nothing.
class Judge {
 public:
  Judge(const Database& database, const Standings& standings)
      : database_(database), standings_(standings) {}

  // The latest time among the prerequisites, and among those of the intermediate ones. The
  // journal may set a time aside, or make it the latest of all.
  FileTime NewestInput(const Target& target) const;
  // None if it is up to date. The members of its group must have been located.
  std::optional<Reason> FindReason(const Target& target, bool always_make) const;

 private:
  FileTime TimeAsInput(const Target& target) const;
  const Prerequisite* FindNewerInput(const Target& target, const Target& compared) const;
  bool AnyInputChanged(const Target& target) const;
  const Target* FindStalePeer(const Target& target) const;

  const Database& database_;
  const Standings& standings_;
};

}  // namespace pwb::make
