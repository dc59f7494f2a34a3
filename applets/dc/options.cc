#include "applets/dc/options.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/bignum/radix.h"
#include "core/cli/options.h"
#include "core/text/strings.h"

namespace pwb::dc {
namespace {

enum OptionId {
  kExpression,
  kFile,
  kTraditional,
  kSandbox,
  kBsd,
  kScale,
  kSeed,
  kInputBase,
  kOutputBase,
  kLeadingZero,
  kNoLineLength,
  kClampDigits,
  kKeepDigits,
  kNoPrompt,
};

constexpr Option kOptions[] = {
    {kExpression, 'e', "expression", "TEXT", "run TEXT"},
    {kFile, 'f', "file", "FILE", "run FILE; - is standard input"},
    {kTraditional, '\0', "traditional", "",
     "read standard input after the files; f shows registers"},
    {kSandbox, '\0', "sandbox", "", "refuse to run commands"},
    {kBsd, 'x', "extended-register", "", "allow long names, and take the BSD dc's meanings", true},
    {kScale, 'S', "scale", "N", "set the scale", true},
    {kInputBase, 'I', "ibase", "N", "set the input base"},
    {kOutputBase, 'O', "obase", "N", "set the output base"},
    {kSeed, 'E', "seed", "N", "set the seed of the random numbers", true},
    {kLeadingZero, 'z', "leading-zeroes", "", "print 0.5 for .5"},
    {kNoLineLength, 'L', "no-line-length", "", "do not split long numbers"},
    {kClampDigits, 'c', "digit-clamp", "", "lower a digit that exceeds the input base"},
    {kKeepDigits, 'C', "no-digit-clamp", "", "let a digit exceed the input base, as is usual"},
    {kNoPrompt, 'P', "no-prompt", "", ""},
    {kNoPrompt, 'R', "no-read-prompt", "", ""},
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

// The input base comes last, since all are in decimal.
std::string ParameterCommands(const CommandLine& line) {
  std::string commands;
  for (const auto& [id, letter] :
       {std::pair(kScale, 'k'), {kSeed, 'j'}, {kOutputBase, 'o'}, {kInputBase, 'i'}}) {
    const std::optional<std::string_view> value = line.Last(id);
    if (!value) continue;
    if (!bignum::IsUnsignedDecimal(*value))
      throw Error(ErrorKind::kUsage, Concat("invalid number '", *value, '\''));
    Append(commands, *value, letter);
  }
  return commands;
}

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

NumberPrinter::Style StyleOf(const CommandLine& line) {
  const int64_t end_size = LineEndSize(line.Has(kBsd));
  const int64_t length = LineLengthFromEnvironment("DC_LINE_LENGTH", end_size + 1);
  const bool splits = length != 0 && !line.Has(kNoLineLength);
  return {.line_width = splits ? length - end_size : 0,
          .leading_zero = line.Has(kLeadingZero),
          .keeps_last_digit = line.Has(kBsd)};
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line) return std::nullopt;
  return Settings{.traditional = line->Has(kTraditional),
                  .sandbox = line->Has(kSandbox),
                  .is_bsd = line->Has(kBsd),
                  .clamps_digits = line->Switch(kClampDigits, kKeepDigits).value_or(false),
                  .style = StyleOf(*line),
                  .parameters = ParameterCommands(*line),
                  .programs = ProgramsOf(*line)};
}

}  // namespace pwb::dc
