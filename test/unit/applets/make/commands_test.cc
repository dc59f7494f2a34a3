#include "applets/make/base/shell_words.h"
#include "applets/make/report/compilations.h"
#include "applets/make/report/compile_commands.h"
#include "core/base/concat.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

std::string Arguments(std::string_view command) { return Join(PlainArguments(command), "|"); }

std::string Entries(std::string_view command) {
  Environment environment;
  environment.Set("FLAGS", "-O2  -g");
  const Compilations compilations =
      FindCompilations(command, "/w", [&]() -> Environment& { return environment; });
  std::string text;
  for (const Compilation& each : compilations.found)
    Append(text, '[', each.directory, '|', each.file, '|', each.output, '|',
           Join(each.arguments, " "), ']');
  return compilations.missed_any ? text + " and more" : text;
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

TEST_CASE("compilers are found behind wrappers, and nothing else is taken for one") {
  CHECK(Entries("ccache arm-eabi-gcc-12 -c a.c -o a.o") ==
        "[/w|a.c|a.o|arm-eabi-gcc-12 -c a.c -o a.o]");
  CHECK(Entries("/bin/sh ./libtool --tag CC --mode=compile gcc -c a.c") == "[/w|a.c||gcc -c a.c]");
  CHECK(Entries("X=1 timeout 10 env -u Y gcc12 -c a.c") == "[/w|a.c||gcc12 -c a.c]");
  CHECK(Entries("echo cc a.c; time echo cc a.c; cc -E a.c; cc -MM a.c; cc a.o -o a").empty());
  CHECK(Entries("yacc a.c; clang-tidy a.c; gcc-ar a.c; cc -x c -c /dev/null").empty());
}

TEST_CASE("each entry is the command for one source") {
  CHECK(Entries("cc -include p.c a.c b.S x.o -l m") ==
        "[/w|a.c||cc -include p.c a.c][/w|b.S||cc -include p.c b.S]");
}

TEST_CASE("the folder is where the shell would be") {
  CHECK(Entries("set -e; (cd d && c++ -c a.cc 2>&1); cc b.c >log") ==
        "[/w/d|a.cc||c++ -c a.cc][/w|b.c||cc b.c]");
  CHECK(Entries("pushd d/e; cd ../f; cc a.c; popd; cc b.c") ==
        "[/w/d/f|a.c||cc a.c][/w|b.c||cc b.c]");
  CHECK(Entries("cd $(dirname x); cc a.c; cd /abs; cc b.c") == "[/abs|b.c||cc b.c] and more");
}

TEST_CASE("words are expanded where that is sure, and kept otherwise") {
  CHECK(Entries("cc $FLAGS \"$FLAGS\" '$FLAGS' $UNSET a.c") ==
        "[/w|a.c||cc -O2 -g -O2  -g $FLAGS a.c]");
  CHECK(Entries("v=`date`; cc -DA=$v -DB=$(date) -DC=${v:-x} a.c") ==
        "[/w|a.c||cc -DA=$v -DB=$(date) -DC=${v:-x} a.c]");
  CHECK(Entries(". ./settings; cc $UNSET a.c") == "[/w|a.c||cc $UNSET a.c]");
  CHECK(Entries("cc -c `ls`") == " and more");
}

TEST_CASE("merging keeps foreign entries whole and replaces those for the same output") {
  const std::string foreign = R"({"file": "b.c", "x": [{"}": "\"]"}], "directory": "/"})";
  const Spool::Record first[] = {{"/", "a.c", "a.o", "cc", "-O1"}};
  const Spool::Record second[] = {{"/", "a.c", "a.o", "cc", "-O2"}};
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
