
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pwb {

// All of a regular file, for reading. A large one is mapped, which saves a copy. So it is only for
// files that are replaced rather than changed: one that shrank under a mapping would raise SIGBUS.
class MappedFile {
 public:
  // The caller has found `file_size` in checking that the file is regular.
  MappedFile(int fd, uint64_t file_size, std::string_view name);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  std::string_view bytes() const { return mapping_.empty() ? copy_ : mapping_; }

 private:
  std::string_view mapping_;
  std::string copy_;
};

}  // namespace pwb
