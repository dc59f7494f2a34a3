// Finds where files are, through the search paths, and how old.
//
// A file is first sought under its own name, then in the folders of `vpath` and VPATH, and for
// `-lNAME` among the libraries. Its target keeps its name, and gets the path that was found. But
// the makefile may also mention that path, and two targets must not stand for one file. Then the
// first hands its rules to the second, and becomes an alias of it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/plan/context.h"

namespace pwb::make {

class Locator {
 public:
  // Reads VPATH and GPATH, so the makefiles must have been read.
  explicit Locator(const PlanContext& context);

  // Gives `target` its time and path. Returns it, or the target that proves to be the same file.
  Target& Locate(Target& target) {
    return target.time_known || target.alias != nullptr ? target.Resolved() : LocateFirst(target);
  }
  // Reads the time again, after a recipe.
  Target& Relocate(Target& target);
  bool IsOnSearchPath(std::string_view name) { return Search(name, false).has_value(); }
  bool saw_future_time() const { return saw_future_time_; }

  // Is told the stamp of each regular file whose time is read, which may spare it a look of its
  // own.
  std::function<void(const Target&, const FileStamp&)> on_stamp;

 private:
  struct Found {
    std::string path;
    const std::string* folder;  // Null for one that is on no search path.
    size_t search_path;         // The index of the one that holds `folder`.
  };

  Target& LocateFirst(Target& target);
  Target& LocateAnew(Target& target);
  std::optional<Found> Search(std::string_view name, bool has_rule);
  std::optional<Found> SearchFor(const Target& target);
  std::optional<Found> SearchLibrary(std::string_view name);
  FileTime TimeOf(const Target& target);
  void Merge(Target& from, Target& into);

  Database& database_;
  Expander& expander_;
  Disk& disk_;
  Clock& clock_;
  const Settings& settings_;
  Console& console_;
  std::vector<std::string> build_folders_;  // GPATH: a file found there is remade there.
  FileTime now_;  // The clock is read again only for a file that is later than this.
  bool saw_future_time_ = false;
};

}  // namespace pwb::make
