#include "applets/csh/shell.h"

#include "core/lang/diagnostics.h"
#include "core/lang/source.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// A carriage return in a name would otherwise hide the start of its message.
std::string WithControlsShown(std::string_view message) {
  std::string shown;
  for (const char c : WithoutProtection(message)) {
    const bool is_control = IsAscii(c) && !IsPrintable(c) && c != '\n' && c != '\t';
    if (is_control) shown += '^';
    shown += is_control ? static_cast<char>(c ^ 0x40) : c;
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
  std::optional<size_t> offset;
  if (frame == shell.frame && given.column > 0) offset = given.column - 1;
  Position place = frame->script.PositionOf(frame->current.line, offset);
  if (place.column == 0) place.column = LookalikeColumn(place.source_line);
  return place;
}

}  // namespace

void Report(Shell& shell, const Error& error) {
  const Position place = PlaceOf(shell, error);
  const std::string_view program = place.file.empty() ? "" : shell.options.name;
  shell.io.WriteError(FormatDiagnostic(program, place, WithControlsShown(error.message())));
}

void FailLine(Shell& shell, const Error& error) {
  Report(shell, error);
  shell.SetStatus(1);
  shell.frame->line_failed = true;
}

std::string_view Localized(const Shell& shell, std::string_view english) {
  constexpr std::pair<std::string_view, std::string_view> kRussian[] = {
      {"No match.", "Нет таких имен."},
      {"Running", "Выполняется"},
      {"Suspended", "Остановлен"},
      {"Suspended (signal)", "Остановлен"},
      {"Suspended (tty output)", "Ждет (вывод на терминал)"},
      {"You have new mail.", "У Вас есть новая почта."}};
  if (!shell.options.traditional || shell.variables.Exported("MSG") != "r") return english;
  for (const auto& [original, russian] : kRussian) {
    if (original == english) return russian;
  }
  return english;
}

}  // namespace pwb::csh
