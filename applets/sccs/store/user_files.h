// The files that a user names or gets, as opposed to those that belong to a history.
//
// A set-user-id interface lends us its owner's rights, which are for the s-file and the files
// beside it alone. Everything else is reached as the real user: through these, or under an
// AsRealUser.
#pragma once

#include <string>

namespace pwb::sccs {

std::string ReadUserFile(const std::string& path);
void RemoveUserFile(const std::string& path);
// Whether `path` may hold somebody's changes, as its permissions tell.
bool IsWritableFile(const std::string& path);

}  // namespace pwb::sccs
