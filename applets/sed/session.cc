#include "applets/sed/session.h"

#include "applets/sed/io/in_place.h"
#include "core/base/cause.h"
#include "core/os/fd.h"
#include "core/os/status.h"

namespace pwb::sed {

Session::Session(Script& script, const Settings& settings, Writer& out, Diagnostics& diagnostics)
    : settings_(settings),
      diagnostics_(diagnostics),
      out_(out, settings.line_end),
      files_(script.files, out_, settings.line_end),
      tracer_(settings.debug ? std::make_unique<Tracer>(script, settings, out_) : nullptr),
      executor_(script, settings, files_, tracer_.get()),
      splitter_(script, settings, executor_, diagnostics) {}

int Session::Edit(std::span<const std::string> paths) {
  const size_t at_once = settings_.separates_files ? 1 : paths.size();
  for (; !paths.empty() && !executor_.exit_status(); paths = paths.subspan(at_once)) {
    Input input(paths.first(at_once), settings_, diagnostics_);
    if (settings_.edits_in_place) {
      EditInPlace(input, paths[0]);
    } else {
      EditStream(input, out_);
    }
  }
  files_.Close();
  out_.writer().Flush();
  if (diagnostics_.error_count() > 0) return kUnreadableInputStatus;
  return executor_.exit_status().value_or(0);
}

void Session::EditStream(Input& input, Output& out) {
  executor_.Begin(input, out);
  while (!executor_.exit_status() && !input.AtEnd()) {
    splitter_.EditAhead(input, out);
    executor_.EditFile();
  }
}

// A file that could not be read whole is left as it is.
void Session::EditInPlace(Input& input, const std::string& operand) {
  const std::string path = FileNamedBy(operand, settings_);
  if (!MayAccess(path, R_OK)) return input.ReportUnreadable(path, Cause::Last());
  InPlaceEdit edit(path, settings_.backup_suffix);
  const int earlier_errors = diagnostics_.error_count();
  Output output(edit.out(), settings_.line_end);
  EditStream(input, output);
  if (diagnostics_.error_count() == earlier_errors) edit.Commit();
}

}  // namespace pwb::sed
