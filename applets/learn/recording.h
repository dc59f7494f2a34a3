// What #copyout keeps: all that commands show, and where each command's part of it ends.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/os/fd.h"
#include "core/os/writer.h"

namespace pwb::learn {

class Recording {
 public:
  // `file` is empty, and open for reading and writing.
  Recording(Fd file, std::string name, Writer& screen)
      : file_(std::move(file)), name_(std::move(name)), screen_(screen) {}

  void BeginCommand() { sizes_.push_back(0); }
  // Records output, and passes it on to the student.
  void Add(std::string_view output);

  // Whether some command showed exactly `text`.
  bool HasShown(std::string_view text) const;

 private:
  Fd file_;
  std::string name_;
  Writer& screen_;
  std::vector<size_t> sizes_;  // The output itself may be endless, so only the file holds it.
};

}  // namespace pwb::learn
