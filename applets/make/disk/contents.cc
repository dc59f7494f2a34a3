#include "applets/make/disk/contents.h"

#include <optional>

#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/os/overwrite.h"
#include "core/os/path.h"
#include "core/os/signals.h"
#include "core/os/status.h"

namespace pwb::make {

void WriteInPlace(const std::string& path, std::string_view text, WriteMode mode) {
  const bool is_new = !Exists(path);
  Fd file = Open(path, O_WRONLY | O_CREAT | (mode == WriteMode::kAppend ? O_APPEND : 0));
  std::optional<BlockSignals> until_whole_or_gone;
  if (is_new) until_whole_or_gone.emplace();
  try {
    if (!S_ISREG(StatusOf(file.get(), path).st_mode)) {
      WriteAll(file.get(), text, path);
    } else if (mode == WriteMode::kAppend) {
      AppendWhole(file.get(), path, text);
    } else {
      Overwrite(file.get(), path, text);
    }
    file.Close(path);
  } catch (const Error&) {
    if (is_new) TryRemoveFile(path);
    throw;
  }
}

}  // namespace pwb::make
