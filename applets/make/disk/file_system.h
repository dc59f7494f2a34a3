// The seam between make and the file system: the calls by which a build is decided.
//
// Archives, the links that -L follows, -I and patterns that span folders go straight to core/os.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "applets/make/disk/file_time.h"
#include "applets/make/disk/locked_file.h"
#include "core/base/cause.h"
#include "core/os/status.h"

namespace pwb::make {

// What shows that a file is as it was, without reading it.
struct FileStamp {
  uint64_t size = 0;
  FileTime modified = FileTime::kMissing;
  FileTime changed = FileTime::kMissing;  // Of the inode, which no program can set back.
  uint64_t inode = 0;

  friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

struct FileFacts {
  FileTime time = FileTime::kMissing;
  bool is_regular = false;
  FileStamp stamp{};
  Cause failure{};           // Why nothing is known, if that is so.
  bool is_writable = false;  // By anyone.
};

struct Listing {
  std::vector<std::string> names{};  // In no order, and without "." and "..".
  Cause failure{};                   // The folder is missing, or otherwise out of reach.
};

using PieceReader = std::function<void(std::string_view piece)>;

class FileSystem {
 public:
  virtual ~FileSystem() = default;

  // These two never throw, since they also serve to clean up after a failure.
  virtual FileFacts Examine(const char* path, Links links) = 0;
  virtual Cause Remove(const char* path) = 0;

  // Throws after an I/O error.
  virtual Listing List(const std::string& folder) = 0;
  // None if there is no such file. Throws if it cannot be read.
  virtual std::optional<std::string> Read(const std::string& path) = 0;
  // For a file of any size. It does not throw, but says why it could not read to the end.
  virtual Cause ReadInPieces(const char* path, const PieceReader& take) = 0;
  // Null if there is no such file, and none is to be created. Throws on any other failure.
  virtual std::unique_ptr<LockedFile> Lock(const std::string& path, LockedFile::Access access) = 0;
  // Gives a file the present time, and creates it if it is missing. Throws on failure.
  virtual void Touch(const std::string& path) = 0;
};

class RealFileSystem final : public FileSystem {
 public:
  FileFacts Examine(const char* path, Links links) override;
  Cause Remove(const char* path) override;
  Listing List(const std::string& folder) override;
  std::optional<std::string> Read(const std::string& path) override;
  Cause ReadInPieces(const char* path, const PieceReader& take) override;
  std::unique_ptr<LockedFile> Lock(const std::string& path, LockedFile::Access access) override;
  void Touch(const std::string& path) override;
};

}  // namespace pwb::make
