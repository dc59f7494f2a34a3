// What the header of an s-file says: the deltas, who may add more, the flags and the description.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/sccs/history/date.h"
#include "applets/sccs/history/sid.h"
#include "core/base/check.h"
#include "core/base/fast_paths.h"

namespace pwb::sccs {

// Numbers the deltas in order of creation, from 1. There may be gaps.
using Serial = uint32_t;

// How the comment starts that admin gives a first delta when the user gives none.
inline constexpr std::string_view kDefaultCommentStart = "date and time created ";

// For display only: other programs cap these, or get them wrong.
struct LineCounts {
  size_t inserted = 0;
  size_t deleted = 0;
  size_t unchanged = 0;
};

struct Delta {
  Sid sid;
  Serial serial = 0;
  Serial parent = 0;  // Lower than `serial`; 0 for a root.
  bool removed = false;
  // An interrupted program left this entry, and a newer one took its serial. It counts as removed,
  // but is stored as it was.
  bool superseded = false;
  Date date{};
  std::optional<int> utc_offset{};  // In seconds. Only the v6 format records it.
  std::string user{};
  LineCounts counts{};
  std::vector<Serial> included{};
  std::vector<Serial> excluded{};
  std::vector<Serial> ignored{};
  std::string mrs{};      // Modification request numbers, each with a newline.
  std::string comment{};  // Whole lines.
  // What the v6 format adds, or has left behind in special comments: control lines, as stored.
  std::string v6_lines{};

  char type() const { return removed && !superseded ? 'R' : 'D'; }
  // The unsigned sum of the lines of its text, if `v6_lines` has it.
  std::optional<uint32_t> RecordedSum() const;
  bool has_lists() const { return !included.empty() || !excluded.empty() || !ignored.empty(); }
};

// Files may hold other letters too, which are kept.
enum class Flag : char {
  kBranches = 'b',
  kCeiling = 'c',
  kDefaultSid = 'd',
  kEncoded = 'e',
  kFloor = 'f',
  kKeywordsRequired = 'i',
  kJointEdits = 'j',
  kLockedReleases = 'l',
  kModule = 'm',
  kNullDeltas = 'n',
  kUserText = 'q',
  kScannedLines = 's',
  kType = 't',
  kValidateMrs = 'v',
  kExecutable = 'x',
  kExpandOnly = 'y',
};

// Only the traditional one is written.
enum class Format : uint8_t { kTraditional, kV6, kBitKeeper };

struct History {
  // By rising serial. Where a removed delta shares its serial with a live one, it comes first.
  std::vector<Delta> deltas;
  std::vector<std::string> users;
  std::map<Flag, std::string> flags;
  std::string description;  // Whole lines.
  std::string v6_lines;     // The flags and metadata of that format: control lines, as stored.
  Format format = Format::kTraditional;
  bool guesses_places = FastPathsAreOn();  // See FindSerial.

  bool Has(Flag flag) const { return flags.contains(flag); }
  std::string_view Value(Flag flag) const;  // Empty if it is not set.
  bool encoded() const { return Value(Flag::kEncoded) == "1"; }

  // They must be newest first, as in a file. Of live ones that share a serial, the newest counts.
  void SortDeltas();
  // These return null if there is no such delta. Only FindSerial finds removed ones.
  const Delta* FindSerial(Serial serial) const;
  const Delta* FindSid(const Sid& sid) const;
  const Delta& RequireSid(const Sid& sid) const;

  size_t IndexOf(const Delta& delta) const {
    PWB_CHECK(&delta >= deltas.data() && &delta < deltas.data() + deltas.size());
    return static_cast<size_t>(&delta - deltas.data());
  }
  size_t IndexOf(Serial known) const {
    const Delta* const delta = FindSerial(known);
    PWB_CHECK(delta != nullptr);
    return IndexOf(*delta);
  }
  Serial NextSerial() const { return deltas.empty() ? 1 : deltas.back().serial + 1; }
};

// A count as the five digits that are stored and shown.
std::string FormatCount(size_t count);
std::string FormatCounts(const LineCounts& counts);

}  // namespace pwb::sccs
