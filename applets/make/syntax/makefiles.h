// Finds and reads makefiles, and remembers them, since they may have to be remade.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/syntax/context.h"
#include "applets/make/syntax/lines.h"
#include "core/base/cause.h"

namespace pwb::make {

struct Makefile {
  Target* target;
  LineLocation included_at;
  bool optional;
  Cause unread;  // Why it could not be read, if it could not.
};

class Makefiles {
 public:
  explicit Makefiles(ParseContext context);

  // Those that the variable MAKEFILES names. They never set the default goal.
  void ReadPreludes();
  // One that -f names.
  void Read(std::string_view name);
  // The first that exists of GNUmakefile, makefile and Makefile.
  void ReadDefault();
  // `name` must last for the whole run.
  void ReadText(const char* name, std::string_view text);
  void Include(std::string_view name, bool optional);
  void Eval(std::string_view text);
  // Call whenever -I may have been given.
  void UpdateIncludeDirectories();

  const std::vector<Makefile>& all() const { return makefiles_; }
  bool found_any() const { return found_any_; }
  bool may_set_default_goal() const { return may_set_default_goal_; }

  // The character that starts the lines of a recipe.
  char recipe_prefix() const {
    return recipe_prefix_.value.empty() ? '\t' : recipe_prefix_.value[0];
  }
  Variable& default_goal() const { return default_goal_; }

 private:
  // Each returns the reason why the file cannot be read, if there is one.
  Cause Load(std::string_view path, std::string_view name, bool optional);
  Cause LoadFromIncludeDirectories(std::string_view name, bool optional);
  void Note(Target& target, bool optional, Cause unread);
  void Parse(Lines lines);

  ParseContext context_;
  Variable& recipe_prefix_;
  Variable& default_goal_;
  Variable& makefile_list_;
  std::vector<Makefile> makefiles_;
  std::vector<std::string> include_directories_;
  int depth_ = 0;
  bool found_any_ = false;
  bool may_set_default_goal_ = true;
};

}  // namespace pwb::make
