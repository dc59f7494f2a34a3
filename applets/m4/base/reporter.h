#pragma once

#include <string>
#include <string_view>

#include "applets/m4/base/settings.h"
#include "core/base/cause.h"
#include "core/base/error.h"
#include "core/lang/diagnostics.h"
#include "core/lang/location.h"

namespace pwb::m4 {

// Thrown to end the run at once, when all has been said.
struct ExitRequest : Jump {
  explicit ExitRequest(int exit_status) : status(exit_status) {}

  int status;
};

// "cannot open `file': No such file or directory".
Error Cannot(std::string_view action, std::string_view file, Cause cause);

// Writes messages as "m4:file:line: text", and keeps the exit status that they call for.
class Reporter {
 public:
  Reporter(const Settings& settings, Diagnostics& diagnostics)
      : settings_(settings), diagnostics_(diagnostics) {}

  // A warning is a failure only with -E. Both throw ExitRequest with -E -E.
  void Warn(LineLocation location, std::string_view message);
  void Fail(LineLocation location, std::string_view message);
  // For the error that has ended the run.
  void Report(const Error& error);
  void Write(std::string_view text) { diagnostics_.Write(text); }

  int status() const { return failed_ ? 1 : 0; }

 private:
  const Settings& settings_;
  Diagnostics& diagnostics_;
  bool failed_ = false;
};

}  // namespace pwb::m4
