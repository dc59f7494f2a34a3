#include "core/os/accounts.h"

#include <vector>

#include "core/base/concat.h"
#include "core/os/reader.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

enum AccountField { kNameField = 0, kIdField = 2, kHomeField = 5 };

// The fields of the first line whose field `key` is `value`; none if there is no such line.
std::vector<std::string> FindAccount(const std::string& path, size_t key, std::string_view value) {
  Fd fd = OpenIfInReach(path);
  if (!fd) return {};
  Reader reader(std::move(fd), path);
  while (const std::optional<std::string_view> line = reader.ReadLine()) {
    const std::vector<std::string_view> fields = Split(Trim(*line), ':');
    if (fields.size() > key && fields[key] == value) return {fields.begin(), fields.end()};
  }
  return {};
}

std::optional<User> FindUserBy(AccountField key, std::string_view value) {
  const std::vector<std::string> fields = FindAccount("/etc/passwd", key, value);
  if (fields.size() <= kHomeField) return std::nullopt;
  const std::optional<int64_t> id = ParseInteger(fields[kIdField]);
  if (!id) return std::nullopt;
  return User{fields[kNameField], static_cast<uid_t>(*id), fields[kHomeField]};
}

}  // namespace

std::optional<User> FindUser(std::string_view name) { return FindUserBy(kNameField, name); }

std::optional<User> FindUser(uid_t id) { return FindUserBy(kIdField, Concat(id)); }

std::optional<std::string> FindGroupName(gid_t id) {
  const std::vector<std::string> fields = FindAccount("/etc/group", kIdField, Concat(id));
  if (fields.empty()) return std::nullopt;
  return fields[kNameField];
}

}  // namespace pwb
