// A recipe as the journal keeps and compares it: expanded in a rehearsal (lang/rehearsal.h).
//
// The text must come out the same whenever the job would do the same, and so is made without all
// that belongs to one run: `$?`, the options in MAKEFLAGS, the name by which make was called, and
// the prefixes of the lines.
#pragma once

#include <string>
#include <string_view>

#include "applets/make/graph/database.h"
#include "applets/make/lang/expander.h"

namespace pwb::make {

class RecipeTexts {
 public:
  RecipeTexts(const Database& database, Expander& expander, const Settings& settings)
      : database_(database), expander_(expander), settings_(settings) {
    SetStandInsForRun(expander.variables());
  }

  // The target must have been planned, and have a recipe.
  std::string Of(const Target& target);

 private:
  void ExpandLine(const RecipeLine& line, std::string& out);
  void AppendCommands(std::string_view line, std::string& text) const;

  const Database& database_;
  Expander& expander_;
  const Settings& settings_;
};

// For --why: "'-O0' is now '-O2', and '-g' is new".
std::string DescribeChangedWords(std::string_view old_text, std::string_view new_text);

}  // namespace pwb::make
