#include "applets/awk/extensions/folder_listing.h"

#include <optional>
#include <vector>

#include "applets/awk/extensions/file_status.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/descriptor_state.h"
#include "core/os/path.h"
#include "core/os/temporary.h"

namespace pwb::awk {

Fd ListFolderInFile(const std::string& path) {
  const std::optional<std::vector<std::string>> names = ListDirectory(path, Dots::kListed);
  if (!names) throw Error::System(path, Cause::Last());
  std::string records;
  for (const std::string& name : *names) {
    // A folder may let us read its names and no more.
    const FileStatus status = FindStatus(JoinPath(path, name), Links::kKeep).value_or(FileStatus{});
    const char type = S_ISREG(status.st_mode) ? 'f' : TypeOfFile(status).letter;
    Append(records, status.st_ino, '/', name, '/', type, '\0');
  }
  Fd file = CreateAnonymousFile();
  WriteAll(file.get(), records, "a temporary file");
  if (!TrySeekTo(file.get(), 0)) throw Error::System("a temporary file", Cause::Last());
  return file;
}

}  // namespace pwb::awk
