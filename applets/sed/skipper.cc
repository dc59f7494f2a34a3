#include "applets/sed/skipper.h"

#include <algorithm>
#include <cstring>
#include <span>
#include <tuple>

namespace pwb::sed {
namespace {

constexpr int64_t kLongestPause = 256;
constexpr int64_t kNever = INT64_MAX;

// The start of `text` that holds up to `most` line ends, and how many it holds.
std::pair<size_t, int64_t> CountLines(std::string_view text, char line_end, int64_t most) {
  constexpr int64_t kBlock = 128;  // Of a fixed size, so that the compiler makes vector code of it.
  size_t size = 0;
  int64_t lines = 0;
  for (; size + kBlock <= text.size() && lines + kBlock < most; size += kBlock) {
    uint8_t in_block = 0;
    for (const char c : std::span<const char, kBlock>(&text[size], kBlock))
      in_block += c == line_end ? 1 : 0;
    lines += in_block;
  }
  for (; size < text.size() && lines < most; ++size) lines += text[size] == line_end ? 1 : 0;
  return {size, lines};
}

// How many lines after line `current` come before the first that a numbered address selects.
int64_t LinesBefore(const Command& command, int64_t current) {
  const Address& address = command.first;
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

Skipper::Skipper(const Script& script, char line_end)
    : line_end_(line_end), counts_lines_(script.counts_lines) {
  bool can_skip = !script.reuses_regexes;
  for (size_t i = 0; i < script.commands.size() && can_skip;) {
    const Command& command = script.commands[i];
    const bool is_addressed = command.first.kind != Address::Kind::kNone;
    regex::Regex* regex = is_addressed ? command.first.regex : command.regex;
    can_skip = !command.is_negated && (regex != nullptr ? regex->has_clues() : is_addressed);
    gates_.push_back({&command, regex});
    i = command.code == '{' ? command.jump : i + 1;
  }
  if (!can_skip) pause_ = kNever;
}

std::string_view Skipper::WholeLines(std::string_view text) const {
  const void* last = memrchr(text.data(), line_end_, text.size());
  return text.substr(0, last == nullptr ? 0 : static_cast<const char*>(last) + 1 - text.data());
}

size_t Skipper::CountClearBytes(Gate& gate, std::string_view lines, uint64_t offset) const {
  if (gate.clear_to <= offset) {
    const regex::Span clue = gate.regex->FindClue(lines);
    gate.clear_to =
        offset + (clue.matched() ? WholeLines(lines.substr(0, clue.begin)) : lines).size();
  }
  return gate.clear_to - offset;
}

std::string_view Skipper::TrySkipping(Input& input) {
  // The last line in the buffer may be the last of all, which `$` selects.
  const std::string_view buffered = input.buffered();
  const std::string_view lines =
      WholeLines(buffered.substr(0, std::max<size_t>(buffered.size(), 1) - 1));
  size_t size = lines.size();
  int64_t most_lines = kNever;
  for (auto gate = gates_.begin(); gate != gates_.end() && size > 0; ++gate) {
    if (gate->command->range == RangeState::kOpen) {
      size = 0;
    } else if (gate->regex != nullptr) {
      size = std::min(size, CountClearBytes(*gate, lines, input.offset()));
    } else {
      most_lines = std::min(most_lines, LinesBefore(*gate->command, input.line_number()));
    }
  }
  int64_t count = 0;
  if (counts_lines_)
    std::tie(size, count) = CountLines(lines.substr(0, size), line_end_, most_lines);
  pause_ = size > 0 ? 0 : next_pause_;
  next_pause_ = size > 0 ? 1 : std::min(2 * next_pause_, kLongestPause);
  if (size > 0) input.Skip(size, count);
  return lines.substr(0, size);
}

}  // namespace pwb::sed
