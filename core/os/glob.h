// Shell patterns: `*`, `?`, `[a-z]`, `[!x]`, `[^x]`, `[[:class:]]` and backslash quoting.
// The C library's glob would link NSS, which a static program cannot use.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pwb {

// Whether `pattern` has an unquoted `*`, `?` or `[`.
bool HasWildcard(std::string_view pattern);

// Matches all of `text`, in which slashes and dots are ordinary. With `utf8`, `?` and brackets
// take a character rather than a byte.
bool GlobMatch(std::string_view pattern, std::string_view text, bool utf8 = false);

// Whether a leading dot is matched only by a dot, or by wildcards too. `.` and `..` always need
// one.
enum class Dotted { kHidden, kShown };

// The existing paths that match, in byte order.
std::vector<std::string> Glob(std::string_view pattern, bool utf8 = false,
                              Dotted dotted = Dotted::kHidden);

}  // namespace pwb
