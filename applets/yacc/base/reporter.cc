#include "applets/yacc/base/reporter.h"

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::yacc {
namespace {

constexpr int kMostMessages = 500;

}  // namespace

void Reporter::Warn(Warning kind, Place place, std::string_view message) {
  if (!policy_.Shows(kind)) return;
  const std::string_view name = WarningName(kind);
  if (policy_.IsFatal(kind)) return Fail(place, Concat(message, " [-Werror=", name, ']'));
  Show(place, Concat("warning: ", message, " [-W", name, ']'));
}

void Reporter::Fail(Place place, std::string_view message) {
  // The first error is shown even after a flood of warnings.
  if (!failed_) shown_ = 0;
  failed_ = true;
  Show(place, std::string(message));
}

void Reporter::Note(Place place, std::string_view message, std::string_view details) {
  const int line = place ? place->line() : 0;
  diagnostics_.Write(
      Concat(FormatDiagnostic("", {source_.name(), line}, Concat("note: ", message)), details));
}

void Reporter::Show(Place place, std::string message) {
  if (++shown_ > kMostMessages) return;
  if (shown_ == kMostMessages) {
    message = "further messages are left out";
    place = kWholeFile;
  }
  const Position position = place ? place->position() : Position{source_.name()};
  diagnostics_.Report(Error(ErrorKind::kSyntax, position, std::move(message)));
}

}  // namespace pwb::yacc
