#include "applets/csh/expand/file_test.h"

#include "applets/csh/base/failure.h"
#include "applets/csh/base/numbers.h"
#include "core/base/check.h"
#include "core/os/accounts.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/terminal.h"
#include "core/text/printf.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

constexpr std::string_view kPredicateLetters = "rwxXeozsfdlbcpSugktL";
constexpr std::string_view kValueLetters = "AMCDIFLNPUGZ";

bool StatusHolds(char letter, const FileStatus& status) {
  switch (letter) {
    case 'e': return true;
    case 'o': return status.st_uid == RealUserId();
    case 'z': return status.st_size == 0;
    case 's': return status.st_size != 0;
    case 'f': return S_ISREG(status.st_mode);
    case 'd': return S_ISDIR(status.st_mode);
    case 'l': return S_ISLNK(status.st_mode);
    case 'b': return S_ISBLK(status.st_mode);
    case 'c': return S_ISCHR(status.st_mode);
    case 'p': return S_ISFIFO(status.st_mode);
    case 'S': return S_ISSOCK(status.st_mode);
    case 'u': return (status.st_mode & S_ISUID) != 0;
    case 'g': return (status.st_mode & S_ISGID) != 0;
    case 'k': return (status.st_mode & S_ISVTX) != 0;
    default: Unreachable();
  }
}

bool NamesTerminal(const Context& context, std::string_view descriptor) {
  const Streams& streams = context.io.streams();
  const std::array<int, 3> standard{streams.in, streams.out, streams.error};
  const int64_t fd = ParseInteger(descriptor).value_or(-1);
  return fd >= 0 && fd < std::ssize(standard) && IsTerminal(standard[fd]);
}

bool PredicateHolds(const Context& context, char letter, const std::string& path, Links links) {
  switch (letter) {
    case 'r': return MayAccess(path, R_OK);
    case 'w': return MayAccess(path, W_OK);
    case 'x': return MayAccess(path, X_OK);
    case 't': return NamesTerminal(context, path);
    case 'X': return context.runner.IsCommand(path);
    default: break;
  }
  const std::optional<FileStatus> status = FindStatus(path, letter == 'l' ? Links::kKeep : links);
  return status && StatusHolds(letter, *status);
}

std::string FormatFileTime(int64_t time, bool as_text) {
  return as_text ? FormatLocalTime("%a %b %e %H:%M:%S %Y", time) : Concat(time);
}

std::string FormatPermissions(mode_t mode, std::string_view mask, bool with_zero) {
  constexpr int64_t kUsualMask = 06777;
  std::string text;
  AppendInteger(text, {.alternate = with_zero, .letter = 'o'},
                mode & ParseInteger(mask, 8).value_or(kUsualMask));
  return text;
}

// `test` starts with the letter, and ends with a colon to ask for the readable form.
std::string FileValue(std::string_view test, const std::string& path, Links links) {
  if (test[0] == 'L') return ReadLink(path).value_or("-1");
  const std::optional<FileStatus> found = FindStatus(path, links);
  if (!found) return test[0] == 'F' ? ":" : "-1";
  const FileStatus& status = *found;
  const bool readable = test.ends_with(':');
  if (readable) test.remove_suffix(1);
  switch (test[0]) {
    case 'A': return FormatFileTime(status.st_atime, readable);
    case 'M': return FormatFileTime(status.st_mtime, readable);
    case 'C': return FormatFileTime(status.st_ctime, readable);
    case 'D': return Concat(status.st_dev);
    case 'I': return Concat(status.st_ino);
    case 'F': return Concat(status.st_dev, ':', status.st_ino);
    case 'N': return Concat(status.st_nlink);
    case 'P': return FormatPermissions(status.st_mode, test.substr(1), readable);
    case 'U': {
      const std::optional<User> user = readable ? FindUser(status.st_uid) : std::nullopt;
      return user ? user->name : Concat(status.st_uid);
    }
    case 'G':
      return (readable ? FindGroupName(status.st_gid) : std::nullopt)
          .value_or(Concat(status.st_gid));
    case 'Z': return Concat(status.st_size);
    default: Unreachable();
  }
}

}  // namespace

bool IsFileTest(std::string_view word) {
  if (word.size() < 2 || !ConsumePrefix(word, "-") || IsDigit(word[0])) return false;
  const size_t end = word.find_first_not_of(kPredicateLetters);
  if (end == std::string_view::npos) return true;
  return Contains(kValueLetters, word[end]) &&
         word.find_first_not_of("01234567:", end + 1) == std::string_view::npos;
}

std::string TestFile(Context& context, std::string_view test, const std::string& path) {
  PWB_CHECK(IsFileTest(test));
  context.io.Flush();
  Links links = Links::kFollow;
  for (size_t i = 1; i < test.size(); ++i) {
    if (test[i] == 'L' && i + 1 < test.size()) {
      links = Links::kKeep;
    } else if (Contains(kValueLetters, test[i])) {
      return FileValue(test.substr(i), path, links);
    } else if (!PredicateHolds(context, test[i], path, links)) {
      return "0";
    }
  }
  return "1";
}

}  // namespace pwb::csh
