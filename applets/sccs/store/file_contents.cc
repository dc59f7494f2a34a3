#include "applets/sccs/store/file_contents.h"

#include "applets/sccs/base/faults.h"
#include "core/os/fd.h"
#include "core/os/status.h"

namespace pwb::sccs {

FileContents::FileContents(const std::string& path) {
  const Fd fd = Open(path, O_RDONLY | O_NONBLOCK);  // Opening a FIFO must not wait.
  status_ = StatusOf(fd.get(), path);
  if (!S_ISREG(status_.st_mode)) Fail(Fault::kNotSccsFile);
  file_.emplace(fd.get(), status_.st_size, path);
}

}  // namespace pwb::sccs
