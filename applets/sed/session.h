// Runs a script over all the operands: as one stream, or file by file, in place or not.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "applets/sed/base/settings.h"
#include "applets/sed/io/input.h"
#include "applets/sed/io/output.h"
#include "applets/sed/io/side_files.h"
#include "applets/sed/run/executor.h"
#include "applets/sed/run/tracer.h"
#include "applets/sed/split/splitter.h"
#include "applets/sed/syntax/script.h"
#include "core/lang/diagnostics.h"
#include "core/os/writer.h"

namespace pwb::sed {

class Session {
 public:
  // Creates or empties the files that the script writes.
  Session(Script& script, const Settings& settings, Writer& out, Diagnostics& diagnostics);

  // Returns the exit status.
  int Edit(std::span<const std::string> paths);

 private:
  void EditStream(Input& input, Output& out);
  void EditInPlace(Input& input, const std::string& operand);

  const Settings& settings_;
  Diagnostics& diagnostics_;
  Output out_;
  SideFiles files_;
  std::unique_ptr<Tracer> tracer_;  // Only under --debug.
  Executor executor_;
  Splitter splitter_;
};

}  // namespace pwb::sed
