#include "applets/bc/options.h"

#include <algorithm>
#include <cstdlib>

#include "applets/bc/syntax/lexer.h"
#include "core/bignum/radix.h"
#include "core/cli/options.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::bc {
namespace {

enum OptionId {
  kMathLibrary,
  kExpression,
  kFile,
  kScale,
  kInputBase,
  kOutputBase,
  kLeadingZero,
  kNoLineLength,
  kCompile,
  kStandard,
  kWarn,
  kInteractive,
  kQuiet,
  kTraditional,
  kSandbox,
  kDump,
  kSeed,
  kGlobalStacks,
  kClampDigits,
  kKeepDigits,
  kRedefine,
  kNoPrompt,
};

constexpr Option kOptions[] = {
    {kMathLibrary, 'l', "mathlib", "", "define the math library, and set scale to 20"},
    {kExpression, 'e', "expression", "TEXT", "run TEXT, and do not read standard input"},
    {kFile, 'f', "file", "FILE", "run FILE, likewise; - is standard input"},
    {kScale, 'S', "scale", "N", "set scale"},
    {kInputBase, 'I', "ibase", "N", "set ibase"},
    {kOutputBase, 'O', "obase", "N", "set obase"},
    {kLeadingZero, 'z', "leading-zeroes", "", "print 0.5 for .5"},
    {kNoLineLength, 'L', "no-line-length", "", "do not split long numbers"},
    {kCompile, 'c', "compile", "", "print a dc program, and run nothing"},
    {kStandard, 's', "standard", "", "refuse what POSIX lacks"},
    {kWarn, 'w', "warn", "", "warn of what POSIX lacks"},
    {kInteractive, 'i', "interactive", "", "let an interrupt stop only the calculation"},
    {kQuiet, 'q', "quiet", "", ""},
    {kTraditional, '\0', "traditional", "", "read x=-1, digits and bases as the first bc did"},
    {kSandbox, '\0', "sandbox", "", "read only the files that the command line names"},
    {kDump, '\0', "dump", "STAGE", "print the tree or the code, and run nothing", true},
    {kSeed, 'E', "seed", "N", "set seed, for the random numbers", true},
    {kGlobalStacks, 'g', "global-stacks", "", "undo a function's changes to scale and the bases"},
    {kKeepDigits, 'C', "no-digit-clamp", "", "let a digit exceed ibase", true},
    {kClampDigits, '\0', "digit-clamp", "", "lower a digit that exceeds ibase, as is usual", true},
    {kRedefine, 'r', "redefine", "WORD", ""},
    {kNoPrompt, 'P', "no-prompt", "", "", true},
    {kNoPrompt, 'R', "no-read-prompt", "", "", true},
    {kShowHelp, 'h', "", "", ""},
    {kShowVersion, 'v', "", "", ""},
    {kShowVersion, 'V', "", "", ""},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION...] [FILE...]",
    .summary = "Calculate to any precision. Runs the files, then standard input.",
    .options = kOptions,
    .version = "bc 1.07.1",
};

// What BC_ENV_ARGS holds comes before the command line.
CommandLine ArgumentsFromEnvironment(bool is_sandboxed) {
  const char* words = std::getenv("BC_ENV_ARGS");
  CommandLine line = ParseArguments(kSyntax, SplitWords(words != nullptr ? words : ""));
  if (is_sandboxed && (line.Has(kOperand) || line.Has(kFile)))
    throw Error(ErrorKind::kUsage, "--sandbox forbids the files that BC_ENV_ARGS names");
  return line;
}

Task TaskOf(const CommandLine& line) {
  const std::optional<std::string_view> stage = line.Last(kDump);
  if (!stage) return line.Has(kCompile) ? Task::kTranslate : Task::kRun;
  if (stage == "tree") return Task::kDumpTree;
  if (stage == "code") return Task::kDumpCode;
  throw Error(ErrorKind::kUsage, Concat("--dump takes tree or code, not '", *stage, '\''));
}

Extensions ExtensionsOf(const CommandLine& line) {
  if (line.Has(kStandard) || std::getenv("POSIXLY_CORRECT") != nullptr) return Extensions::kRefuse;
  return line.Has(kWarn) ? Extensions::kWarn : Extensions::kAllow;
}

NumberPrinter::Style StyleOf(const CommandLine& line) {
  constexpr int64_t kLineEndSize = 2;  // The length counts the backslash and the newline.
  const int64_t length = LineLengthFromEnvironment("BC_LINE_LENGTH", kLineEndSize + 1);
  const bool splits = length != 0 && !line.Has(kNoLineLength);
  return {.line_width = splits ? length - kLineEndSize : 0,
          .splits_text = true,
          .leading_zero = line.Has(kLeadingZero)};
}

// The BSD bc needs -r to free its own words for a program's use. Here they are always free.
void RefuseWhatIsLacking(const CommandLine& line) {
  for (const std::string& word : line.All(kRedefine)) {
    if (IsKeyword(word))
      throw Error(ErrorKind::kUsage, Concat("the keyword '", word, "' cannot be redefined"));
  }
  if (line.Has(kCompile) && line.Has(kGlobalStacks))
    throw Error(ErrorKind::kUsage, "-c cannot translate for -g");
}

bool IsSeed(std::string_view text) {
  ConsumePrefix(text, "-");
  return bignum::IsUnsignedDecimal(text);
}

// The input base comes last, since all are in decimal.
std::string ParameterStatements(const CommandLine& line) {
  std::string statements;
  for (const auto& [id, name] : {std::pair(kScale, "scale"),
                                 {kSeed, "seed"},
                                 {kOutputBase, "obase"},
                                 {kInputBase, "ibase"}}) {
    const std::optional<std::string_view> value = line.Last(id);
    if (!value) continue;
    if (id == kSeed ? !IsSeed(*value) : !ParseInteger(*value))
      throw Error(ErrorKind::kUsage, Concat("invalid ", name, " '", *value, '\''));
    Append(statements, name, " = ", *value, '\n');
  }
  return statements;
}

std::vector<ProgramPart> ProgramsOf(const CommandLine& line) {
  std::vector<ProgramPart> programs;
  for (const Argument& argument : line.arguments) {
    if (argument.id == kExpression) programs.push_back(ProgramPart::Given(argument.value));
    if (argument.id == kFile || argument.id == kOperand)
      programs.push_back(ProgramPart::Named(argument.value));
  }
  return programs;
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const std::optional<CommandLine> given = ParseCommandLine(kSyntax, invocation);
  if (!given) return std::nullopt;
  CommandLine line = ArgumentsFromEnvironment(given->Has(kSandbox));
  line.arguments.insert(line.arguments.end(), given->arguments.begin(), given->arguments.end());
  RefuseWhatIsLacking(line);
  Settings settings{
      .task = TaskOf(line),
      .extensions = ExtensionsOf(line),
      .traditional = line.Has(kTraditional),
      .clamps_digits = line.Switch(kClampDigits, kKeepDigits).value_or(!line.Has(kTraditional)),
      .global_stacks = line.Has(kGlobalStacks),
      .math_library = line.Has(kMathLibrary),
      .interactive =
          line.Has(kInteractive) || (IsTerminal(kStandardInput) && IsTerminal(kStandardOutput)),
      .style = StyleOf(line),
      .parameters = ParameterStatements(line),
      .programs = ProgramsOf(line)};
  // An -e or -f in the environment only prepares for what follows.
  if (!given->Has(kExpression) && !given->Has(kFile))
    settings.programs.push_back({ProgramPart::Kind::kInput});
  return settings;
}

}  // namespace pwb::bc
