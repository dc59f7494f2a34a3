#include "applets/csh/run/reporting.h"

#include "core/base/check.h"
#include "core/lang/diagnostics.h"
#include "core/lang/source.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// A carriage return in a name would otherwise hide the start of its message.
std::string WithControlsShown(std::string_view message) {
  constexpr char kControlBit = 0x40;  // It turns a carriage return into `M`, and DEL into `?`.
  std::string shown;
  for (const char c : WithoutProtection(message)) {
    const bool is_control = IsAscii(c) && !IsPrintable(c) && c != '\n' && c != '\t';
    if (is_control) shown += '^';
    shown += is_control ? static_cast<char>(c ^ kControlBit) : c;
  }
  return shown;
}

// The column of a pasted look-alike character, which a message with a caret names; or 0.
int LookalikeColumn(std::string_view line) {
  const size_t at = FindLookalike(line);
  return at < line.size() ? static_cast<int>(at) + 1 : 0;
}

// Text without a name, such as that of `eval`, is placed at the line that ran it.
Position PlaceOf(const Shell& shell, const Error& error) {
  const Position& given = error.position();
  if (!given.file.empty()) return given;
  const Frame* frame = shell.frame;
  while (frame != nullptr && frame->kind == Frame::Kind::kText) frame = frame->outer;
  if (frame == nullptr || frame->script.name().empty()) return {};
  const std::optional<size_t> offset = frame == shell.frame ? error.offset() : std::nullopt;
  Position place = frame->script.PositionOf(frame->current.line, offset);
  if (place.column == 0) place.column = LookalikeColumn(place.source_line);
  return place;
}

}  // namespace

void Report(Shell& shell, const Error& error) {
  const Position place = PlaceOf(shell, error);
  const std::string_view program = place.file.empty() ? "" : shell.settings.name;
  shell.io.WriteError(FormatDiagnostic(program, place, WithControlsShown(error.message())));
}

void FailLine(Shell& shell, const Error& error) {
  PWB_CHECK(shell.frame != nullptr);
  Report(shell, error);
  shell.state.SetStatus(1);
  shell.frame->line_failed = true;
}

}  // namespace pwb::csh
