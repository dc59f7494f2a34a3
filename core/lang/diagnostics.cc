#include "core/lang/diagnostics.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "core/base/concat.h"
#include "core/lang/source.h"
#include "core/os/fd.h"
#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb {
namespace {

constexpr size_t kExcerptReach = 100;  // Bytes shown on each side of the caret.

std::string LookalikeNote(std::string_view line, std::string_view message) {
  const std::optional<std::string> lookalike = DescribeLookalike(line.substr(FindLookalike(line)));
  if (!lookalike || Contains(message, *lookalike)) return "";
  const std::string_view article = Contains("aeiou", lookalike->front()) ? "an " : "a ";
  return Concat("  note: this line has ", article, *lookalike, '\n');
}

}  // namespace

std::string FormatExcerpt(const Position& position, std::string_view message) {
  if (position.column <= 0) return "";
  const std::string_view line = position.source_line;
  const size_t caret = std::min(static_cast<size_t>(position.column - 1), line.size());
  size_t at = caret - std::min(caret, kExcerptReach);
  while (at < caret && IsContinuationByte(line[at])) ++at;

  std::string shown = at > 0 ? "  ..." : "  ";
  std::string indent(shown.size(), ' ');
  while (at < std::min(line.size(), caret + kExcerptReach)) {
    const DecodedChar c = DecodeChar(line.substr(at));
    const bool tab = c.code == '\t';
    shown += !tab && InCharClass(CharClass::kCntrl, c.code) ? "?" : line.substr(at, c.size);
    if (at < caret) indent.append(static_cast<size_t>(DisplayWidth(c.code)), tab ? '\t' : ' ');
    at += c.size;
  }
  return Concat(shown, at < line.size() ? "...\n" : "\n", indent, "^\n",
                LookalikeNote(line, message));
}

std::string FormatDiagnostic(std::string_view program, const Position& position,
                             std::string_view message) {
  std::string text;
  if (!program.empty()) Append(text, program, ": ");
  if (!position.file.empty()) {
    Append(text, position.file, position.line > 0 ? Concat(':', position.line) : "", ": ");
  }
  Append(text, message, '\n', FormatExcerpt(position, message));
  return text;
}

void Diagnostics::Report(const Error& error) {
  ++error_count_;
  Write(FormatDiagnostic(program_, error.position(), error.message()));
}

void Diagnostics::Warn(const Position& position, std::string_view message) {
  Write(FormatDiagnostic(program_, position, Concat("warning: ", message)));
}

void Diagnostics::Write(std::string_view text) {
  const absl::Cleanup even_if_the_flush_fails([text] { TryWriteAll(kStandardError, text); });
  out_.Flush();
}

}  // namespace pwb
