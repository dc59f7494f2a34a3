// Spares the search for an implicit rule where it is bound to fail.
//
// Most files in a build are sources, which no rule makes, and with the built-in rules it takes over
// a hundred look-ups to learn that about each. But the search asks the same questions for all files
// with one folder and extension: for `src/NAME.h`, whether there is `src/s.NAME.h`, and so on. So
// the questions are worked out once, with a blank for NAME, and put to the folders' listings. That
// leaves a few suspects, often none, and only those need a search.
#pragma once

#include <bitset>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/graph/database.h"

namespace pwb::make {

class SearchFilter {
 public:
  SearchFilter(Database& database, Disk& disk);

  // True only if no rule can make `name`.
  bool Excludes(std::string_view name);

 private:
  using Leaves = std::vector<std::string_view>;

  struct Question {
    Pattern pattern;  // Its stem is the blank.
    uint64_t ending;  // The last bytes of the suffix, which rule out most names in one step,
    uint64_t mask;    // and which bits they take.
  };
  // What is asked about one folder.
  struct Questions {
    std::string folder;
    std::vector<Question> list;
    const Leaves* targets;  // The database's names in that folder.
    size_t targets_checked = 0;
  };
  struct Kind {
    int searches = 0;
    bool predictable = false;
    std::vector<Questions> questions;
    // Rules that match or not depending on NAME: it is unusual if it starts or ends so, or has a
    // dot.
    std::bitset<256> unusual_first;
    std::bitset<256> unusual_last;
    bool dots_are_unusual = false;
    StringSet suspects;
    uint64_t disk_generation = 0;
  };

  bool Predict(Kind& kind, const std::string& name, int depth);
  bool AddQuestion(Kind& kind, std::string_view name);
  void NoteNearMisses(Kind& kind, std::string_view name) const;
  bool FindSuspects(Kind& kind);
  static void Ask(Kind& kind, const Questions& questions, std::string_view leaf);
  Leaves& TargetsIn(std::string_view folder);

  Database& database_;
  Disk& disk_;
  std::vector<const Pattern*> all_targets_;        // Of the rules.
  std::vector<const Pattern*> irregular_targets_;  // Those that are not `%` or like `%.c`.
  StringMap<std::unique_ptr<Kind>> kinds_;
  StringMap<std::unique_ptr<Leaves>> targets_by_folder_;
  size_t targets_sorted_ = 0;
  std::string key_;
  size_t steps_left_ = 0;
};

}  // namespace pwb::make
