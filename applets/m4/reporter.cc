#include "applets/m4/reporter.h"

#include "core/base/cause.h"
#include "core/base/concat.h"

namespace pwb::m4 {

std::string DescribeFailure(std::string_view action, std::string_view file, int error_number) {
  return Error::System(Concat("cannot ", action, " `", file, '\''), Cause(error_number)).message();
}

void Reporter::Warn(Location location, std::string_view message) {
  Report(Error(location.position(), std::string(message)));
  failed_ |= settings_.strictness != Strictness::kWarn;
  if (settings_.strictness == Strictness::kStopAtOnce) throw ExitRequest{1};
}

void Reporter::Fail(Location location, std::string_view message) {
  failed_ = true;
  Warn(location, message);
}

void Reporter::Report(const Error& error) {
  const Position& position = error.position();
  Write(Concat(settings_.program, position.file.empty() ? ": " : ":",
               FormatDiagnostic("", position, error.message())));
}

}  // namespace pwb::m4
