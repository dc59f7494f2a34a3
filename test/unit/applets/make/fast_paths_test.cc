// Each fast path beside its plain twin. rules_test.cc has the search filter.
#include <random>
#include <string>
#include <string_view>

#include "applets/make/report/listing.h"
#include "applets/make/syntax/rule_parser.h"
#include "core/base/concat.h"
#include "test/fakes/make_sandbox.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

Settings WithFastPaths(bool are_on) {
  Settings settings = Sandbox::Usual();
  settings.fast_paths = are_on;
  settings.no_builtin_rules = true;
  return settings;
}

std::string_view OneOf(std::mt19937& random, std::initializer_list<std::string_view> choices) {
  return choices.begin()[random() % choices.size()];
}

// Mostly what a compiler writes, and now and then something that the fast path must leave alone.
std::string RandomNameList(std::mt19937& random) {
  std::string list;
  for (size_t count = random() % 4; count > 0; --count) {
    list += random() % 8 != 0 ? OneOf(random, {"a", "b.o", "d/c.h", "./a", ".//e", "./", "\xC3\xA9",
                                               "x+y", "-lm", ".PHONY"})
                              : OneOf(random, {".WAIT", "|", "%.o", "$V", "a\\ b", "l(m)", "#",
                                               "; c", "V=1", "export", "include", ":", "&"});
    list += OneOf(random, {" ", " ", "\t", " \\\n ", "\\\n"});
  }
  return list;
}

std::string RandomRule(std::mt19937& random) {
  const std::string targets = RandomNameList(random);
  const std::string prerequisites = RandomNameList(random);
  return Concat(targets, "t", random() % 100, ": ", prerequisites,
                OneOf(random, {"\n", "\n", "\n\trecipe\n"}));
}

// All that comes of reading a makefile: the warnings, and the database or the error.
std::string Reading(std::string_view makefile, bool fast_paths) {
  Sandbox sandbox(WithFastPaths(fast_paths));
  std::string result;
  try {
    sandbox.Read(makefile);
    result = ListDatabase(sandbox.database, sandbox.variables);
  } catch (const Error& error) {
    result = Concat(error.position().line, ": ", error.message());
  }
  return result + ReadAt(sandbox.never_shown.err(), 0, 4096, "warnings");
}

bool TakesAsPlain(std::string_view text, bool fast_paths) {
  Sandbox sandbox(WithFastPaths(fast_paths));
  Lines lines(text, {"Makefile", 1}, Lines::Numbering::kOwn);
  const ParseContext context{sandbox.database, sandbox.expander, sandbox.disk, sandbox.settings,
                             sandbox.console};
  return RuleParser(context, sandbox.makefiles, lines).TakePlainRule();
}

TEST_CASE("TakePlainRule takes only names, one colon and continuations") {
  CHECK(TakesAsPlain("a.o: a.c \\\n a.h\n", true));
  CHECK_FALSE(TakesAsPlain("a.o: a.c \\\n a.h\n", false));
  const char* const line = GENERATE("a:: b", "a: b | c", "a: .WAIT", "a: $b", "%: b", "a := b",
                                    "a: b # c", "export a: b", "\ta: b", ": b", "a b");
  CHECK_FALSE(TakesAsPlain(line, true));
}

TEST_CASE("TakePlainRule makes of a rule what the plain parser does") {
  std::mt19937 random(5);
  int taken = 0;
  for (int round = 0; round < 400; ++round) {
    std::string makefile = RandomRule(random);
    taken += static_cast<int>(TakesAsPlain(makefile, true));
    makefile += RandomRule(random);
    makefile += RandomRule(random);
    INFO(makefile);
    REQUIRE(Reading(makefile, true) == Reading(makefile, false));
  }
  CHECK(taken > 200);
  CHECK(taken < 400);
}

TEST_CASE("kept listings answer as the file system does, with fewer calls") {
  std::mt19937 random(6);
  FakeFileSystem behind_fast;
  FakeFileSystem behind_plain;
  Disk fast(behind_fast, WithFastPaths(true));
  Disk plain(behind_plain, WithFastPaths(false));
  for (int round = 0; round < 4000; ++round) {
    const std::string folder(OneOf(random, {"", "d/", "d/e/", "f/"}));
    const std::string path = Concat(folder, random() % 8, ".c");
    REQUIRE(fast.Exists(path) == plain.Exists(path));
    if (round % 50 == 0) REQUIRE(fast.Glob(folder + "*.c") == plain.Glob(folder + "*.c"));
    if (round % 100 != 0) continue;
    for (FakeFileSystem* const files : {&behind_fast, &behind_plain}) {
      if (files->Has(path)) {
        files->Remove(path.c_str());
      } else {
        files->Touch(path);
      }
    }
    fast.Invalidate();
  }
  CHECK(behind_plain.examinations == 4000);
  CHECK(behind_fast.examinations < 2000);
}

TEST_CASE("a value that a function borrows may be assigned while the function runs") {
  Sandbox sandbox(WithFastPaths(GENERATE(true, false)));
  sandbox.Read(
      "text := text := a value that is too long to be stored within a string\n$(eval $(text))\n"
      "list := b\nresult := $(addprefix $(list),$(eval list := c)$(list))");
  CHECK(sandbox.expander.ValueOf("text") ==
        "a value that is too long to be stored within a string");
  CHECK(sandbox.expander.ValueOf("result") == "bc");
}

}  // namespace
}  // namespace pwb::make
