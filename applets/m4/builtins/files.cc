// Diversions, files and commands.

#include <algorithm>

#include "applets/m4/builtins/families.h"
#include "applets/m4/syntax/integer.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bytes/buffer.h"
#include "core/os/identity.h"
#include "core/os/spawn.h"
#include "core/os/temporary.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

constexpr int kLastTraditionalDiversion = 9;
constexpr int kCannotRunStatus = 127;
constexpr int kStatusPerSignal = 256;

FoundFile OpenNamedFile(const Call& call, std::string_view name) {
  const std::vector<std::string>& allowed = call.state.settings.named_files;
  // The operand `-` names no file.
  if (name == "-" || std::ranges::find(allowed, name) == allowed.end())
    call.RefuseInSandbox(Concat("reading `", name, '\''));
  return call.state.FindFile(std::string(name), call.location);
}

// Returns why the file cannot be opened, if so.
Cause TryInclude(const Call& call) {
  FoundFile file = OpenNamedFile(call, call.arguments[1]);
  if (file.reader) call.state.input.PushFile(std::move(*file.reader), call.location);
  return file.cause;
}

void Include(const Call& call) {
  const Cause cause = TryInclude(call);
  if (!cause) return;
  call.state.reporter.Fail(call.location, Cannot("open", call.arguments[1], cause).message());
  if (call.state.settings.dialect == Dialect::kTraditional) throw ExitRequest{1};
}

void Sinclude(const Call& call) { TryInclude(call); }

void Divert(const Call& call) {
  const std::optional<int32_t> number = call.arguments.count() == 0 ? 0 : call.NumberAt(1);
  if (!number) return;
  const bool discards =
      *number > kLastTraditionalDiversion && call.state.settings.dialect == Dialect::kTraditional;
  call.state.output.Divert(discards ? -1 : *number);
}

void Divnum(const Call& call) { call.out.AddNumber(call.state.output.number()); }

void UndivertFile(const Call& call, std::string_view name) {
  auto [file, cause] = OpenNamedFile(call, name);
  if (!file) return call.Warn(Cannot("undivert", name, cause).message());
  while (file->Fill()) {
    call.state.output.Write(file->buffered());
    file->Consume(file->buffered().size());
  }
}

void Undivert(const Call& call) {
  if (call.arguments.count() == 0) return call.state.output.UndivertAll();
  for (size_t number = 1; number <= call.arguments.count(); ++number) {
    const std::string_view text = call.arguments[number];
    const LeadingInteger diversion = ReadLeadingInteger(text);
    if (text.empty() || (diversion.is_whole && !IsSpace(text[0]))) {
      call.state.output.Undivert(static_cast<int>(diversion.value));
    } else if (call.state.settings.dialect == Dialect::kGnu) {
      UndivertFile(call, text);
    } else {
      call.WarnOfBuiltin("non-numeric argument to");
    }
  }
}

enum class CommandOutput : uint8_t { kPassed, kExpanded };

WaitStatus RunInto(Command command, Buffer& text) {
  const PipedChild child = SpawnReadingFrom(std::move(command));
  ReadToEnd(child.pipe.get(), "pipe", text);
  return Wait(child.pid);
}

void RunCommand(const Call& call, CommandOutput output) {
  call.RefuseInSandbox("running a command");
  State& state = call.state;
  state.output.Flush();
  state.tracer.Flush();
  state.input.GiveBackStandardInput();
  const std::string_view script = call.arguments[1];
  const Command command{kShellPath, {"sh", "-c", "--", std::string(script)}};
  try {
    const WaitStatus status =
        output == CommandOutput::kPassed ? Run(command) : RunInto(command, call.out.text());
    state.command_status =
        status.signal() != 0 ? status.signal() * kStatusPerSignal : status.exit_code();
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::kSystem) throw;
    state.command_status = kCannotRunStatus;
    call.Warn(Concat("cannot run command `", script, "': ", error.message()));
  }
}

void Syscmd(const Call& call) { RunCommand(call, CommandOutput::kPassed); }
void Esyscmd(const Call& call) { RunCommand(call, CommandOutput::kExpanded); }
void Sysval(const Call& call) { call.out.AddNumber(call.state.command_status); }

// How many of the `X`s that end `pattern` to replace.
size_t CountPlaceholders(std::string_view pattern, size_t most) {
  return std::min(pattern.size() - (pattern.find_last_not_of('X') + 1), most);
}

void Mkstemp(const Call& call) {
  constexpr size_t kRandomLetters = 6;
  call.RefuseInSandbox("creating a file");
  const std::string_view pattern = call.arguments[1];
  const size_t kept = pattern.size() - CountPlaceholders(pattern, kRandomLetters);
  try {
    call.AddQuotedName(CreateUniqueFile(pattern.substr(0, kept)).path);
  } catch (const Error& error) {
    call.Warn(Concat(call.name, ": ", Cannot("create tempfile", pattern, error.cause()).message()));
  }
}

// POSIX's makes no file, and puts the last digits of the process id in place of the `X`s.
void Maketemp(const Call& call) {
  if (call.state.settings.dialect == Dialect::kGnu) return Mkstemp(call);
  call.Warn("recommend using mkstemp instead");
  std::string name(call.arguments[1]);
  pid_t digits = OwnProcessId();
  for (size_t i = name.size(); i > 1 && name[i - 1] == 'X'; --i, digits /= 10)
    name[i - 1] = static_cast<char>('0' + digits % 10);
  call.out.text().Append(name);
}

}  // namespace

std::span<const Builtin> FileBuiltins() {
  static constexpr Builtin kTable[] = {
      {"divert", Divert, 0, 1, Builtin::kChanges},
      {"divnum", Divnum, 0, 0},
      {"esyscmd", Esyscmd, 1, 1, Builtin::kGnuOnly | Builtin::kChanges},
      {"include", Include, 1, 1, Builtin::kChanges},
      {"maketemp", Maketemp, 1, 1, Builtin::kChanges},
      {"mkstemp", Mkstemp, 1, 1, Builtin::kChanges},
      {"sinclude", Sinclude, 1, 1, Builtin::kChanges},
      {"syscmd", Syscmd, 1, 1, Builtin::kChanges},
      {"sysval", Sysval, 0, Builtin::kAny},
      {"undivert", Undivert, 0, Builtin::kAny},
  };
  return kTable;
}

}  // namespace pwb::m4
