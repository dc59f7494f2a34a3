#include "applets/make/report/compilations.h"
#include "applets/make/report/compile_commands.h"
#include "applets/make/run/shell_words.h"
#include "core/base/concat.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

std::string Arguments(std::string_view command) { return Join(PlainArguments(command), "|"); }

std::string Compilations(std::string_view command) {
  std::string text;
  for (const Compilation& each : FindCompilations(command))
    Append(text, '[', each.directory, '|', each.file, '|', each.output, '|',
           Join(each.arguments, " "), ']');
  return text;
}

TEST_CASE("a plain command is split as the shell would") {
  CHECK(Arguments("cc  -c\ta.c") == "cc|-c|a.c");
  CHECK(Arguments("cp 'a b' c\\ d \"e f\" '' x=y") == "cp|a b|c d|e f||x=y");
  CHECK(Arguments("cc -DS=\"a\\\"b\\n\" \\\n x\\\ny") == "cc|-DS=a\"b\\n|xy");
}

TEST_CASE("any other is left to the shell") {
  for (const char* const command :
       {"a; b", "a > b", "a *", "a $b", "a \"$b\"", "a `b`", "V=1 a", "cd x", "a 'b", "a \"b",
        "a # b", "~/a", "echo \"a\"", "'' a"}) {
    INFO(command);
    CHECK(PlainArguments(command).empty());
  }
}

TEST_CASE("compilers are found behind wrappers, in lists and in other folders") {
  CHECK(Compilations("ccache arm-eabi-gcc-12 -c a.c -o a.o") ==
        "[|a.c|a.o|arm-eabi-gcc-12 -c a.c -o a.o]");
  CHECK(Compilations("set -e; (cd d && c++ -c a.cc 2>&1); cc b.c >log") ==
        "[d|a.cc||c++ -c a.cc][|b.c||cc b.c]");
  CHECK(Compilations("/bin/sh ./libtool --tag=CC --mode=compile gcc -c `echo x/`a.c") ==
        "[|a.c||gcc -c a.c]");
  CHECK(Compilations("cc -include p.c a.c b.S") ==
        "[|a.c||cc -include p.c a.c b.S][|b.S||cc -include p.c a.c b.S]");
  CHECK(Compilations("echo cc a.c; cc -E a.c; cc -MM a.c; cc a.o -o a; yacc a.c").empty());
}

TEST_CASE("merging keeps foreign entries whole and replaces those for the same output") {
  const std::string foreign = R"({"file": "b.c", "x": [{"}": "\"]"}], "directory": "/"})";
  const Journal::Record first[] = {{"/", "a.c", "a.o", "cc", "-O1"}};
  const Journal::Record second[] = {{"/", "a.c", "a.o", "cc", "-O2"}};
  const std::string merged =
      MergeCompileCommands(MergeCompileCommands('[' + foreign + ']', first), second);
  CHECK(merged == "[\n  " + foreign + R"(,
  {
    "directory": "/",
    "file": "a.c",
    "output": "a.o",
    "arguments": ["cc", "-O2"]
  }
]
)");
  for (const char* const bad : {"{}", "[1]", "[{]", "[{\"a\": \"", "[] x"})
    CHECK_THROWS_AS(MergeCompileCommands(bad, first), Error);
}

}  // namespace
}  // namespace pwb::make
