#include "applets/learn/work_folder.h"

#include <cstdlib>

#include "core/base/cause.h"
#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/os/temporary.h"

namespace pwb::learn {
namespace {

// A read-only container often has no /tmp to write in, but nearly always has /dev/shm.
std::vector<std::string> PlacesFor(const Course& course) {
  std::vector<std::string> places;
  const auto add_variable = [&places](const char* name) {
    const char* const value = std::getenv(name);
    if (value != nullptr && *value != '\0') places.emplace_back(value);
  };
  if (!course.is_built_in()) places.push_back(JoinPath(course.library, "play"));
  add_variable("TMPDIR");
  for (const char* place : {"/tmp", "/dev/shm", "/var/tmp"}) places.emplace_back(place);
  add_variable("HOME");
  places.emplace_back(".");
  return places;
}

}  // namespace

WorkFolder::WorkFolder(const Course& course) {
  std::string refusals;
  for (const std::string& place : PlacesFor(course)) {
    const std::optional<std::string> parent = RealPath(place);
    if (parent) {
      if (std::optional<std::string> made = TryCreateUniqueDirectory(JoinPath(*parent, "learn"))) {
        path_ = *std::move(made);
        return;
      }
    }
    Append(refusals, "\n  ", Error::System(place, Cause::Last()).message());
  }
  throw Error(ErrorKind::kRuntime,
              "the lessons need a folder to write in; set TMPDIR to one. Tried:" + refusals);
}

WorkFolder::~WorkFolder() { RemoveTree(path_); }

std::string WorkFolder::PathOf(std::string_view name) const { return JoinPath(path_, name); }

void WorkFolder::Clear() const {
  const std::optional<std::vector<std::string>> names = ListDirectory(path_);
  if (!names) throw Error::System(path_, Cause::Last());
  for (const std::string& name : *names) RemoveTree(PathOf(name));
}

void WorkFolder::Write(std::string_view name, std::string_view text) const {
  const std::string path = PathOf(name);
  MakeDirectories(std::string(DirName(path)));
  ReplaceFile(path, text, {.mode = 0644, .starts_afresh = true, .links = Links::kKeep});
}

Fd WorkFolder::Create(std::string_view name) const {
  const std::string path = PathOf(name);
  RemoveTree(path);
  return Open(path, O_RDWR | O_CREAT | O_EXCL);
}

}  // namespace pwb::learn
