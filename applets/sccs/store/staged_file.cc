#include "applets/sccs/store/staged_file.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "applets/sccs/store/gathering_writer.h"
#include "core/base/error.h"
#include "core/io/atomic_file.h"

namespace pwb::sccs {

mode_t AfterUmask(mode_t mode) {
  const mode_t mask = umask(0);
  umask(mask);
  return mode & ~mask;
}

void RemoveFile(const std::string& path) {
  if (unlink(path.c_str()) != 0 && errno != ENOENT) throw Error::FromErrno(path, errno);
}

StagedFile::StagedFile(std::string path, std::string staging_path, mode_t mode,
                       std::span<const std::string_view> contents, Sync sync)
    : path_(std::move(path)), staging_path_(std::move(staging_path)), sync_(sync) {
  RemoveFile(staging_path_);
  cleanup_.Arm(staging_path_);
  try {
    Write(mode, contents);
  } catch (...) {
    unlink(staging_path_.c_str());
    throw;
  }
}

StagedFile::~StagedFile() {
  if (cleanup_.armed()) unlink(staging_path_.c_str());
}

void StagedFile::Write(mode_t mode, std::span<const std::string_view> contents) {
  Writer out(Open(staging_path_, O_WRONLY | O_CREAT | O_EXCL, mode), staging_path_);
  // EPERM: FAT and its like have no permissions to set.
  if (fchmod(out.fd(), mode) != 0 && errno != EPERM) throw Error::FromErrno(staging_path_, errno);
  GatheringWriter gathered(out);
  for (const std::string_view piece : contents) gathered.Refer(piece);
  gathered.Finish();
  out.Flush();
  if (sync_ == Sync::kYes) SyncDescriptor(out.fd(), staging_path_);
  out.Close();
}

void StagedFile::Commit() {
  if (std::rename(staging_path_.c_str(), path_.c_str()) != 0) throw Error::FromErrno(path_, errno);
  cleanup_.Disarm();
  if (sync_ == Sync::kYes) SyncDirectoryOf(path_);
}

}  // namespace pwb::sccs
