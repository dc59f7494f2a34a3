// `history`: listing, saving and loading the events.
#include <algorithm>

#include "applets/csh/builtins/builtins.h"
#include "applets/csh/run/history_keeping.h"
#include "applets/csh/run/prompt.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

std::string FormatEvent(const Shell& shell, const Event& event, std::string_view flags) {
  const bool literally = shell.state.variables.IsSet("histlit");
  const std::string& text = literally ? event.literal : event.text;
  if (Contains(flags, 'h'))
    return Contains(flags, 'T') ? FormatHistoryFile({&event, 1}, literally) : text + '\n';
  std::string_view format = shell.settings.traditional ? "%h\t%R\n" : "%h\t%T\t%R\n";
  if (const auto setting = shell.state.variables.WordsOf("history"); setting.size() > 1)
    format = setting[1];
  return FormatPrompt(
      shell, format, {.text = text, .number = event.number, .number_width = 6, .time = event.time});
}

void ListEvents(const Call& call, std::string_view flags, std::string_view count) {
  const std::deque<Event>& events = call.shell.history.events();
  const std::optional<int64_t> wanted = count.empty() ? std::ssize(events) : ParseInteger(count);
  if (!wanted) call.Reject("Badly formed number.");
  const ptrdiff_t shown = std::clamp<ptrdiff_t>(*wanted, 0, std::ssize(events));
  for (ptrdiff_t i = 0; i < shown; ++i) {
    const Event& event = *(events.end() - (Contains(flags, 'r') ? i + 1 : shown - i));
    call.shell.io.Write(FormatEvent(call.shell, event, flags));
  }
}

void HistoryBuiltin(const Call& call) {
  Shell& shell = call.shell;
  std::string flags;
  std::string operand;
  for (const Field& word : call.ExpandedArguments()) {
    if (word.text.starts_with('-')) {
      flags += word.text;
    } else {
      operand += word.text;
    }
  }
  if (flags.find_first_not_of("-chrSLMT") != std::string::npos)
    FailWith(ErrorKind::kUsage, {"Usage: history [-chrSLMT] [# number of events]."});
  const std::string path = operand.empty() ? HistoryPath(shell) : operand;
  if (Contains(flags, 'c')) shell.history.Clear();
  if (Contains(flags, 'S')) {
    SaveHistory(shell, path);
  } else if (Contains(flags, 'L') || Contains(flags, 'M')) {
    LoadHistory(shell, path, Contains(flags, 'M') ? HistoryLoad::kMerge : HistoryLoad::kAppend);
  } else {
    ListEvents(call, flags, operand);
  }
}

constexpr Builtin kHistoryBuiltins[] = {{"history", HistoryBuiltin}};

}  // namespace

std::span<const Builtin> HistoryBuiltins() { return kHistoryBuiltins; }

}  // namespace pwb::csh
