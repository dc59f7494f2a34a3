#include "applets/sed/sed.h"

#include <optional>
#include <string_view>

#include "applets/sed/options.h"
#include "applets/sed/session.h"
#include "applets/sed/syntax/parser.h"
#include "applets/sed/syntax/script_dump.h"
#include "core/base/error.h"

namespace pwb::sed {
namespace {

ScriptText GatherScript(const Request& request) {
  const auto quoting = [&request](std::string_view start) {
    return StopsInsideArgument(start, request.settings);
  };
  ScriptText text;
  for (const ScriptPart& part : request.script) {
    if (part.is_file) {
      text.AddFile(part.value, quoting);
    } else {
      text.AddExpression(part.value);
    }
  }
  return text;
}

// From here on, a system call that fails has a status of its own.
template <typename Action>
int WritingOutput(Action action) {
  try {
    return action();
  } catch (const Error& error) {
    throw error.kind() == ErrorKind::kSystem ? error.WithStatus(kFailedOutputStatus) : error;
  }
}

int PrintAndFinish(Writer& out, std::string_view text) {
  return WritingOutput([&] {
    out.Write(text);
    out.Flush();
    return 0;
  });
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Request> request = ReadSettings(invocation);
  if (!request) return PrintAndFinish(invocation.out, "");
  const ScriptText text = GatherScript(*request);
  Script script = ParseScript(text, request->settings);
  if (request->dump == Stage::kCommands)
    return PrintAndFinish(invocation.out, DumpCommands(script));
  if (request->dump == Stage::kRegex) return PrintAndFinish(invocation.out, DumpRegexes(script));
  if (request->paths.empty())  // With -i, there is then nowhere to write.
    throw Error(ErrorKind::kUsage, "no input files").WithStatus(kFailedOutputStatus);
  return WritingOutput([&] {
    return Session(script, request->settings, invocation.out, invocation.diagnostics)
        .Edit(request->paths);
  });
}

}  // namespace pwb::sed
