#include "applets/sed/run/tracer.h"

#include "applets/sed/edits/listing.h"
#include "core/base/concat.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::sed {
namespace {

// As `l` shows it, but that a character of several bytes stays whole.
std::string Legible(std::string_view text, bool utf8) {
  std::string legible;
  while (!text.empty()) {
    const size_t size = DecodeChar(text, utf8).size;
    legible += size > 1 ? std::string(text.substr(0, size)) : VisibleByte(text[0]);
    text.remove_prefix(size);
  }
  return legible;
}

}  // namespace

Tracer::Tracer(const Script& script, const Settings& settings, Output& out)
    : script_(script), outline_(script.outline), utf8_(settings.utf8), out_(out) {
  out_.Write("SED PROGRAM:\n");
  for (const OutlineLine& line : outline_) ShowLine("  ", line);
}

void Tracer::ShowLine(std::string_view heading, const OutlineLine& line) {
  out_.Write(Concat(heading, std::string(2 * line.depth, ' '), line.text, '\n'));
}

void Tracer::ShowSpace(std::string_view heading, std::string_view text) {
  out_.Write(Concat(heading, Legible(text, utf8_), '\n'));
}

void Tracer::BeginCycle(const Input* input, std::string_view pattern) {
  next_line_ = 0;
  if (input != nullptr) {
    const std::string_view path = input->path() == "-" ? "STDIN" : input->path();
    out_.Write(Concat("INPUT:   '", path, "' line ", input->line_number(), '\n'));
  }
  ShowSpace("PATTERN: ", pattern);
}

// The labels and closing braces on the way are shown too.
void Tracer::Reach(size_t index) {
  current_ = index;
  for (; next_line_ < outline_.size() && outline_[next_line_].command <= index; ++next_line_)
    ShowLine("COMMAND: ", outline_[next_line_]);
}

void Tracer::ShowMatch(regex::Regex& regex, std::string_view pattern) {
  const regex::Span match = regex.Find(pattern);
  if (!match.matched()) return;
  std::vector<regex::Span> groups;
  regex.Capture(pattern, match, groups);
  out_.Write("MATCHED REGEX REGISTERS\n");
  for (size_t i = 0; i < groups.size(); ++i) {
    if (!groups[i].matched()) continue;
    out_.Write(Concat("  regex[", i, "] = ", groups[i].begin, '-', groups[i].end, " '",
                      groups[i].In(pattern), "'\n"));
  }
}

void Tracer::ShowSpaces(Verb verb, std::string_view pattern, std::string_view hold) {
  constexpr std::string_view kChangingPattern = "gGnNsxyz";
  constexpr std::string_view kChangingHold = "hHx";
  const bool runs_pattern = verb == Verb::kExecute && script_.commands[current_].text.empty();
  if (runs_pattern || Contains(kChangingPattern, static_cast<char>(verb)))
    ShowSpace("PATTERN: ", pattern);
  if (Contains(kChangingHold, static_cast<char>(verb))) ShowSpace("HOLD:    ", hold);
}

void Tracer::Leave(size_t next) {
  if (next != current_ + 1) next_line_ = outline_[next_line_ - 1].landing;
}

void Tracer::EndCycle() { out_.Write("END-OF-CYCLE:\n"); }

}  // namespace pwb::sed
