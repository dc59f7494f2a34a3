// Users and groups, read from /etc/passwd and /etc/group because a static program has no NSS.
// A missing file is an empty one.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <string_view>

namespace pwb {

struct User {
  std::string name;
  uid_t id = 0;
  std::string home;
};

std::optional<User> FindUser(std::string_view name);
std::optional<User> FindUser(uid_t id);
std::optional<std::string> FindGroupName(gid_t id);

}  // namespace pwb
