// Who is running the command, and what a history lets them do.
#pragma once

#include <string>

#include "applets/sccs/store/s_file.h"

namespace pwb::sccs {

// The real user's login name; without an account, $LOGNAME or else the user id. It has no blanks.
// With borrowed rights $LOGNAME is not trusted, since the name is what the user list admits.
std::string CurrentUser();

// The user list, the floor, the ceiling and the locked releases.
void RequireEditPermission(const History& history, std::string_view user, uint32_t release);

// What one must own to change another's delta: POSIX asks for either, the old manuals for both.
enum class Ownership { kFileOrFolder, kFileAndFolder };

void RequireAuthorOrOwner(const SFile& file, const Delta& delta, std::string_view user,
                          Ownership needed);

}  // namespace pwb::sccs
