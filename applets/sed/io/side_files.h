// The files that a script names for `r`, `R`, `w` and `W`, by their numbers in it.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "applets/sed/io/output.h"
#include "applets/sed/syntax/script.h"
#include "core/os/reader.h"

namespace pwb::sed {

// /dev/stdin, /dev/stdout and /dev/stderr work where there is no /dev. A file that is missing,
// or that we may not read, is empty.
class SideFiles {
 public:
  // Creates or empties each file that is written.
  SideFiles(std::span<const ScriptFile> files, Output& standard_output, char line_end);

  void WriteLine(size_t number, std::string_view text, bool is_ended);
  void CopyTo(Output& out, size_t number);
  // The next line, with its line end.
  std::optional<std::string_view> ReadLine(size_t number);

  void Rewind();  // ReadLine starts again.
  void Flush();
  void Close();

 private:
  struct File {
    std::string path;
    std::unique_ptr<Writer> writer{};
    std::optional<Output> output{};  // None for standard output.
    std::optional<Reader> reader{};
  };

  std::vector<File> files_;
  std::vector<Writer*> writers_;  // Those that files_ owns.
  Output& standard_output_;
  char line_end_;
};

}  // namespace pwb::sed
