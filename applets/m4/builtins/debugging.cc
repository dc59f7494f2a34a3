// Messages, traces, and where the input stands.
#include <algorithm>

#include "applets/m4/builtins/families.h"
#include "core/base/concat.h"
#include "core/base/sort.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

void CurrentFile(const Call& call) { call.AddQuotedName(call.location.file_name()); }
void CurrentLine(const Call& call) { call.out.AddNumber(call.location.line); }
void ProgramName(const Call& call) { call.AddQuotedName(call.state.settings.program); }

void Errprint(const Call& call) {
  call.state.tracer.Flush();
  call.state.reporter.Write(call.arguments.Join(' '));
}

void Dumpdef(const Call& call) {
  std::vector<const Symbol*> symbols;
  if (call.arguments.count() == 0) symbols = call.state.symbols.AllDefined();
  for (size_t number = 1; number <= call.arguments.count(); ++number) {
    if (const Symbol* const symbol = call.state.symbols.FindDefined(call.arguments[number])) {
      symbols.push_back(symbol);
    } else {
      call.WarnOfUndefined(call.arguments[number]);
    }
  }
  SortCompactly(symbols, {}, &Symbol::name);
  Tracer& tracer = call.state.tracer;
  for (const Symbol* symbol : symbols) {
    const Builtin* const builtin = symbol->definition()->builtin();
    const std::string shown = builtin != nullptr ? Concat('<', builtin->name, '>')
                                                 : tracer.Quote(symbol->definition()->text());
    tracer.Write(Concat(symbol->name(), ":\t", shown, '\n'));
  }
}

// With no arguments, for all the macros that there are now.
void SetTraced(const Call& call, bool traced) {
  SymbolTable& symbols = call.state.symbols;
  for (size_t number = 1; number <= call.arguments.count(); ++number)
    symbols.Intern(call.arguments[number]).set_traced(traced);
  if (call.arguments.count() == 0) symbols.TraceAll(traced);
}

void Traceon(const Call& call) { SetTraced(call, true); }
void Traceoff(const Call& call) { SetTraced(call, false); }

void Debugmode(const Call& call) {
  std::string_view letters = call.arguments[1];
  const bool adds = ConsumePrefix(letters, "+");
  const bool removes = !adds && ConsumePrefix(letters, "-");
  const std::optional<DebugFlags> given =
      call.arguments.count() == 0 ? DebugFlags() : DebugFlags::Parse(letters);
  if (!given) return call.Warn(Concat("Debugmode: bad debug flags: `", call.arguments[1], '\''));
  DebugFlags& flags = call.state.tracer.flags();
  if (adds) return flags.Add(*given);
  if (removes) return flags.Remove(*given);
  flags = *given;
}

void Debugfile(const Call& call) {
  if (call.arguments.count() == 0) return call.state.tracer.SendToStandardError();
  if (!call.arguments[1].empty()) call.RefuseInSandbox("writing a file");
  call.state.SendTracesTo(std::string(call.arguments[1]), call.location);
}

}  // namespace

std::span<const Builtin> DebuggingBuiltins() {
  static constexpr Builtin kTable[] = {
      {"__file__", CurrentFile, 0, 0, Builtin::kGnuOnly},
      {"__line__", CurrentLine, 0, 0, Builtin::kGnuOnly},
      {"__program__", ProgramName, 0, 0, Builtin::kGnuOnly},
      {"debugfile", Debugfile, 0, 1, Builtin::kGnuOnly},
      {"debugmode", Debugmode, 0, 1, Builtin::kGnuOnly},
      {"dumpdef", Dumpdef, 0, Builtin::kAny},
      {"errprint", Errprint, 1, Builtin::kAny},
      {"traceoff", Traceoff, 0, Builtin::kAny},
      {"traceon", Traceon, 0, Builtin::kAny},
  };
  return kTable;
}

}  // namespace pwb::m4
