#include "applets/make/disk/file_system.h"

#include <array>
#include <utility>

#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/os/path.h"

namespace pwb::make {

FileFacts RealFileSystem::Examine(const char* path, Links links) {
  const std::optional<FileStatus> status = TryStatus(path, links);
  if (!status) return {.failure = Cause::Last()};
  const FileStamp stamp{.size = static_cast<uint64_t>(status->st_size),
                        .modified = ToFileTime(status->st_mtim.tv_sec, status->st_mtim.tv_nsec),
                        .changed = ToFileTime(status->st_ctim.tv_sec, status->st_ctim.tv_nsec),
                        .inode = status->st_ino};
  return {.time = stamp.modified,
          .is_regular = S_ISREG(status->st_mode),
          .stamp = stamp,
          .is_writable = (status->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) != 0};
}

Cause RealFileSystem::Remove(const char* path) {
  return TryRemoveFile(path) ? Cause() : Cause::Last();
}

Listing RealFileSystem::List(const std::string& folder) {
  std::optional<std::vector<std::string>> names = ListDirectory(folder);
  if (!names) return {.failure = Cause::Last()};
  return {.names = *std::move(names)};
}

// A build reads thousands of small files, so this does not ask for the size first, as ReadFile
// does.
std::optional<std::string> RealFileSystem::Read(const std::string& path) {
  const Fd file = TryOpen(path);
  if (!file) {
    const Cause cause = Cause::Last();
    if (cause == Cause::Missing()) return std::nullopt;
    throw Error::System(path, cause);
  }
  std::string bytes;
  std::array<char, 16384> buffer;
  while (const size_t size = ReadSome(file.get(), buffer, path)) bytes.append(buffer.data(), size);
  return bytes;
}

Cause RealFileSystem::ReadInPieces(const char* path, const PieceReader& take) {
  const Fd file = TryOpen(path);
  if (!file) return Cause::Last();
  constexpr size_t kPieceSize = 65536;  // Too much for a small stack.
  const auto memory = std::make_unique_for_overwrite<char[]>(kPieceSize);
  const std::span buffer(memory.get(), kPieceSize);
  try {
    while (const size_t size = ReadSome(file.get(), buffer, path)) take({buffer.data(), size});
  } catch (const Error& error) {
    return error.cause();
  }
  return {};
}

std::unique_ptr<LockedFile> RealFileSystem::Lock(const std::string& path,
                                                 LockedFile::Access access) {
  return LockRealFile(path, access);
}

void RealFileSystem::Touch(const std::string& path) {
  if (TryTouch(path)) return;
  if (const Cause cause = Cause::Last(); cause != Cause::Missing())
    throw Error::System(path, cause);
  Open(path, O_WRONLY | O_CREAT).Close(path);
}

}  // namespace pwb::make
