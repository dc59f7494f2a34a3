// What the search for an implicit rule would ask about `FOLDER/NAME.ext`, whatever NAME is.
//
// The search is played through once on a name that has a blank, the byte kBlank, in place of NAME.
// Every file that it would look for is noted as a question, and is taken to be missing.
//
// That holds for a real NAME only if the same rules match it. A pattern whose fixed text reaches
// into the blank, as that of `lib%.a` does, matches some names and not others. So the bytes with
// which such a NAME would start or end are noted as unusual, and those names get the full search.
// A prediction may err only in that direction: it may ask too much, but never too little.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/graph/database.h"
#include "core/bytes/byte_set.h"

namespace pwb::make {

// Stands for NAME.
inline constexpr char kBlank = '\1';

// Whether `text` has no wildcard or blank, and is no archive's member.
bool IsLiteral(std::string_view text);

// The names that are looked for in one folder, as patterns whose stem is the blank.
class Questions {
 public:
  void Add(std::string_view prefix, std::string_view suffix);
  // Adds each NAME for which the search would find `leaf`.
  void Ask(std::string_view leaf, StringSet& names) const;

 private:
  // Patterns are grouped by the low four bits of their last byte, which tell the usual one-letter
  // extensions apart, so that a name is compared with few of them.
  static constexpr size_t kGroups = 16;

  std::array<std::vector<Pattern>, kGroups> by_last_byte_;
};

struct Prediction {
  // The folder is `search_folder`, then FOLDER if the prediction is general, then `subfolder`.
  struct Place {
    std::string search_folder;
    std::string subfolder;
    Questions questions{};
  };

  // Whether the rules that match depend on `name`, so that the prediction does not hold for it.
  bool IsUnusual(std::string_view name) const;

  bool exists = false;  // Otherwise a rule might apply whatever the answers are.
  std::vector<Place> places;
  ByteSet unusual_first;
  ByteSet unusual_last;
  bool dots_are_unusual = false;
};

class Predictor {
 public:
  explicit Predictor(Database& database);

  // Whether no rule's target singles out `folder`. One prediction serves all such folders.
  bool IsGeneral(std::string_view folder) const;
  // `name` has a blank. The places leave out `general_folder`, with which it starts.
  Prediction Predict(const std::string& name, std::string_view general_folder);

 private:
  bool FollowRules(Prediction& prediction, const std::string& name, int depth);
  bool AddQuestion(Prediction& prediction, std::string_view search_folder,
                   std::string_view name) const;
  void NoteNearMisses(Prediction& prediction, std::string_view name) const;

  Database& database_;
  std::vector<const Pattern*> all_targets_;        // Of the rules.
  std::vector<const Pattern*> irregular_targets_;  // Those that are not `%` or like `%.c`.
  std::vector<const Pattern*> targets_with_folders_;
  // These two are about the prediction in progress.
  size_t general_size_ = 0;
  size_t steps_left_ = 0;
};

}  // namespace pwb::make
