// Commands that come from a file.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "applets/csh/syntax/script.h"

namespace pwb::csh {

// The file is read whole, so that rewriting it cannot derail the run. Once that text is used up,
// lines that have been appended to it are read too.
class ScriptFile : public LineSource {
 public:
  // `path` is for messages. Both must outlast this.
  ScriptFile(int fd, std::string_view path) : fd_(fd), path_(path) {}

  std::optional<std::string> Read(const LineNeed& need) override;

 private:
  std::string ReadAppended() const;

  int fd_;
  std::string_view path_;
  std::optional<uint64_t> end_;  // Of what has been read; none before the first read.
  std::string
      ending_;  // The bytes before that. If they are no longer there, the file was rewritten.
};

// Decodes program text, and drops its NULs: see kProtect.
std::string CleanProgramText(std::string bytes);

}  // namespace pwb::csh
