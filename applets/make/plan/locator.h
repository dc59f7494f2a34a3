// Finds where files are, through the search paths, and how old.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/graph/database.h"
#include "applets/make/lang/expander.h"

namespace pwb::make {

class Locator {
 public:
  // Reads VPATH and GPATH, so the makefiles must have been read.
  Locator(Database& database, Expander& expander);

  // Gives `target` its time and path. Returns it, or the target that proves to be the same file.
  Target& Locate(Target& target) {
    return target.time_known || target.alias != nullptr ? target.Resolved() : LocateAnew(target);
  }
  // Reads the time again, after a recipe.
  Target& Relocate(Target& target);
  bool IsOnSearchPath(std::string_view name) { return Search(name, false).has_value(); }
  bool saw_future_time() const { return saw_future_time_; }

 private:
  struct Found {
    std::string path;
    const std::string* folder;  // Null for one that is on no search path.
    size_t search_path;         // The index of the one that holds `folder`.
  };

  Target& LocateAnew(Target& target);
  std::optional<Found> Search(std::string_view name, bool has_rule);
  std::optional<Found> SearchFor(const Target& target);
  std::optional<Found> SearchLibrary(std::string_view name);
  FileTime TimeOf(std::string_view path);
  void Merge(Target& from, Target& into);

  Database& database_;
  Expander& expander_;
  Disk& disk_;
  std::vector<std::string> build_folders_;  // GPATH: a file found there is remade there.
  FileTime now_ = Now();
  bool saw_future_time_ = false;
};

}  // namespace pwb::make
