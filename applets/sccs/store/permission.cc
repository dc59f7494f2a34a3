#include "applets/sccs/store/permission.h"

#include <algorithm>
#include <cstdlib>

#include "applets/sccs/base/faults.h"
#include "core/base/concat.h"
#include "core/os/accounts.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

bool NamesUser(std::string_view entry, std::string_view user) {
  if (entry == user) return true;
  const std::optional<uint32_t> group = ParseNumber(entry);
  return group && BelongsToGroup(*group);
}

// A denial wins. A list that only denies allows everybody else.
bool ListAllows(const std::vector<std::string>& entries, std::string_view user) {
  bool restricted = false;
  bool listed = false;
  for (std::string_view entry : entries) {
    const bool denies = ConsumePrefix(entry, "!");
    const bool matches = NamesUser(entry, user);
    if (denies && matches) return false;
    restricted |= !denies;
    listed |= matches;
  }
  return listed || !restricted;
}

}  // namespace

std::string CurrentUser() {
  std::string name;
  if (const std::optional<User> account = FindUser(RealUserId())) {
    name = account->name;
  } else if (const char* const login = std::getenv("LOGNAME");
             login != nullptr && !HasBorrowedRights()) {
    name = login;
  }
  std::ranges::replace_if(name, IsSpace, '_');
  return name.empty() ? Concat(RealUserId()) : name;
}

void RequireEditPermission(const History& history, std::string_view user, uint32_t release) {
  if (!ListAllows(history.users, user)) Fail(Fault::kNotAuthorized);
  const auto limit = [&](Flag flag) {
    return ParseNumber(Trim(history.Value(flag))).value_or(release);
  };
  if (release < limit(Flag::kFloor)) Fail(Fault::kBelowFloor, Concat(release));
  if (release > limit(Flag::kCeiling)) Fail(Fault::kAboveCeiling, Concat(release));
  for (const std::string& locked : SplitList(history.Value(Flag::kLockedReleases))) {
    if (locked == "a" || ParseNumber(locked) == release)
      Fail(Fault::kReleaseLocked, Concat(release));
  }
}

void RequireAuthorOrOwner(const SFile& file, const Delta& delta, std::string_view user,
                          Ownership needed) {
  if (delta.user == user) return;
  const bool owns_folder =
      StatusOf(std::string(DirName(file.names().s_file()))).st_uid == RealUserId();
  const bool owns_file = file.status().st_uid == RealUserId();
  const bool is_owner =
      needed == Ownership::kFileOrFolder ? owns_file || owns_folder : owns_file && owns_folder;
  if (!is_owner) Fail(Fault::kNotOwner);
}

}  // namespace pwb::sccs
