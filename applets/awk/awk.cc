#include "applets/awk/awk.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "applets/awk/compile/code_dump.h"
#include "applets/awk/compile/compiler.h"
#include "applets/awk/io/report.h"
#include "applets/awk/options.h"
#include "applets/awk/run/machine.h"
#include "applets/awk/run/patterns.h"
#include "applets/awk/run/profile_listing.h"
#include "applets/awk/split/file_sharer.h"
#include "applets/awk/syntax/lint.h"
#include "applets/awk/syntax/messages.h"
#include "applets/awk/syntax/parser.h"
#include "applets/awk/syntax/program_files.h"
#include "applets/awk/syntax/tree_dump.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::awk {
namespace {

// Files and texts that are neighbours make one text. A library is a text of its own.
void ParseProgram(const Request& request, Ast& ast) {
  Parser parser(request.settings, ast);
  std::vector<Source> neighbours;
  for (const auto& [from, value] : request.program) {
    switch (from) {
      case ProgramPart::From::kFile:
        neighbours.push_back(LoadProgramFile(FindProgramFile(value)));
        break;
      case ProgramPart::From::kText:
        neighbours.push_back(Source::FromBytes("command line", value, StopsInsideLiteral));
        break;
      case ProgramPart::From::kLibrary:
        parser.Parse(std::exchange(neighbours, {}));
        parser.Include(value);
        break;
      case ProgramPart::From::kExtension: parser.Load(value); break;
    }
  }
  if (!request.has_program())
    throw Error(ErrorKind::kUsage, "no program given\nTry 'awk --help' for the usage.");
  parser.Parse(std::move(neighbours));
}

std::string Dump(Stage stage, Ast& ast, const Settings& settings) {
  switch (stage) {
    case Stage::kTree: return DumpTree(ast);
    case Stage::kCode: return DumpCode(Compile(ast, settings));
    case Stage::kMessages: return ListMessages(ast);
    case Stage::kRegex: return DumpRegexes(Compile(ast, settings), settings);
  }
  Unreachable();
}

void SetUp(Machine& machine, const Request& request, std::string_view own_name) {
  machine.SetArguments(own_name, request.operands);
  machine.SetCommandLine(request.command_line);
  for (const std::string& assignment : request.assignments) {
    if (!machine.TryAssignment(assignment))
      throw Error(ErrorKind::kUsage, Concat("-v needs NAME=VALUE, not '", assignment, '\''));
  }
}

int RunProgram(Ast& ast, const Request& request, const Invocation& invocation) {
  const Settings& settings = request.settings;
  const Program program = Compile(ast, settings);
  LintTree(ast, settings, {settings, invocation.diagnostics});
  std::optional<Report> profile;
  std::optional<Report> variables;
  if (settings.profiles) profile.emplace(request.profile_path, settings, invocation.out);
  if (settings.dumps_variables) variables.emplace(request.variables_path, settings, invocation.out);

  Machine machine(program, settings, invocation.out, invocation.diagnostics);
  SetUp(machine, request, invocation.name);
  const auto explain = [&invocation](const std::string& file, const std::string& account) {
    invocation.diagnostics.Write(FormatDiagnostic("awk", {.file = file}, account));
  };
  FileSharer sharer({ast, program, settings, machine}, explain);
  machine.ShareInputWith(sharer);
  const int status = machine.Run();
  if (profile) profile->Write(ListProfile(ast.sources, program.probes, machine.FinishProfile()));
  if (variables) variables->Write(machine.DumpVariables());
  return status;
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Request> request = ReadSettings(invocation);
  if (!request) return 0;
  Ast ast;
  ParseProgram(*request, ast);
  if (request->dump) {
    invocation.out.Write(Dump(*request->dump, ast, request->settings));
    return 0;
  }
  return RunProgram(ast, *request, invocation);
}

}  // namespace pwb::awk
