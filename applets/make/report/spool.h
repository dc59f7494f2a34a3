#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/os/fd.h"
#include "core/os/temporary.h"

namespace pwb::make {

// A temporary file to which all the makes of one build append records, for the first of them to
// read at the end. Each record is one write, so that they need no lock.
class Spool {
 public:
  using Record = std::vector<std::string>;

  // Starts one for the report `report_path`; or, if that is empty, joins the one at `path`.
  Spool(const std::string& report_path, const std::string& path);

  const std::string& path() const { return path_; }
  void Add(const Record& record);
  std::vector<Record> ReadRecords() const;

 private:
  std::unique_ptr<TemporaryFile> owned_;
  std::string path_;
  Fd file_;
};

}  // namespace pwb::make
