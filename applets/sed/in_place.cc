#include "applets/sed/in_place.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "applets/sed/settings.h"
#include "core/base/error.h"
#include "core/io/path.h"
#include "core/text/strings.h"

namespace pwb::sed {
namespace {

struct stat StatusOf(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) throw Error::FromErrno(path, errno);
  return status;
}

std::string FileToReplace(const std::string& path, bool follows_links) {
  if (!S_ISREG(StatusOf(path).st_mode))
    throw Error(Concat("couldn't edit ", path, ": not a regular file"))
        .WithStatus(kFailedOutputStatus);
  return follows_links ? RealPath(path).value_or(path) : path;
}

bool AreOneFile(const std::string& a, const std::string& b) {
  return BaseName(a) == BaseName(b) &&
         RealPath(std::string(DirName(a))) == RealPath(std::string(DirName(b)));
}

}  // namespace

InPlaceEdit::InPlaceEdit(const std::string& path, std::string_view suffix, bool follows_links)
    : path_(FileToReplace(path, follows_links)),
      suffix_(suffix),
      replacement_(path_, {.follow_links = false}) {}

void InPlaceEdit::Commit() {
  replacement_.Finish();
  if (!suffix_.empty()) MakeBackup();
  replacement_.Commit();
}

// A second link to the old file, so that its name never goes missing. Where the file system has
// no links, a copy.
void InPlaceEdit::MakeBackup() const {
  const std::string backup =
      Contains(suffix_, '*') ? Join(Split(suffix_, '*'), path_) : Concat(path_, suffix_);
  if (AreOneFile(backup, path_)) return;
  unlink(backup.c_str());
  if (link(path_.c_str(), backup.c_str()) != 0)
    ReplaceFile(backup, ReadFile(path_),
                {.mode = StatusOf(path_).st_mode & ACCESSPERMS, .follow_links = false});
}

}  // namespace pwb::sed
