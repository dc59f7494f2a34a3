// The deltas of all files, without their texts, on one scale of time.
#pragma once

#include <compare>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "applets/sccs/commands/session.h"

namespace pwb::sccs {

struct Moment {
  int64_t seconds;  // Since 1970.
  int utc_offset;
};

// A live delta of one file.
struct Revision {
  size_t file;  // Index in Tree::histories.
  Sid sid;
  // An earlier revision, by index: the one before on this line, or what the branch starts from.
  std::optional<size_t> previous;
  Moment date;
  std::string user;
  std::string comment;
  std::string mrs;
  std::string trailers;  // Lines for the commit's message, with what git has no other place for.
};

// A revision's place in the order of all. Each comes after its previous one.
struct Turn {
  int64_t time;  // Its own, unless that is before its previous one's.
  size_t depth;
  size_t revision;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Turn&, const Turn&) = default;
};

class Timeline {
 public:
  // For each of History::deltas, its revision if it is live.
  using Placement = std::vector<std::optional<size_t>>;

  Timeline(const Session& session, int64_t now) : session_(session), now_(now) {}

  // Adds the revisions of a history, which must have some, and warns of what is odd in them.
  Placement Add(const SFile& file, size_t number);

  size_t size() const { return revisions_.size(); }
  const Revision& operator[](size_t revision) const { return revisions_[revision]; }
  std::vector<Turn> InOrder() const;

 private:
  void MendDate(const SFile& file, const Delta& delta, Revision& revision) const;
  int64_t EarliestPastDate(const History& history) const;
  void KeepSuperseded(const SFile& file, const Placement& placement);

  const Session& session_;
  int64_t now_;
  std::deque<Revision> revisions_;  // As a vector grew, it would need three times their memory.
};

}  // namespace pwb::sccs
