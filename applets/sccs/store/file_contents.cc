#include "applets/sccs/store/file_contents.h"

#include <sys/mman.h>

#include "applets/sccs/faults.h"
#include "core/os/fd.h"
#include "core/os/status.h"

namespace pwb::sccs {

FileContents::FileContents(const std::string& path) {
  constexpr off_t kWorthMapping = 64 << 10;
  const Fd fd = Open(path, O_RDONLY | O_NONBLOCK);  // Opening a FIFO must not wait.
  status_ = StatusOf(fd.get(), path);
  if (!S_ISREG(status_.st_mode)) Fail(Fault::kNotSccsFile);
  if (status_.st_size >= kWorthMapping) {
    void* const mapping = mmap(nullptr, static_cast<size_t>(status_.st_size), PROT_READ,
                               MAP_PRIVATE | MAP_POPULATE, fd.get(), 0);
    if (mapping != MAP_FAILED) mapping_ = mapping;
  }
  if (mapping_ == nullptr) copy_ = ReadAll(fd.get(), path);
}

FileContents::~FileContents() {
  if (mapping_ != nullptr) munmap(mapping_, bytes().size());
}

std::string_view FileContents::bytes() const {
  if (mapping_ == nullptr) return copy_;
  return {static_cast<const char*>(mapping_), static_cast<size_t>(status_.st_size)};
}

}  // namespace pwb::sccs
