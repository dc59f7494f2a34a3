#include "applets/make/plan/locator.h"

#include <algorithm>

#include "applets/make/base/platform.h"
#include "applets/make/disk/file_names.h"
#include "applets/make/plan/automatic.h"
#include "core/base/concat.h"

namespace pwb::make {

Locator::Locator(const PlanContext& context)
    : database_(context.database),
      expander_(context.expander),
      disk_(context.disk),
      clock_(context.clock),
      settings_(context.settings),
      console_(context.console),
      build_folders_(ParseFolderList(expander_.ValueOf("GPATH"))),
      now_(ToFileTime(clock_.Wall())) {
  std::vector<std::string> folders = ParseFolderList(expander_.ValueOf("VPATH"));
  if (!folders.empty())
    database_.search_paths.push_back({Pattern::Around("", ""), std::move(folders)});
}

// A file that is there before make has run anything for it is an ordinary one, and stays.
Target& Locator::LocateFirst(Target& target) {
  Target& located = LocateAnew(target);
  if (&located == &target && target.owner == nullptr && !target.missing()) {
    target.intermediate = false;
    target.not_intermediate = true;
  }
  return located;
}

Target& Locator::LocateAnew(Target& target) {
  if (target.owner != nullptr) {
    const Target& file = Locate(*target.owner);
    target.path = file.path;
    target.SetTime(file.time);
    return target;
  }
  target.SetTime(target.phony ? FileTime::kMissing : TimeOf(target));
  const std::optional<Found> found =
      target.missing() && !target.phony ? SearchFor(target) : std::nullopt;
  if (!found) return target;
  Target* const known = database_.targets.Find(WithoutDotSlash(found->path));
  if (known != nullptr && known->mentioned && &known->Resolved() != &target) {
    Merge(target, known->Resolved());
    return Locate(*known);
  }
  // From now on, an implicit rule that asks for the file by its path gets this target too.
  if (known == nullptr) database_.targets.Intern(WithoutDotSlash(found->path)).alias = &target;
  target.path = database_.targets.Keep(found->path);
  target.time =
      known != nullptr && known->time_known && known != &target ? known->time : TimeOf(target);
  if (found->folder != nullptr && std::ranges::count(build_folders_, *found->folder) > 0)
    database_.targets.Rename(target, target.path);
  return target;
}

Target& Locator::Relocate(Target& target) {
  target.time = TimeOf(target);
  // A member is new even if the archive does not say so: a reproducible one dates all to 1970, and
  // the recipe may have left it to the archive's own to put the file in.
  if (const std::optional<MemberName> member = MemberName::Parse(target.path);
      member && !target.missing()) {
    if (target.time == ToFileTime(0) || IsLater(disk_.TimeOf(std::string(member->member)), target))
      target.time = FileTime::kNewest;
  }
  const bool is_searched_for = !database_.search_paths.empty() || target.name.starts_with("-l");
  const bool may_be_elsewhere =
      is_searched_for && target.missing() && target.owner == nullptr && !target.found_elsewhere;
  return may_be_elsewhere ? LocateAnew(target) : target;
}

FileTime Locator::TimeOf(const Target& target) {
  const std::string_view path = target.path;
  const FileFacts facts = disk_.FactsOf(path);
  if (on_stamp && facts.is_regular) on_stamp(target, facts.stamp);
  FileTime time = facts.time;
  if (settings_.check_symlink_times) time = std::max(time, disk_.TimeWithLinks(std::string(path)));
  if (time <= now_ || saw_future_time_) return time;
  now_ = ToFileTime(clock_.Wall());
  if (time > now_) {
    saw_future_time_ = true;
    const int64_t ahead = static_cast<int64_t>(time) - static_cast<int64_t>(now_);
    console_.Warn(Concat("Warning: File '", path, "' has modification time ",
                         ahead / kNanosecondsPerSecond + 1, " s in the future"));
  }
  return time;
}

std::optional<Locator::Found> Locator::SearchFor(const Target& target) {
  if (const std::optional<MemberName> member = MemberName::Parse(target.name)) {
    std::optional<Found> found =
        disk_.Exists(member->archive) ? std::nullopt : Search(member->archive, false);
    if (found) Append(found->path, '(', member->member, ')');
    return found;
  }
  std::optional<Found> found = Search(target.name, target.has_rule);
  return found || !target.name.starts_with("-l") ? found : SearchLibrary(target.name.substr(2));
}

// A file that is only named in the makefile counts too, but not as a stand-in for one with a rule.
std::optional<Locator::Found> Locator::Search(std::string_view name, bool has_rule) {
  for (size_t i = 0; i < database_.search_paths.size() && name[0] != '/'; ++i) {
    const SearchPath& search_path = database_.search_paths[i];
    if (!search_path.pattern.Matches(name)) continue;
    for (const std::string& folder : search_path.folders) {
      std::string path = Concat(folder, name);
      const Target* const known = database_.targets.Find(WithoutDotSlash(path));
      const bool named = known != nullptr && known->mentioned && (known->has_rule || !has_rule);
      if (named || disk_.Exists(path)) return Found{std::move(path), &folder, i};
    }
  }
  return std::nullopt;
}

// As a linker does: the earliest folder wins, whichever kind of library it has.
std::optional<Locator::Found> Locator::SearchLibrary(std::string_view name) {
  std::vector<std::string> files;
  std::optional<Found> best;
  const std::string patterns = expander_.ValueOf(".LIBPATTERNS");
  for (const std::string_view word : Words(patterns)) {
    const Pattern pattern = Pattern::Parse(word);
    if (!pattern.has_stem) {
      console_.Warn(Concat(".LIBPATTERNS element '", word, "' is not a pattern"));
      continue;
    }
    const std::string& file = files.emplace_back(pattern.WithStem(name));
    if (disk_.Exists(file)) return Found{file, nullptr, 0};
    const std::optional<Found> found = Search(file, false);
    if (found && (!best || std::pair(found->search_path, found->folder) <
                               std::pair(best->search_path, best->folder)))
      best = found;
  }
  for (const char* const folder : kLibraryFolders) {
    for (const std::string& file : files) {
      if (!best && disk_.Exists(folder + file)) best = Found{folder + file, nullptr, 0};
    }
  }
  return best;
}

void Locator::Merge(Target& from, Target& into) {
  if (from.has_rule && into.has_rule && from.double_colon != into.double_colon)
    throw Error(
        ErrorKind::kSyntax,
        Concat("can't rename ", from.double_colon ? "double" : "single", "-colon '", from.name,
               "' to ", into.double_colon ? "double" : "single", "-colon '", into.name, '\''));
  from.alias = &into;
  if (into.recipe == nullptr && !into.planned) {
    into.recipe = from.recipe;
    into.stem = from.stem;
  } else if (from.recipe != nullptr && into.recipe != nullptr && from.recipe != into.recipe) {
    const LineLocation at = from.recipe->location;

    console_.Warn(at,
                  Concat("Recipe was specified for file '", from.name, "' at ", Spell(at), ','));
    console_.Warn(
        at, Concat("but '", from.name, "' is now considered the same file as '", into.name, "'."));
    console_.Warn(at, Concat("Recipe for '", from.name,
                             "' will be ignored in favor of the one for '", into.name, "'."));
  }
  if (into.planned) return;
  for (Prerequisite prerequisite : from.prerequisites) {
    if (from.double_colon) prerequisite.target->owner = &into;
    if (prerequisite.target == nullptr) {
      into.Details().deferred.push_back(from.details->deferred[prerequisite.deferred]);
      prerequisite.deferred = into.details->deferred.size() - 1;
    }
    into.prerequisites.push_back(prerequisite);
  }
  if (from.details != nullptr) into.Details().variables.TakeMissingFrom(from.details->variables);
  into.has_rule |= from.has_rule;
  into.double_colon |= from.double_colon;
  into.precious |= from.precious;
  into.secondary |= from.secondary;
}

}  // namespace pwb::make
