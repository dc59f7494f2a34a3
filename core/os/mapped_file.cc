#include "core/os/mapped_file.h"

#include <sys/mman.h>

#include "core/base/sizes.h"
#include "core/os/fd.h"

namespace pwb {

MappedFile::MappedFile(int fd, uint64_t file_size, std::string_view name) {
  const size_t size = SizeToHold(file_size);
  // Against a copy into new pages, mapping is 2.5 times as fast at this size, and 1.3 at a quarter.
  constexpr size_t kWorthMapping = size_t{64} << 10;
  if (size >= kWorthMapping) {
    const void* const start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, fd, 0);
    if (start != MAP_FAILED) mapping_ = {static_cast<const char*>(start), size};
  }
  if (mapping_.empty()) copy_ = ReadAll(fd, name);
}

MappedFile::~MappedFile() {
  if (!mapping_.empty()) munmap(const_cast<char*>(mapping_.data()), mapping_.size());
}

}  // namespace pwb
