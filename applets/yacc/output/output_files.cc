#include "applets/yacc/output/output_files.h"

#include <sys/stat.h>

#include <algorithm>
#include <memory>

#include "core/base/error.h"
#include "core/io/atomic_file.h"
#include "core/io/path.h"

namespace pwb::yacc {
namespace {

// The same for all the paths of one file, whether or not it exists yet. Empty for a device or a
// pipe, which any number of outputs may share.
std::string IdentityOf(const std::string& path) {
  struct stat status {};
  if (path == "/dev/stdout" || (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode))) {
    return "";
  }
  const std::string folder(DirName(path));
  return RealPath(path).value_or(JoinPath(RealPath(folder).value_or(folder), BaseName(path)));
}

}  // namespace

OutputFiles::OutputFiles(const std::string& input_path) : input_identity_(IdentityOf(input_path)) {}

void OutputFiles::Add(const std::string& path, std::string text) {
  std::string identity = IdentityOf(path);
  if (!identity.empty()) {
    if (identity == input_identity_)
      throw Error(Concat(path, ": refusing to overwrite the grammar"));
    if (std::ranges::count(files_, identity, &File::identity) > 0) {
      throw Error(Concat(path, ": two outputs have this name"));
    }
  }
  files_.push_back({path, std::move(identity), std::move(text)});
}

void OutputFiles::Write() const {
  std::vector<std::unique_ptr<AtomicFile>> written;
  for (const File& file : files_) {
    AtomicFile& atomic = *written.emplace_back(std::make_unique<AtomicFile>(file.path));
    atomic.out().Write(file.text);
    atomic.Finish();
  }
  for (const std::unique_ptr<AtomicFile>& atomic : written) atomic->Commit();
}

}  // namespace pwb::yacc
