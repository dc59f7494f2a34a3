// What a journal says: the last word on each job, and on the contents of each file.
//
// A job's inputs are mostly those of many other jobs. So a file with certain contents is a version,
// which a line of its own gives a number, and a job lists only numbers. They are resolved when the
// job is asked about, which spares a sub-make the work for all that is not its own.
//
// There is one way into the records, which is to read a line: what is added is spelled and read
// back. No text is ever freed, so every view and every Entry holds for as long as the Records do.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/interner.h"
#include "applets/make/disk/file_system.h"
#include "core/base/fast_paths.h"

namespace pwb::make {

// Of a file's contents. It is empty where they are not known, and then equals no file's.
using Digest = std::string_view;

// A file's contents at some moment.
struct Sighting {
  std::string_view name;
  Digest digest{};
  std::optional<FileStamp> stamp{};  // For as long as the file has this one, it has those contents.
};

// Tells apart the jobs that make one file.
struct RuleKey {
  uint32_t ordinal = 0;  // Among the file's `::` rules, from 1. Any other rule has 0.
  // The recipe runs a sub-make, which may well have a job of its own for the same file.
  bool delegates = false;

  friend bool operator==(RuleKey, RuleKey) = default;
};

enum class JobState : uint8_t { kStarted, kFailed, kDone };

struct JobRecord {
  RuleKey rule{};
  JobState state = JobState::kStarted;
  std::optional<int64_t> milliseconds{};  // Of its last run to a good end.
  // The rest is known only for one that is done.
  FileTime recipe_since = FileTime::kMissing;  // When it took the place of another recipe, if ever.
  Digest output{};
  std::string_view recipe{};
  std::string_view inputs{};  // The numbers of versions. Records sets this and the next.
  size_t serial = 0;          // A later record has a higher one.
};

// All that is known under one name.
struct Entry {
  const JobRecord* Find(RuleKey rule) const;

  std::string_view name;
  uint32_t number = 0;  // Its place among the entries.
  std::vector<JobRecord> jobs{};
  // Its last sighting.
  uint64_t version = 0;
  Digest digest{};
  std::optional<FileStamp> stamp{};
};

struct Version {
  static constexpr uint32_t kLost = UINT32_MAX;

  uint32_t entry = kLost;
  Digest digest{};
};

class Records {
 public:
  // Takes in lines. Returns false if any was damaged, and was left out.
  bool Read(std::string lines);
  // Forgets all but the names.
  void Clear();

  Entry& Intern(std::string_view name);
  const Entry* Find(std::string_view name) const { return entries_.Find(name); }
  const std::deque<Entry>& entries() const { return entries_.all(); }
  // Fills `inputs`. Returns false if the line of one has been lost; they are then of no use.
  bool FindInputs(const JobRecord& job, std::vector<Version>& inputs) const;
  Sighting SightingOf(Version version) const;
  // What the `begin` line says: the size of the lines that compaction left.
  uint64_t compacted_size() const { return compacted_size_; }

  // These append to `out` the lines that are needed to say so, if any.
  uint64_t AddSighting(const Sighting& sighting, std::string& out);
  void AddJob(std::string_view name, const JobRecord& job, const std::vector<Sighting>& inputs,
              std::string& out);
  // For a text that is to outlive its owner.
  std::string_view Keep(std::string_view text) { return entries_.Keep(text); }

 private:
  void AddLine(const std::string& line, std::string& out);
  bool ReadFields(std::string_view fields);
  bool ReadSighting(std::string_view fields);
  bool ReadJob(JobState state, std::string_view fields);
  std::string_view Unescaped(std::string_view field);

  std::deque<std::string> texts_;
  Interner<Entry> entries_;
  uint32_t last_interned_ = 0;
  bool tries_neighbours_ = FastPathsAreOn();
  std::vector<Version> versions_;  // By number.
  uint64_t bytes_read_ = 0;
  size_t jobs_read_ = 0;
  uint64_t compacted_size_ = 0;
};

}  // namespace pwb::make
