#include "applets/sed/io/in_place.h"

#include "applets/sed/base/settings.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::sed {
namespace {

const std::string& RequireRegularFile(const std::string& path) {
  if (DescriptorNamed(path) || !S_ISREG(StatusOf(path).st_mode))
    throw Error(Concat("couldn't edit ", path, ": not a regular file"))
        .WithStatus(kFailedOutputStatus);
  return path;
}

std::string BackupPath(const std::string& path, std::string_view suffix) {
  if (suffix.empty()) return "";
  return Contains(suffix, '*') ? Join(Split(suffix, '*'), path) : Concat(path, suffix);
}

}  // namespace

InPlaceEdit::InPlaceEdit(const std::string& path, std::string_view suffix)
    : replacement_(RequireRegularFile(path), {.links = Links::kKeep}),
      backup_path_(BackupPath(path, suffix)) {}

}  // namespace pwb::sed
