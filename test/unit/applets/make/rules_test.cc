#include <algorithm>
#include <random>

#include "core/base/concat.h"
#include "test/fakes/make_sandbox.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

std::string_view Pick(std::mt19937& random, std::initializer_list<std::string_view> choices) {
  return choices.begin()[random() % choices.size()];
}

std::string RandomName(std::mt19937& random, std::string_view stem) {
  const std::string_view folder = stem == "%" ? Pick(random, {"", "", "", "", "", "absent/"})
                                              : Pick(random, {"", "absent/", "one/", "two.q/"});
  const std::string_view prefix = Pick(random, {"", "", "", "", "s.", "a"});
  const std::string_view suffix =
      Pick(random, {".p", ".p", ".q", ".q", ".r", ".q.p", "b.p", "b", ""});
  return Concat(folder, prefix, stem, suffix);
}

std::string RandomFile(std::mt19937& random) {
  return RandomName(random, Pick(random, {"x", "y", "ax", "xb", "x.q", "s"}));
}

std::string RandomMakefile(std::mt19937& random) {
  std::string text(Pick(random, {"", "", "vpath % absent\n"}));
  for (int i = 0; i < 6; ++i) {
    const std::string target = RandomName(random, "%");
    const std::string_view colon = Pick(random, {": ", ": ", ":: "});
    Append(text, target, colon, RandomName(random, "%"), " ; true\n");
  }
  for (int i = 0; i < 40; ++i) Append(text, RandomFile(random), ":\n");
  return text;
}

// The first search of a session is never spared.
bool SearchFindsRule(std::string_view makefile, std::string_view name) {
  Sandbox sandbox;
  sandbox.settings.no_builtin_rules = true;
  sandbox.Read(makefile);
  Target& target = sandbox.database.targets.Intern(name);
  Planner(sandbox.ForPlanning()).Plan(target, nullptr);
  return target.inferred;
}

TEST_CASE("the search filter excludes no file that a search would find a rule for") {
  std::mt19937 random(3);
  int excluded = 0;
  int inferred = 0;
  for (int round = 0; round < 150; ++round) {
    const std::string makefile = RandomMakefile(random);
    Sandbox sandbox;
    sandbox.settings.no_builtin_rules = true;
    sandbox.Read(makefile);
    for (const char* const outer :
         {"", "absent/", "one/", "two.q/", "absent/one/", "absent/two.q/"}) {
      for (const char* const inner : {"", "absent/"}) sandbox.disk.List(Concat(outer, inner));
    }
    SearchFilter filter(sandbox.database, sandbox.disk);
    for (int i = 0; i < 60; ++i) {
      const std::string name = RandomFile(random);
      const bool has_rule = SearchFindsRule(makefile, name);
      const bool is_excluded = filter.Excludes(sandbox.database.targets.Intern(name).name);
      INFO(makefile << "for " << name);
      REQUIRE_FALSE((has_rule && is_excluded));
      excluded += static_cast<int>(is_excluded);
      inferred += static_cast<int>(has_rule);
    }
  }
  CHECK(excluded > 1000);
  CHECK(inferred > 200);
}

TEST_CASE("text that grows without end is refused") {
  const char* const makefile =
      GENERATE("x := x\n$(foreach n,1 2 3 4 5 6,$(foreach m,1 2 3 4 5 6,$(eval x += $$x)))",
               "f = $(call f,$1 $1)\n$(call f,x)", "f = $1$1$(call f,$1$1)\n$(call f,x)",
               "f = $(strip $x$(call f))\nx := $(foreach a,$(.VARIABLES) "
               "$(.VARIABLES),$(.VARIABLES) $(.VARIABLES))\n$(call f)");
  std::string message;
  try {
    Sandbox().Read(makefile);
  } catch (const Error& error) {
    message = error.message();
  }
  CHECK(message == "expansion has grown to 1 MB (does it never end?)");
}

TEST_CASE("the index of patterns finds exactly those that match") {
  std::mt19937 random(4);
  std::vector<Pattern> patterns;
  PatternIndex index;
  for (uint32_t id = 0; id < 100; ++id)
    index.Add(patterns.emplace_back(Pattern::Parse(RandomName(random, "%"))), id);
  for (int round = 0; round < 300; ++round) {
    const std::string name = RandomFile(random);
    std::vector<uint32_t> expected;
    for (uint32_t id = 0; id < patterns.size(); ++id) {
      if (patterns[id].Matches(name)) expected.push_back(id);
    }
    std::vector<uint32_t> found;
    index.Find(name, found);
    std::ranges::sort(found);
    REQUIRE(found == expected);
  }
}

}  // namespace
}  // namespace pwb::make
