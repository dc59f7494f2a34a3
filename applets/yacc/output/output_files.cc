#include "applets/yacc/output/output_files.h"

#include <sys/stat.h>

#include <algorithm>

#include "core/base/error.h"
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

OutputFiles::OutputFiles(const std::string& input_path) : identities_{IdentityOf(input_path)} {}

void OutputFiles::Add(const std::string& path, std::string_view text) {
  std::string identity = IdentityOf(path);
  if (!identity.empty() && std::ranges::count(identities_, identity) > 0) {
    throw Error(Concat(path, identity == identities_[0] ? ": refusing to overwrite the grammar"
                                                        : ": two outputs have this name"));
  }
  identities_.push_back(std::move(identity));
  AtomicFile& file = *files_.emplace_back(std::make_unique<AtomicFile>(path));
  file.out().Write(text);
  file.Finish();
}

void OutputFiles::Commit() {
  for (const std::unique_ptr<AtomicFile>& file : files_) file->Commit();
}

}  // namespace pwb::yacc
