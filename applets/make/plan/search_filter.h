// Spares the search for an implicit rule where it is bound to fail.
//
// Most files in a build are sources, which no rule makes, and with the built-in rules it takes over
// a hundred look-ups to learn that about each. But the search asks the same questions for all files
// with one extension: for `src/NAME.h`, whether there is `src/s.NAME.h`, and so on. So
// the questions are worked out once, with a blank for NAME, and put to the folders' listings. That
// leaves a few suspects, often none, and only those need a search.
//
// A name in the makefile answers a question as well as a file does, so the targets are asked too.
// Both grow as the build goes on. Suspects are therefore only ever added: after each command from
// the new listings, and before each answer from the targets that are new since the last.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/plan/prediction.h"

namespace pwb::make {

class SearchFilter {
 public:
  SearchFilter(Database& database, Disk& disk)
      : database_(database), disk_(disk), predictor_(database) {}

  // True only if no rule can make `name`.
  bool Excludes(std::string_view name);

 private:
  using Leaves = std::vector<std::string_view>;

  // A place of a prediction, for one folder.
  struct Lookout {
    std::string folder;
    const Questions* questions;
    const Leaves* targets;  // The database's names in that folder.
    size_t targets_checked = 0;
  };
  // The files with one folder and extension; or with one extension, in all the general folders.
  struct Kind {
    Kind* general = nullptr;  // Where this kind has its prediction made, if not by itself.
    int searches = 0;
    std::optional<Prediction> own;
    const Prediction* prediction = nullptr;
    std::vector<Lookout> lookouts;
    StringSet suspects;
    uint64_t disk_generation = 0;
  };

  Kind& KindOf(std::string_view folder, std::string_view extension);
  void PredictIfItPays(Kind& kind, std::string_view folder, std::string_view extension);
  bool FindSuspects(Kind& kind);
  Leaves& TargetsIn(std::string_view folder);

  Database& database_;
  Disk& disk_;
  Predictor predictor_;
  StringMap<std::unique_ptr<Kind>> kinds_;
  StringMap<std::unique_ptr<Leaves>> targets_by_folder_;
  size_t targets_sorted_ = 0;
  std::string key_;
};

}  // namespace pwb::make
