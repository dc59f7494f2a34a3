// A recipe as the journal keeps and compares it: expanded in a rehearsal (lang/rehearsal.h).
//
// The text must come out the same whenever the job would do the same, and so is made without all
// that belongs to one run: `$?`, the options in MAKEFLAGS, the name by which make was called, and
// the prefixes of the lines.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/graph/database.h"
#include "applets/make/lang/expander.h"

namespace pwb::make {

class RecipeTexts {
 public:
  // `spelled_options` are the values that MAKEFLAGS and MFLAGS have had, less their assignments.
  RecipeTexts(const Database& database, Expander& expander, const Settings& settings,
              std::vector<std::string> spelled_options);

  // The target must have been planned, and have a recipe.
  std::string Of(const Target& target);

 private:
  void ExpandLine(const RecipeLine& line, std::string& out);
  void AppendCommands(std::string_view line, std::string& text) const;
  std::string WithoutOptions(std::string text) const;

  const Database& database_;
  Expander& expander_;
  const Settings& settings_;
  std::vector<std::string> spelled_options_;  // The longest first.
};

// For --why: "'-O0' is now '-O2', and '-g' is new".
std::string DescribeChangedWords(std::string_view old_text, std::string_view new_text);

}  // namespace pwb::make
