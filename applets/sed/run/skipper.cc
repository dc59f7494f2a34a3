#include "applets/sed/run/skipper.h"

#include <algorithm>

#include "core/base/check.h"

namespace pwb::sed {
namespace {

// In the race `literal`, where every line passes the gate, 128 and 512 each changed the number of
// instructions by less than 0.2%.
constexpr int64_t kLongestPause = 256;
constexpr int64_t kNever = INT64_MAX;

// How many lines after line `current` come before the first that a numbered address selects.
int64_t LinesBefore(const Command& command, int64_t current) {
  const Address& address = command.first;
  PWB_CHECK(address.kind != Address::Kind::kNone && address.kind != Address::Kind::kMatch);
  if (address.kind == Address::Kind::kLast) return kNever;
  if (address.line > current) return address.line - current - 1;
  if (address.kind == Address::Kind::kStep)
    return address.step - 1 - (current - address.line) % address.step;
  // A range whose first line was missed may still begin.
  return command.second.kind != Address::Kind::kNone && command.range == RangeState::kNotBegun
             ? 0
             : kNever;
}

}  // namespace

Skipper::Skipper(const Script& script, const Settings& settings)
    : line_end_(settings.line_end), counts_lines_(script.counts_lines) {
  bool can_skip = settings.fast_paths && !script.reuses_regexes;
  for (size_t i = 0; i < script.commands.size() && can_skip;) {
    const Command& command = script.commands[i];
    const bool is_addressed = command.first.kind != Address::Kind::kNone;
    regex::Regex* regex = is_addressed ? command.first.regex : command.regex;
    can_skip = !command.is_negated && (regex != nullptr ? regex->has_clues() : is_addressed);
    gates_.push_back({&command, regex});
    i = command.verb == Verb::kBlock ? command.jump : i + 1;
  }
  if (!can_skip) pause_ = kNever;
}

// The lines are counted only if the script has a use for their numbers.
CountedPrefix Skipper::FindUntouched(const Input& input) {
  const std::string_view buffered = input.buffered();
  if (buffered.empty()) return {0, 0};
  size_t clear = buffered.size() - 1;
  int64_t most_lines = kNever;
  for (Gate& gate : gates_) {
    if (gate.command->range == RangeState::kOpen) return {0, 0};
    if (gate.regex != nullptr) {
      clear = std::min(clear, gate.clues.Next(*gate.regex, buffered, input.buffer_serial()).begin);
    } else {
      most_lines = std::min(most_lines, LinesBefore(*gate.command, input.line_number()));
    }
    if (clear == 0) return {0, 0};
  }
  const size_t last_end = FindLastByte(buffered.substr(0, clear), line_end_);
  if (last_end == std::string_view::npos) return {0, 0};
  const std::string_view lines = buffered.substr(0, last_end + 1);
  if (!counts_lines_) return {lines.size(), 0};
  return CountByteUpTo(lines, line_end_,
                       static_cast<size_t>(std::min<uint64_t>(most_lines, lines.size())));
}

std::string_view Skipper::TrySkipping(Input& input) {
  const auto [size, count] = FindUntouched(input);
  if (size == 0) {
    pause_ = next_pause_;
    next_pause_ = std::min(2 * next_pause_, kLongestPause);
    return "";
  }
  pause_ = 0;
  next_pause_ = 1;
  const std::string_view lines = input.buffered().substr(0, size);
  input.Skip(size, static_cast<int64_t>(count));
  return lines;
}

}  // namespace pwb::sed
