#include "applets/sed/split/splitter.h"

#include <unistd.h>

#include <cstdlib>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "applets/sed/split/independence.h"
#include "core/base/concat.h"
#include "core/text/strings.h"
#include "test/unit/applets/sed/script_bench.h"
#include "test/unit/catch.h"

namespace pwb::sed {
namespace {

bool IsIndependent(const std::string& script) {
  return FindDependence(ScriptBench(script, {}).script()).empty();
}

TEST_CASE("the hold space and the empty regex are obstacles only if a path finds them unset") {
  for (const char* script : {"h;x", "/a/{h;G;}", "/a/d;h;/b/g", "b;G", "/a/{s//b/;}", "/a/!s//b/",
                             "s/a/b/;//d", ":a;s/a//;ta;h;H", "/a/ba;h;G;:a", "h;D;G"}) {
    CAPTURE(script);
    CHECK(IsIndependent(script));
  }
  for (const char* script : {"x;h", "H", "/a/h;G", "!h;g", "/a/{h;};G", "ta;h;:a;G", "$!h;$G",
                             "/a/d;G;h", "//d", "$s/a/b/;s//c/", "Ta;/a/p;:a;//p", "ba;h;:a;x"}) {
    CAPTURE(script);
    CHECK_FALSE(IsIndependent(script));
  }
}

// While it lives every file is split, and standard error goes to a file.
class ForcedSplitting {
 public:
  ForcedSplitting() {
    setenv("PWB_SPLIT", "20", 1);
    dup2(Open(path_, O_WRONLY | O_CREAT).get(), kStandardError);
  }
  ForcedSplitting(const ForcedSplitting&) = delete;
  ForcedSplitting& operator=(const ForcedSplitting&) = delete;
  ~ForcedSplitting() {
    dup2(standard_error_.get(), kStandardError);
    unsetenv("PWB_SPLIT");
  }

  bool WorkersDidSomething() const {
    const std::string said = ReadFile(path_);
    return Contains(said, "workers did ") && !Contains(said, "workers did 0 ");
  }

 private:
  TemporaryDirectory folder_{"sed"};
  std::string path_ = folder_.path() + "/messages";
  Fd standard_error_{dup(kStandardError)};
};

// Some of these carry state from line to line, so that a mistake in the analysis would show.
std::string RandomLineScript(std::mt19937& random) {
  constexpr std::string_view kAddresses[] = {"", "", "", "/a/", "/^b/!", "/ab/", "$", "$!", "/é$/"};
  constexpr std::string_view kCommands[] = {
      "p",          "P",         "l 9",     "z",       "d",     "s/a/<&>/g", "s/b*/\\n/2",
      "y/ab/ba/",   "a more",    "i first", "c other", "t end", "T end",     "s/c/\\n/",
      "{/aaa/q3;}", "{/\\n/D;}", "h",       "G",       "s//-/", "x",         "{h;s/b//;G;}"};
  std::string script;
  for (size_t count = 1 + random() % 4; count > 0; --count)
    Append(script, Pick(random, kAddresses), Pick(random, kCommands), '\n');
  // A `D` that could restart for ever is made a `d`.
  const bool adds_lines =
      Contains(script, "/\\n/2") || Contains(script, 'G') || Contains(script, 'x');
  for (char& c : script) c = c == 'D' && adds_lines ? 'd' : c;
  return script + ":end";
}

// It may stop in mid-line.
std::string ShortLines(std::mt19937& random, char line_end) {
  const std::string_view end(&line_end, 1);
  const std::string_view pieces[] = {"a", "b", "c", "é", end};
  std::string text;
  while (text.size() < 200) text += Pick(random, pieces);
  if (random() % 4 != 0) text += end;
  return text;
}

TEST_CASE("several cores give what one core gives") {
  constexpr int kRounds = 80;
  std::mt19937 random(1);
  int rounds_split = 0;
  for (int round = 0; round < kRounds; ++round) {
    Settings settings{.quiet = random() % 4 == 0,
                      .separates_files = random() % 4 == 0,
                      .utf8 = random() % 2 == 0,
                      .line_end = random() % 5 == 0 ? '\0' : '\n',
                      .jobs = 1};
    const std::string script = RandomLineScript(random);
    const std::vector<std::string> inputs = {ShortLines(random, settings.line_end),
                                             ShortLines(random, settings.line_end)};
    const std::string on_one_core = ScriptBench(script, settings).Edit(inputs);
    settings.jobs = 2;
    settings.explains_jobs = true;
    const ForcedSplitting forced;
    CAPTURE(round, script);
    REQUIRE(ScriptBench(script, settings).Edit(inputs) == on_one_core);
    rounds_split += forced.WorkersDidSomething() ? 1 : 0;
  }
  CHECK(rounds_split > kRounds / 2);
}

}  // namespace
}  // namespace pwb::sed
