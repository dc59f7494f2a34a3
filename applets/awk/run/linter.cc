#include "applets/awk/run/linter.h"

#include <utility>

#include "applets/awk/run/format.h"
#include "applets/awk/syntax/program_files.h"
#include "core/base/concat.h"

namespace pwb::awk {

bool Linter::IsFirstTime(const Step& step) {
  if (settings_.lint == Lint::kOff) return false;
  const auto [source, offset] = code_.LocationOf(&step);
  return source != nullptr && !IsFromOwnLibrary(*source) &&
         places_.insert(&source->text()[offset]).second;
}

void Linter::Warn(const Step& step, std::string message) const {
  const SourceLocation location = code_.LocationOf(&step);
  warnings_.Give({location.source->name(), location.line()}, std::move(message));
}

void Linter::WarnOfUnset(const Step& step) {
  if (IsFirstTime(step))
    Warn(step, Concat("uninitialized variable ", registers_.Describe(*step.b), " is read"));
}

void Linter::WarnOfClose(const Step& step) {
  if (!IsFirstTime(step)) return;
  Warn(step,
       Concat("close of '", std::string_view(converter_.String(*step.b)), "', which is not open"));
}

void Linter::CheckFormat(const Step& step) {
  if (!IsFirstTime(step)) return;
  const size_t taken = Format::Parse(converter_.String(*step.list[0]), settings_).CountArguments();
  if (step.count - 1 > taken)
    Warn(step, Concat("too many arguments: the format takes ", taken, ", not ", step.count - 1));
}

void Linter::WarnOfUnclosed(const std::vector<std::string>& names) const {
  if (settings_.lint == Lint::kOff) return;
  for (const std::string& name : names) warnings_.Give({}, Concat('\'', name, "' is never closed"));
}

}  // namespace pwb::awk
