// All that the makefiles say, apart from global variables.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/interner.h"
#include "applets/make/base/pattern_index.h"
#include "applets/make/base/settings.h"
#include "applets/make/disk/disk.h"
#include "applets/make/graph/pattern_rules.h"
#include "applets/make/graph/search_paths.h"
#include "applets/make/graph/target.h"
#include "applets/make/lang/assignment.h"

namespace pwb::make {

// `%.o: NAME = VALUE`. It is carried out for each target that matches.
struct PatternVariable {
  Pattern pattern;
  Symbol* symbol;
  Operator op;
  std::string value;
  Modifiers modifiers;
  LineLocation location;
  bool yields_to_user;  // That is settled where the assignment stands, not where it is applied.
};

// What special targets without prerequisites ask for.
struct Modes {
  bool posix = false;
  bool second_expansion = false;
  bool one_shell = false;
  bool delete_on_error = false;
  bool not_parallel = false;
  bool silent = false;
  bool ignore_errors = false;
  bool all_secondary = false;
  bool no_intermediates = false;
  bool journal = false;
};

struct Database {
  explicit Database(const Settings& settings) : takes_plain_names(settings.fast_paths) {}

  Interner<Target> targets;
  std::deque<Recipe> recipes;
  Interner<RecipeLine> recipe_lines;
  std::deque<Group> groups;
  PatternRules pattern_rules;
  std::vector<PatternVariable> pattern_variables;
  PatternIndex pattern_variable_index;
  std::vector<SearchPath> search_paths;  // VPATH comes last, once all has been read.
  std::vector<std::string> suffixes;     // Until all has been read, only the makefile's own.
  bool keeps_builtin_suffixes = true;
  const Recipe* default_recipe = nullptr;
  Modes modes;
  bool complete = false;   // No more rules may be added.
  bool takes_plain_names;  // The fast path for the lists of base/plain_names.h.

  // The target with a name that a makefile or the user has written out.
  Target& Mention(std::string_view name);
  void MentionAll(std::span<const std::string_view> plain_names, std::vector<Prerequisite>& out);
  // Parses an expanded list, with its wildcards, `|` and `.WAIT`.
  void ParsePrerequisites(std::string_view text, Disk& disk, std::vector<Prerequisite>& out);
  bool IsIntermediate(const Target& target) const {
    return (target.intermediate || (modes.all_secondary && !target.not_intermediate)) &&
           !target.phony && !target.double_colon && target.owner == nullptr;
  }

 private:
  void AddPlain(std::string_view name, std::vector<Prerequisite>& out);
};

}  // namespace pwb::make
