// The command line, and the course of a run.
#include "applets/m4/m4.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "applets/m4/builtins/builtin.h"
#include "applets/m4/expander.h"
#include "applets/m4/frozen.h"
#include "applets/m4/state.h"
#include "core/base/concat.h"
#include "core/base/heap.h"
#include "core/cli/options.h"
#include "core/os/atomic_file.h"
#include "core/os/fd.h"
#include "core/os/signals.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

enum : int {
  kArgumentLength,
  kDebug,
  kDebugFile,
  kDefine,
  kFatalWarnings,
  kFreeze,
  kGnu,
  kIgnored,
  kInclude,
  kInteractive,
  kNestingLimit,
  kPosix,
  kPrefix,
  kQuiet,
  kReload,
  kSandbox,
  kSyncLines,
  kTrace,
  kUndefine,
  kWarnSequence,
};

constexpr Option kOptions[] = {
    {kDefine, 'D', "define", "NAME[=TEXT]", "define NAME, as TEXT or as empty"},
    {kUndefine, 'U', "undefine", "NAME", "remove the definitions of NAME"},
    {kInclude, 'I', "include", "DIR", "also look for files in DIR"},
    {kSyncLines, 's', "synclines", "", "write #line directives"},
    {kPrefix, 'P', "prefix-builtins", "", "start the name of every builtin with m4_"},
    {kGnu, 'g', "gnu", "", "have GNU's extensions (the default)"},
    {kPosix, 'G', "traditional", "", "do without them; see below"},
    {kFatalWarnings, 'E', "fatal-warnings", "", "fail after a warning; twice: stop at it"},
    {kQuiet, 'Q', "quiet", "", "do not warn of too few or too many arguments"},
    {kQuiet, '\0', "silent", "", ""},
    {kWarnSequence, '\0', "warn-macro-sequence", "[REGEXP]",
     "warn of definitions that match; by default ${...} and $10"},
    {kInteractive, 'i', "interactive", "", "ignore interrupts"},
    {kInteractive, 'e', "", "", ""},
    {kNestingLimit, 'L', "nesting-limit", "N", "let calls nest N deep"},
    {kSandbox, '\0', "sandbox", "", "run no commands, and open only the files named here"},
    {kFreeze, 'F', "freeze-state", "FILE", "save the state in FILE at the end"},
    {kReload, 'R', "reload-state", "FILE", "start from the state in FILE"},
    {kTrace, 't', "trace", "NAME", "trace the calls of NAME"},
    {kDebug, 'd', "debug", "[FLAGS]", "choose what traces show; by default aeq"},
    {kDebugFile, '\0', "debugfile", "[FILE]", "append traces to FILE; if it is empty, drop them"},
    {kDebugFile, 'o', "error-output", "FILE", ""},
    {kArgumentLength, 'l', "arglength", "N", "cut the texts in traces to N bytes"},
    {kIgnored, 'B', "", "N", ""},
    {kIgnored, 'H', "hashsize", "N", ""},
    {kIgnored, 'N', "diversions", "N", ""},
    {kIgnored, 'S', "", "N", ""},
    {kIgnored, 'T', "", "N", ""},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION]... [FILE]...",
    .summary = "Expand the macros in each FILE. With none, or for -, read standard input.",
    .options = kOptions,
    .version = "m4 (GNU M4) 1.4.19",
    .notes =
        "-D, -U, -t, -s and --debugfile act in order among the files. Files are looked for here,\n"
        "then in each -I folder, then along $M4PATH. As the first argument, --traditional also\n"
        "gives eval, translit, divert and include the meanings that they had in early Unix.\n"
        "\n"
        "FLAGS: a arguments, e expansion, q quotes, f file, l line, x call number, c each stage,\n"
        "t every macro, i changes of input file, p path searches, V all of these.\n",
};

size_t CountOption(const CommandLine& line, int id, std::string_view what) {
  const std::string_view value = line.Last(id).value_or("0");
  const std::optional<int64_t> count = ParseInteger(value);
  if (!count) throw Error(Concat("invalid ", what, ": '", value, '\''));
  return static_cast<size_t>(std::max<int64_t>(*count, 0));
}

