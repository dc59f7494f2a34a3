#include "applets/sed/split/independence.h"

#include <string_view>
#include <vector>

#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::sed {
namespace {

// What a part of a command does first with something that outlasts a cycle.
enum class Access : uint8_t { kNone, kUses, kSets };

struct Accesses {
  Access by_address = Access::kNone;  // Whenever the command is reached.
  Access by_verb = Access::kNone;     // Only if it applies.
};

Accesses ToHoldSpace(const Command& command) {
  switch (command.verb) {
    case Verb::kHold: return {.by_verb = Access::kSets};
    case Verb::kGet:
    case Verb::kGetAppending:
    case Verb::kHoldAppending:
    case Verb::kExchange: return {.by_verb = Access::kUses};
    default: return {};
  }
}

Accesses ToLastRegex(const Command& command) {
  const auto access_by = [](bool has_regex, const regex::Regex* regex) {
    if (!has_regex) return Access::kNone;
    return regex != nullptr ? Access::kSets : Access::kUses;
  };
  return {access_by(command.first.kind == Address::Kind::kMatch, command.first.regex),
          access_by(command.verb == Verb::kSubstitute, command.regex)};
}

// Where the cycle may go on after the command at `index` has run. `D` goes back to the start, which
// adds no path that the start does not have.
void AddSuccessors(const Command& command, size_t index, std::vector<size_t>& pending) {
  if (TraitsOf(command.verb).form == Form::kLabel) pending.push_back(command.jump);
  const bool leaves = command.verb == Verb::kBranch || command.verb == Verb::kDelete ||
                      command.verb == Verb::kDeleteFirstLine || command.verb == Verb::kChange;
  if (!leaves) pending.push_back(index + 1);
}

// A command that may use what an earlier cycle has set, or null.
const Command* FindUseBeforeSetting(const Script& script, Accesses (*accesses_of)(const Command&)) {
  std::vector<bool> is_seen(script.commands.size());
  for (std::vector<size_t> pending = {0}; !pending.empty();) {
    const size_t index = pending.back();
    pending.pop_back();
    if (index == script.commands.size() || is_seen[index]) continue;
    is_seen[index] = true;
    const Command& command = script.commands[index];
    const auto [by_address, by_verb] = accesses_of(command);
    if (by_address == Access::kSets) continue;
    if (by_address == Access::kUses || by_verb == Access::kUses) return &command;
    if (by_verb != Access::kSets) AddSuccessors(command, index, pending);
    if (command.first.kind != Address::Kind::kNone || command.is_negated)
      pending.push_back(command.verb == Verb::kBlock ? command.jump : index + 1);
  }
  return nullptr;
}

// There is no default, so that a new verb must be thought about.
std::string_view ObstacleInVerb(const Command& command) {
  constexpr std::string_view kRuns = "runs a program";
  constexpr std::string_view kWrites = "writes a file";
  switch (command.verb) {
    case Verb::kNext:
    case Verb::kAppendNext: return "reads another line";
    case Verb::kPrintLineNumber: return "needs the line number";
    case Verb::kExecute: return kRuns;
    case Verb::kReadFile:
    case Verb::kReadLine: return "reads a file";
    case Verb::kWrite:
    case Verb::kWriteFirstLine: return kWrites;
    case Verb::kSubstitute:
      if (command.substitution->runs) return kRuns;
      return command.file ? kWrites : "";
    case Verb::kComment:
    case Verb::kLabel:
    case Verb::kBlockEnd:
    case Verb::kVersion:
    case Verb::kBlock:
    case Verb::kBranch:
    case Verb::kBranchIfChanged:
    case Verb::kBranchUnlessChanged:
    case Verb::kAppend:
    case Verb::kInsert:
    case Verb::kChange:
    case Verb::kTransliterate:
    case Verb::kList:
    case Verb::kQuit:
    case Verb::kQuitSilently:
    case Verb::kPrintFileName:
    case Verb::kPrint:
    case Verb::kPrintFirstLine:
    case Verb::kDelete:
    case Verb::kDeleteFirstLine:
    case Verb::kEmpty:
    case Verb::kGet:
    case Verb::kGetAppending:
    case Verb::kHold:
    case Verb::kHoldAppending:
    case Verb::kExchange: return "";
  }
  Unreachable();
}

std::string_view ObstacleIn(const Command& command) {
  if (command.second.kind != Address::Kind::kNone) return "has a range";
  if (command.first.kind == Address::Kind::kLine || command.first.kind == Address::Kind::kStep)
    return "is addressed by line number";
  return ObstacleInVerb(command);
}

std::string Blame(const Command& command, std::string_view fault) {
  const Position position = command.location.position();
  return Concat("the `", static_cast<char>(command.verb), "' at ", position.file, ':',
                position.line, ' ', fault);
}

}  // namespace

std::string FindDependence(const Script& script) {
  for (const Command& command : script.commands) {
    if (const std::string_view fault = ObstacleIn(command); !fault.empty())
      return Blame(command, fault);
  }
  if (const Command* const command = FindUseBeforeSetting(script, ToHoldSpace))
    return Blame(*command, "may find an earlier line's text in the hold space");
  if (const Command* const command = FindUseBeforeSetting(script, ToLastRegex))
    return Blame(*command, "may use the last regex of an earlier line");
  return "";
}

}  // namespace pwb::sed
