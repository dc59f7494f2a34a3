// A file that several makes share, held against the others for as long as this lives.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace pwb::make {

// All of these throw on failure, and then leave the file as it was.
class LockedFile {
 public:
  enum class Access { kRead, kWrite, kCreate };

  virtual ~LockedFile() = default;

  virtual uint64_t size() const = 0;  // When it was locked.
  virtual std::string Read(uint64_t offset, size_t size) = 0;
  virtual void Append(std::string_view bytes) = 0;
  // Puts another file in its place, which this does not stand for.
  virtual void Replace(std::string_view bytes) = 0;
};

// Null if it is missing, and is not to be created.
std::unique_ptr<LockedFile> LockRealFile(const std::string& path, LockedFile::Access access);

}  // namespace pwb::make
