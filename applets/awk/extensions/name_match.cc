#include "applets/awk/extensions/name_match.h"

#include <algorithm>
#include <string>
#include <vector>

#include "applets/awk/extensions/flags.h"
#include "core/os/glob.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

// A backslash before a slash is dropped, so that the pattern can be cut there.
std::string WithPlainEscapes(std::string_view pattern, int flags) {
  std::string plain;
  for (size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] != '\\') {
      plain += pattern[at];
    } else if ((flags & kNoEscapes) != 0) {
      plain += "\\\\";
    } else {
      const std::string_view pair = pattern.substr(at++, 2);
      plain += pair == "\\/" ? "/" : pair;
    }
  }
  return plain;
}

bool PartMatches(std::string_view pattern, std::string_view name, int flags) {
  const bool hides = (flags & kHidesDots) != 0 && name.starts_with('.');
  if (hides && !pattern.starts_with('.') && !pattern.starts_with("\\.")) return false;
  return GlobMatch(pattern, name);
}

bool WholeMatches(std::string_view pattern, std::string_view name, int flags) {
  if ((flags & kByParts) == 0) return PartMatches(pattern, name, flags);
  return std::ranges::equal(Split(pattern, '/'), Split(name, '/'),
                            [flags](std::string_view wanted, std::string_view part) {
                              return PartMatches(wanted, part, flags);
                            });
}

}  // namespace

bool NameMatches(std::string_view pattern, std::string_view name, int flags) {
  const bool folds = (flags & kFoldsCase) != 0;
  const std::string plain =
      WithPlainEscapes(folds ? InLowerCase(pattern) : std::string(pattern), flags);
  const std::string text = folds ? InLowerCase(name) : std::string(name);
  for (std::string_view start = text; !WholeMatches(plain, start, flags);) {
    if ((flags & kLeadingFolder) == 0 || !Contains(start, '/')) return false;
    start = start.substr(0, start.rfind('/'));
  }
  return true;
}

}  // namespace pwb::awk
