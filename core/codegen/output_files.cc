#include "core/codegen/output_files.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/os/path.h"

namespace pwb {
namespace {

// The same for all the paths of one file, whether or not it exists yet. Empty for a device or a
// pipe, which any number of outputs may share.
std::string IdentityOf(const std::string& path) {
  if (DescriptorNamed(path)) return "";
  const std::optional<FileStatus> status = FindStatus(path);
  if (status && !S_ISREG(status->st_mode)) return "";
  const std::string folder(DirName(path));
  return RealPath(path).value_or(JoinPath(RealPath(folder).value_or(folder), BaseName(path)));
}

}  // namespace

OutputFiles::OutputFiles(std::span<const std::string> input_paths) {
  for (const std::string& path : input_paths) inputs_.push_back(IdentityOf(path));
}

void OutputFiles::Add(const std::string& path, std::string_view text) {
  if (std::string identity = IdentityOf(path); !identity.empty()) {
    if (std::ranges::count(inputs_, identity) > 0) {
      throw Error(ErrorKind::kUsage, Concat(path, ": is both input and output"));
    }
    if (std::ranges::count(outputs_, identity) > 0) {
      throw Error(ErrorKind::kUsage, Concat(path, ": two outputs have this name"));
    }
    outputs_.push_back(std::move(identity));
  }
  AtomicFile& file = *files_.emplace_back(std::make_unique<AtomicFile>(path));
  file.out().Write(text);
  file.Finish();
}

void OutputFiles::Commit() {
  for (const std::unique_ptr<AtomicFile>& file : files_) file->Commit();
}

}  // namespace pwb
