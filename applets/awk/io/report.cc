#include "applets/awk/io/report.h"

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/atomic_file.h"
#include "core/os/fd.h"
#include "core/os/path.h"

namespace pwb::awk {

Report::Report(const std::string& path, const Settings& settings, Writer& out)
    : descriptor_(path == "-" ? kStandardOutput : DescriptorNamed(path)),
      path_(descriptor_ ? path : JoinPath(CurrentDirectory(), path)),
      out_(out) {
  if (settings.sandbox && descriptor_ != kStandardOutput && descriptor_ != kStandardError)
    throw Error(ErrorKind::kUsage,
                Concat("writing to '", path, "' is not allowed in sandbox mode"));
}

void Report::Write(std::string_view text) const {
  out_.Flush();
  if (descriptor_) return WriteAll(*descriptor_, text, path_);
  AtomicFile file(path_);
  file.out().Write(text);
  file.Commit();
}

}  // namespace pwb::awk
