#pragma once

#include <string>
#include <string_view>

#include "applets/m4/settings.h"
#include "core/base/error.h"
#include "core/lang/diagnostics.h"

namespace pwb::m4 {

// A place in the input. All of an expansion is at the place of its call.
struct Location {
  const std::string* file = nullptr;  // Null outside any input. The name lasts for the whole run.
  int line = 0;

  Position position() const { return file == nullptr ? Position() : Position{*file, line}; }
  friend bool operator==(const Location&, const Location&) = default;
};

// Thrown to end the run at once, when all has been said.
struct ExitRequest {
  int status;
};

// "cannot open `file': No such file or directory".
std::string DescribeFailure(std::string_view action, std::string_view file, int error_number);

// Writes messages as "m4:file:line: text", and keeps the exit status that they call for.
class Reporter {
 public:
  Reporter(const Settings& settings, Diagnostics& diagnostics)
      : settings_(settings), diagnostics_(diagnostics) {}

  // A warning is a failure only with -E. Both throw ExitRequest with -E -E.
  void Warn(Location location, std::string_view message);
  void Fail(Location location, std::string_view message);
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
