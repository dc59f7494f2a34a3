#include "applets/sed/run/tracer.h"

#include <string>
#include <vector>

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
    : script_(script), utf8_(settings.utf8), out_(out) {
  out_.Write("SED PROGRAM:\n");
  for (const OutlineLine& line : script_.outline) ShowLine("  ", line);
}

void Tracer::Step(size_t index, bool applies, const State& state) {
  Reach(index, state);
  previous_ = index;
  previous_applied_ = applies;
  const Command& command = script_.commands[index];
  regex::Regex* const regex = command.regex != nullptr ? command.regex : state.last_regex;
  if (applies && command.verb == Verb::kSubstitute && regex != nullptr)
    ShowMatch(*regex, state.pattern);
}

void Tracer::EndCycle(Ending ending, const State& state) {
  if (ending == Ending::kEndOfScript) Reach(script_.commands.size(), state);
  if (ending == Ending::kEndOfScript || ending == Ending::kCutShort) out_.Write("END-OF-CYCLE:\n");
  is_restarted_ = ending == Ending::kRestarted;
  previous_.reset();
}

// The labels and closing braces on the way are shown too.
void Tracer::Reach(size_t index, const State& state) {
  const std::vector<OutlineLine>& outline = script_.outline;
  if (!previous_) {
    BeginCycle(state);
  } else if (index != *previous_ + 1) {
    next_line_ = outline[next_line_ - 1].landing;
  } else if (previous_applied_) {
    ShowChanges(script_.commands[*previous_], state);
  }
  for (; next_line_ < outline.size() && outline[next_line_].command <= index; ++next_line_)
    ShowLine("COMMAND: ", outline[next_line_]);
}

void Tracer::BeginCycle(const State& state) {
  next_line_ = 0;
  if (!is_restarted_) {
    const std::string_view path = state.input.path() == "-" ? "STDIN" : state.input.path();
    out_.Write(Concat("INPUT:   '", path, "' line ", state.input.line_number(), '\n'));
  }
  ShowSpace("PATTERN: ", state.pattern);
}

void Tracer::ShowChanges(const Command& command, const State& state) {
  constexpr std::string_view kChangingPattern = "gGnNsxyz";
  constexpr std::string_view kChangingHold = "hHx";
  const auto letter = static_cast<char>(command.verb);
  const bool runs_pattern = command.verb == Verb::kExecute && command.text.empty();
  if (runs_pattern || Contains(kChangingPattern, letter)) ShowSpace("PATTERN: ", state.pattern);
  if (Contains(kChangingHold, letter)) ShowSpace("HOLD:    ", state.hold);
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

void Tracer::ShowLine(std::string_view heading, const OutlineLine& line) {
  out_.Write(Concat(heading, std::string(2 * line.depth, ' '), line.text, '\n'));
}

void Tracer::ShowSpace(std::string_view heading, std::string_view text) {
  out_.Write(Concat(heading, Legible(text, utf8_), '\n'));
}

}  // namespace pwb::sed