Settings ReadSettings(const CommandLine& line, const Invocation& invocation) {
  Settings settings{
      .program = std::string(invocation.is_subcommand ? invocation.name : invocation.program),
      .quiet = line.Has(kQuiet),
      .sandbox = line.Has(kSandbox),
      .named_files = line.All(kOperand),
      .include_path = line.All(kInclude),
      .traced_text_bytes = CountOption(line, kArgumentLength, "argument length"),
  };
  for (const auto& [id, value, has_value] : line.arguments) {
    if (id == kGnu) settings.dialect = Dialect::kGnu;
    if (id == kPosix) settings.dialect = Dialect::kPosix;
    if (id == kWarnSequence)
      settings.suspect_sequence = has_value ? value : R"(\$\({[^}]*}\|[0-9][0-9]+\))";
    if (id == kFatalWarnings) {
      settings.strictness = settings.strictness == Strictness::kWarn ? Strictness::kFailAtEnd
                                                                     : Strictness::kStopAtOnce;
    }
  }
  if (settings.dialect == Dialect::kPosix && invocation.arguments[0] == "--traditional")
    settings.dialect = Dialect::kTraditional;
  if (const size_t limit = CountOption(line, kNestingLimit, "nesting limit"))
    settings.limits.nested_calls = limit;
  if (const char* const path = std::getenv("M4PATH")) {
    for (const std::string_view folder : Split(path, ':'))
      settings.include_path.emplace_back(folder);
  }
  return settings;
}

class Session {
 public:
  Session(const CommandLine& line, State& state) : line_(line), state_(state), expander_(state) {}

  void Run() {
    Prepare();
    for (const Argument& argument : line_.arguments) Obey(argument);
    if (!line_.Has(kOperand)) ExpandFile("-");
    expander_.RunWrapped();
    if (const auto path = line_.Last(kFreeze)) return FreezeTo(std::string(*path));
    state_.output.Divert(0);
    state_.output.UndivertAll();
  }

 private:
  void Prepare() {
    if (line_.Has(kInteractive)) SetSignalHandler(SIGINT, SIG_IGN);
    if (const auto letters = line_.Last(kDebug)) {
      const std::optional<DebugFlags> flags = DebugFlags::Parse(*letters);
      if (!flags) state_.reporter.Warn({}, Concat("bad debug flags: `", *letters, '\''));
      state_.tracer.flags() = flags.value_or(DebugFlags());
    }
    if (line_.Has(kWarnSequence)) state_.Pattern(state_.settings.suspect_sequence);
    if (const auto path = line_.Last(kReload)) return ThawFrom(std::string(*path));
    DefineBuiltins(state_, line_.Has(kPrefix) ? "m4_" : "");
  }

  void Obey(const Argument& argument) {
    const std::string value(argument.value);
    switch (argument.id) {
      case kOperand: return ExpandFile(value);
      case kDefine: return Define(value);
      case kUndefine: return state_.symbols.Intern(value).Undefine();
      case kTrace: return state_.symbols.Intern(value).set_traced(true);
      case kSyncLines: return state_.output.StartSyncingLines();
      case kDebugFile:
        return argument.has_value ? state_.SendTracesTo(value, {})
                                  : state_.tracer.SendToStandardError();
      default: return;
    }
  }

  void Define(std::string_view assignment) {
    const std::string_view name = assignment.substr(0, assignment.find('='));
    const std::string_view text = assignment.substr(std::min(name.size() + 1, assignment.size()));
    state_.CheckDefinition(name, text, {});
    state_.symbols.Intern(name).Define(text);
  }

  void ExpandFile(const std::string& name) {
    std::optional<Reader> file =
        name == "-" ? Reader(kStandardInput, "stdin") : state_.FindFile(name, {});
    if (!file) return state_.reporter.Fail({}, DescribeFailure("open", name, errno));
    state_.input.PushFile(std::move(*file), {});
    expander_.Run();
  }

  void ThawFrom(const std::string& name) {
    const std::optional<Reader> file = state_.FindFile(name, {});
    if (!file) throw Error(DescribeFailure("open", name, errno));
    state_.frozen.AppendFile(file->fd(), file->name());
    Thaw(file->name(), state_);
  }

  void FreezeTo(const std::string& path) {
    AtomicFile file(path);
    Freeze(state_, file.out());
    file.Commit();
  }

  const CommandLine& line_;
  State& state_;
  Expander expander_;
};

int RunToEnd(const CommandLine& line, State& state) {
  try {
    Session(line, state).Run();
    return state.reporter.status();
  } catch (const ExitRequest& request) {
    state.input.GiveBackStandardInput();
    return request.status;
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line) return 0;
  ExpectLargeHeap();
  const Settings settings = ReadSettings(*line, invocation);
  State state(settings, invocation.out, invocation.diagnostics);
  try {
    const int status = RunToEnd(*line, state);
    state.tracer.Flush();
    return status;
  } catch (const Error& error) {
    state.reporter.Report(error);
    return error.status().value_or(1);
  }
}

}  // namespace pwb::m4
