// The course of a run.
#include "applets/m4/m4.h"

#include "applets/m4/builtins/catalog.h"
#include "applets/m4/frozen.h"
#include "applets/m4/options.h"
#include "applets/m4/run/expander.h"
#include "applets/m4/run/state.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/heap.h"
#include "core/lang/cursor.h"
#include "core/os/atomic_file.h"
#include "core/os/fd.h"
#include "core/os/signals.h"

namespace pwb::m4 {
namespace {

class Session {
 public:
  explicit Session(State& state) : settings_(state.settings), state_(state), expander_(state) {}

  void Run() {
    Prepare();
    for (const Directive& directive : settings_.directives) Obey(directive);
    expander_.RunWrapped();
    if (settings_.freeze_path) return FreezeTo(*settings_.freeze_path);
    state_.output.Divert(0);
    state_.output.UndivertAll();
  }

 private:
  void Prepare() {
    if (settings_.ignores_interrupts) SetSignalHandler(SIGINT, SIG_IGN);
    if (settings_.debug_letters) SetDebugFlags(*settings_.debug_letters);
    // A bad pattern is refused even if nothing is ever defined.
    if (!settings_.suspect_sequence.empty()) state_.patterns.Get(settings_.suspect_sequence);
    if (settings_.reload_path) return ThawFrom(*settings_.reload_path);
    DefineBuiltins(state_, settings_.prefixes_builtins ? "m4_" : "");
  }

  void SetDebugFlags(std::string_view letters) {
    const std::optional<DebugFlags> flags = DebugFlags::Parse(letters);
    if (!flags) state_.reporter.Warn({}, Concat("bad debug flags: `", letters, '\''));
    state_.tracer.flags() = flags.value_or(DebugFlags());
  }

  void Obey(const Directive& directive) {
    using Kind = Directive::Kind;
    const std::string& value = directive.value;
    switch (directive.kind) {
      case Kind::kExpandFile: return ExpandFile(value);
      case Kind::kDefine: return Define(value);
      case Kind::kUndefine: return state_.symbols.Intern(value).Undefine();
      case Kind::kTrace: return state_.symbols.Intern(value).set_traced(true);
      case Kind::kSyncLines: return state_.output.StartSyncingLines();
      case Kind::kTraceToFile: return state_.SendTracesTo(value, {});
      case Kind::kTraceToStandardError: return state_.tracer.SendToStandardError();
    }
    Unreachable();
  }

  void Define(std::string_view assignment) {
    Cursor cursor(assignment);
    const std::string_view name = cursor.TakeUntil('=');
    cursor.Accept('=');
    state_.CheckDefinition(name, cursor.rest(), {});
    state_.symbols.Intern(name).Define(cursor.rest());
  }

  void ExpandFile(const std::string& name) {
    FoundFile file =
        name == "-" ? FoundFile{Reader(kStandardInput, "stdin")} : state_.FindFile(name, {});
    if (!file.reader) return state_.reporter.Fail({}, Cannot("open", name, file.cause).message());
    state_.input.PushFile(std::move(*file.reader), {});
    expander_.Run();
  }

  void ThawFrom(const std::string& name) {
    const FoundFile file = state_.FindFile(name, {});
    if (!file.reader) throw Cannot("open", name, file.cause);
    ReadToEnd(file.reader->fd(), file.reader->name(), state_.frozen);
    Thaw(file.reader->name(), state_);
  }

  void FreezeTo(const std::string& path) {
    AtomicFile file(path);
    Freeze(state_, file.out());
    file.Commit();
  }

  const Settings& settings_;
  State& state_;
  Expander expander_;
};

int RunToEnd(State& state) {
  try {
    Session(state).Run();
    return state.reporter.status();
  } catch (const ExitRequest& request) {
    state.input.GiveBackStandardInput();
    return request.status;
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Settings> settings = ReadSettings(invocation);
  if (!settings) return 0;
  ExpectLargeHeap();
  State state(*settings, invocation.out, invocation.diagnostics);
  try {
    const int status = RunToEnd(state);
    state.tracer.Flush();
    return status;
  } catch (const Error& error) {
    state.reporter.Report(error);
    return error.status().value_or(1);
  }
}

}  // namespace pwb::m4
