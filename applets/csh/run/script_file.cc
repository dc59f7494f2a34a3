#include "applets/csh/run/script_file.h"

#include <algorithm>

#include "core/lang/source.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/status.h"

namespace pwb::csh {

std::string ScriptFile::ReadAppended() const {
  const FileStatus status = StatusOf(fd_, path_);
  const uint64_t size = status.st_size;
  if (!S_ISREG(status.st_mode) || size <= *end_) return "";
  if (ReadAt(fd_, *end_ - ending_.size(), ending_.size(), path_) != ending_) return "";
  return ReadAt(fd_, *end_, size - *end_, path_);
}

std::optional<std::string> ScriptFile::Read(const LineNeed&) {
  constexpr size_t kEndingSize = 256;  // Several lines, which a new text will hardly repeat there.
  std::string bytes = end_ ? ReadAppended() : ReadAll(fd_, path_);
  end_ = end_ ? *end_ + bytes.size() : TryOffset(fd_).value_or(0);
  if (bytes.empty()) return std::nullopt;
  ending_ = bytes.substr(bytes.size() - std::min(bytes.size(), kEndingSize));
  return CleanProgramText(std::move(bytes));
}

std::string CleanProgramText(std::string bytes) {
  std::string text = DecodeProgramText(std::move(bytes));
  std::erase(text, '\0');
  return text;
}

}  // namespace pwb::csh
