#include "applets/dc/options.h"

#include <algorithm>

#include "core/cli/options.h"

namespace pwb::dc {
namespace {

enum OptionId { kExpression, kFile, kTraditional, kSandbox };

constexpr Option kOptions[] = {
    {kExpression, 'e', "expression", "TEXT", "run TEXT"},
    {kFile, 'f', "file", "FILE", "run FILE; - is standard input"},
    {kTraditional, '\0', "traditional", "",
     "read standard input after the files; f shows registers"},
    {kSandbox, '\0', "sandbox", "", "refuse to run commands"},
    {kShowHelp, 'h', "", "", ""},
    {kShowVersion, 'V', "", "", ""},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION...] [FILE...]",
    .summary =
        "Calculate to any precision, on a stack. With nothing else to run, reads standard input.",
    .options = kOptions,
    .version = "dc (GNU bc 1.07.1) 1.4.1",
};

// The options' programs come first, and then the operands.
std::vector<ProgramPart> ProgramsOf(const CommandLine& line) {
  std::vector<ProgramPart> programs;
  for (const Argument& argument : line.arguments) {
    if (argument.id == kExpression) programs.push_back(ProgramPart::Given(argument.value));
    if (argument.id == kFile) programs.push_back(ProgramPart::Named(argument.value));
  }
  for (const std::string& operand : line.All(kOperand))
    programs.push_back(ProgramPart::Named(operand));
  if (programs.empty() || (line.Has(kTraditional) && line.Has(kOperand)))
    programs.push_back({ProgramPart::Kind::kInput});
  return programs;
}

NumberPrinter::Style StyleFromEnvironment() {
  constexpr int64_t kBackslashSize = 1;  // The length counts it.
  const int64_t length = LineLengthFromEnvironment("DC_LINE_LENGTH", kBackslashSize + 1);
  return {.line_width = std::max<int64_t>(length - kBackslashSize, 0)};
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line) return std::nullopt;
  return Settings{.traditional = line->Has(kTraditional),
                  .sandbox = line->Has(kSandbox),
                  .style = StyleFromEnvironment(),
                  .programs = ProgramsOf(*line)};
}

}  // namespace pwb::dc
