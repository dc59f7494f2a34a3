#include "core/cli/options.h"
#include "core/lang/diagnostics.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

enum SampleOption { kAll, kAlmost, kFile, kJobs };
constexpr Option kSampleOptions[] = {
    {kAll, 'a', "all", "", "everything"},
    {kAlmost, '\0', "almost", "", ""},
    {kFile, 'f', "file", "FILE", "read FILE"},
    {kJobs, 'j', "jobs", "[N]", "run N at once"},
};
constexpr CommandSyntax kSampleSyntax{"[OPTION...]", "Does things.", kSampleOptions};

std::string Parsed(const std::vector<std::string_view>& words,
                   const CommandSyntax& syntax = kSampleSyntax) {
  std::string text;
  for (const Argument& argument : ParseArguments(syntax, words).arguments) {
    Append(text, argument.id, argument.has_value ? "=" : "", argument.value, ' ');
  }
  return text;
}

TEST_CASE("options and operands keep their order") {
  CHECK(Parsed({"-afx", "y", "-j", "-j4", "--fi", "z", "--", "-a"}) ==
        "0 2=x -1=y 3 3=4 2=z -1=-a ");
  CHECK(Parsed({"--file=", "-"}) == "2= -1=- ");
}

TEST_CASE("options can end at the first operand") {
  CommandSyntax syntax = kSampleSyntax;
  syntax.options_end_at_operand = true;
  CHECK(Parsed({"-a", "x", "-a", "--"}, syntax) == "0 -1=x -1=-a -1=-- ");
}

TEST_CASE("bad options are named") {
  CHECK_THROWS_WITH(Parsed({"-x"}), "invalid option -- 'x'");
  CHECK_THROWS_WITH(Parsed({"-f"}), "option requires an argument -- 'f'");
  CHECK_THROWS_WITH(Parsed({"--all=1"}), "option '--all' doesn't allow an argument");
  CHECK_THROWS_WITH(Parsed({"--al"}),
                    "option '--al' is ambiguous; possibilities: '--all' '--almost'");
}

TEST_CASE("an option that is never abbreviated leaves its prefixes to the others") {
  constexpr Option kOptions[] = {{0, '\0', "debug", "", ""}, {1, '\0', "dump", "", "", true}};
  const CommandSyntax syntax{"", "", kOptions};
  CHECK(Parsed({"--d", "--dump"}, syntax) == "0 1 ");
  CHECK_THROWS_WITH(Parsed({"--du"}, syntax), "unrecognized option '--du'");
}

TEST_CASE("help is made from the table") {
  CHECK(FormatHelp(kSampleSyntax, "do") ==
        "Usage: do [OPTION...]\nDoes things.\n\nOptions:\n"
        "  -a, --all                   everything\n"
        "  -f, --file=FILE             read FILE\n"
        "  -j, --jobs[=N]              run N at once\n"
        "      --help                  show this help\n"
        "      --version               show the version\n"
        "\npwb " PWB_VERSION ", the Programmer's Workbench\n");
}

TEST_CASE("the caret stands under its character") {
  CHECK(FormatDiagnostic("awk", {"p", 3, 6, "\té = $"}, "bad") ==
        "awk: p:3: bad\n  \té = $\n  \t   ^\n");
  CHECK(FormatDiagnostic("awk", {}, "bad") == "awk: bad\n");
}

TEST_CASE("an excerpt names a pasted look-alike") {
  const Position position{"p", 1, 1, "a\u00A0b"};
  CHECK(FormatExcerpt(position, "bad") ==
        "  a\u00A0b\n  ^\n  note: this line has a no-break space (U+00A0); use a plain space\n");
  CHECK(FormatExcerpt(position, "unexpected no-break space (U+00A0); use a plain space") ==
        "  a\u00A0b\n  ^\n");
}

}  // namespace
}  // namespace pwb
