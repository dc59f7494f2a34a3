// File name substitution: braces, `~`, `=1` and wildcards.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/csh/expand/context.h"

namespace pwb::csh {

// `written` is what `words` were before their backquotes ran: wildcards in the output of those
// count only if it had one of its own. Throws "`subject`: No match." if no wildcard matches.
Fields ExpandFileNames(Context& context, Fields words, Fields written, std::string_view subject);

// Under `symlinks = expand`, replaces the `..` at the start of each plain word by the folder
// that `cwd` has above it, which need not be the real parent.
Fields ExpandParents(Context& context, Fields words);

// Replaces a leading `~` or `~user`. None if there is no such user.
std::optional<std::string> ExpandTilde(const Context& context, std::string_view path);

}  // namespace pwb::csh
