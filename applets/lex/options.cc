#include "applets/lex/options.h"

#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/cli/options.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

// A row with one of the first two kinds means the `%option` of its name.
enum class Kind { kWord, kValue, kQuiet, kDefine, kTableLetters, kIgnored };

struct Flag {
  Kind kind;
  char letter;
  std::string_view name;
  std::string_view value{};
  std::string_view help{};
};

constexpr Flag kFlags[] = {
    {Kind::kValue, 'o', "outfile", "FILE", "write the scanner to FILE, not lex.yy.c"},
    {Kind::kWord, 't', "stdout", "", "write the scanner to standard output"},
    {Kind::kValue, '\0', "header-file", "FILE", "also write its declarations to FILE"},
    {Kind::kValue, 'P', "prefix", "NAME", "begin external names with NAME, not yy"},
    {Kind::kDefine, 'D', "", "NAME[=TEXT]", "define a macro in the scanner"},
    {Kind::kWord, 'i', "case-insensitive", "", "ignore case in patterns"},
    {Kind::kWord, '\0', "unicode", "", "read patterns and input as UTF-8 characters"},
    {Kind::kWord, 's', "nodefault", "", "make unmatched text fatal, rather than copy it"},
    {Kind::kWord, 'R', "reentrant", "", "keep the scanner's state in a yyscan_t"},
    {Kind::kWord, '\0', "bison-bridge", "", "pass yylval to yylex"},
    {Kind::kWord, '\0', "bison-locations", "", "pass yylloc too"},
    {Kind::kWord, '+', "c++", "", "write a C++ class, by default to lex.yy.cc"},
    {Kind::kValue, '\0', "yyclass", "NAME", "make the rules the yylex of that derived class"},
    {Kind::kWord, 'B', "batch", "", "make a class read whole blocks, even from a terminal"},
    {Kind::kWord, 'I', "interactive", "", "make a class read no byte that it does not need"},
    {Kind::kWord, '\0', "yylineno", "", "count lines in yylineno"},
    {Kind::kWord, '\0', "compact", "", "write only tables: smaller and slower"},
    {Kind::kWord, '\0', "nocompact", "", "write all states as code, however many"},
    {Kind::kWord, 'L', "noline", "", "leave out #line directives"},
    {Kind::kWord, 'd', "debug", "", "make the scanner trace its matches"},
    {Kind::kWord, 'l', "lex-compat", "", "read patterns as AT&T lex did; yytext is an array"},
    {Kind::kWord, 'X', "posix-compat", "", "read ab{2} as (ab){2}"},
    {Kind::kWord, '\0', "traditional", "", "do all I/O through input, unput and output"},
    {Kind::kWord, 'b', "backup", "", "list the states that back up in lex.backup"},
    {Kind::kValue, '\0', "backup-file", "FILE", "name that list FILE"},
    {Kind::kWord, 'v', "verbose", "", "report sizes on standard error"},
    {Kind::kQuiet, 'n', "", "", "do not report sizes"},
    {Kind::kWord, 'w', "nowarn", "", "give no warnings"},
    {Kind::kTableLetters, 'C', "", "[LETTERS]"},
    {Kind::kIgnored, 'c', ""},
    {Kind::kIgnored, 'T', "trace"},
    {Kind::kWord, '7', "7bit"},
    {Kind::kWord, '8', "8bit"},
    {Kind::kWord, 'F', "fast"},
    {Kind::kWord, 'f', "full"},
    {Kind::kWord, 'p', "perf-report"},
    {Kind::kValue, 'S', "skel", "FILE"},
    {Kind::kValue, '\0', "tables-file", "[FILE]"},
};

// More words of `%option` that are also long options. So is "no" with an optional function.
constexpr std::string_view kLongWords =
    "align always-interactive array default ecs hex line main meta-ecs never-interactive noalign "
    "nodebug noecs nomain nometa-ecs noreentrant noreject nostdinit nounicode nounistd noyylineno "
    "noyymore noyywrap pointer posix read reject stack stdinit tables-verify warn yymore yywrap";

constexpr std::string_view kNotes =
    "Most words of %option are long options too. -7, -8, -C, -F, -T, -c, -f and -p are\n"
    "accepted and change nothing, except that -f, -F, -Cf and -CF imply -B.\n";

// How flex is to compress its tables. Ours have one form, so only what the letters imply is kept.
void ApplyTableLetters(std::string_view letters, Settings& settings) {
  constexpr std::string_view kKnownLetters = "aefFmr";
  if (letters.find_first_not_of(kKnownLetters) != std::string_view::npos) {
    throw Error(ErrorKind::kUsage,
                Concat("-C", letters, ": the letters must be among a, e, f, F, m and r"));
  }
  if (letters.find_first_of("fF") != std::string_view::npos) settings.Set("full");
}

void Apply(const Flag& flag, std::string_view value, Settings& settings) {
  switch (flag.kind) {
    case Kind::kWord: return settings.Set(flag.name);
    case Kind::kValue: return settings.Set(flag.name, value);
    case Kind::kQuiet: return settings.Set("noverbose");
    case Kind::kDefine: settings.macros.emplace_back(value); return;
    case Kind::kTableLetters: return ApplyTableLetters(value, settings);
    case Kind::kIgnored: return;
  }
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  std::string words(kLongWords);
  for (const std::string_view function : OptionalFunctions()) Append(words, " no", function);
  std::vector<Flag> flags(std::begin(kFlags), std::end(kFlags));
  for (const std::string_view word : SplitWords(words)) flags.push_back({Kind::kWord, '\0', word});

  std::vector<Option> rows;
  rows.reserve(flags.size());
  for (const Flag& flag : flags) {
    rows.push_back({static_cast<int>(rows.size()), flag.letter, flag.name, flag.value, flag.help});
  }
  rows.insert(rows.end(), {{kShowHelp, 'h', "", "", ""},
                           {kShowHelp, '?', "", "", ""},
                           {kShowVersion, 'V', "", "", ""}});
  const bool is_flex_plus_plus = invocation.name == "flex++";
  const std::optional<CommandLine> line = ParseCommandLine(
      {.usage = "[OPTION]... [FILE]...",
       .summary = "Write a C or C++ scanner from regular expressions with actions.",
       .options = rows,
       .version = is_flex_plus_plus ? "flex++ 2.6.4" : "flex 2.6.4",
       .notes = kNotes,
       .version_is_read_whole = true},
      invocation);
  if (!line) return std::nullopt;

  Settings settings;
  settings.is_class = is_flex_plus_plus;
  settings.files = line->All(kOperand);
  if (settings.files.empty()) settings.files.emplace_back("-");
  settings.posix_compat = std::getenv("POSIXLY_CORRECT") != nullptr;
  for (const Argument& argument : line->arguments) {
    if (argument.id != kOperand) Apply(flags[argument.id], argument.value, settings);
  }
  return settings;
}

}  // namespace pwb::lex
