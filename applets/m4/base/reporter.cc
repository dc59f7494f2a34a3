#include "applets/m4/base/reporter.h"

#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/lang/location.h"

namespace pwb::m4 {

Error Cannot(std::string_view action, std::string_view file, Cause cause) {
  return Error::System(Concat("cannot ", action, " `", file, '\''), cause);
}

void Reporter::Warn(LineLocation location, std::string_view message) {
  Report(Error(location.position(), std::string(message)));
  failed_ |= settings_.strictness != Strictness::kWarn;
  if (settings_.strictness == Strictness::kStopAtOnce) throw ExitRequest{1};
}

void Reporter::Fail(LineLocation location, std::string_view message) {
  failed_ = true;
  Warn(location, message);
}

void Reporter::Report(const Error& error) {
  const Position& position = error.position();
  Write(Concat(settings_.program, position.file.empty() ? ": " : ":",
               FormatDiagnostic("", position, error.message())));
}

}  // namespace pwb::m4
