#include "applets/sed/run/skipper.h"

#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/concat.h"
#include "test/unit/applets/sed/script_bench.h"
#include "test/unit/catch.h"

namespace pwb::sed {
namespace {

// What the skipper takes once the first line has been read.
std::string SkippedAfterFirstLine(ScriptBench& bench, std::string_view text) {
  Input input = bench.InputOf(text);
  input.before_reading = [] {};
  REQUIRE(!input.AtEnd());
  input.TakeLine();
  return std::string(Skipper(bench.script(), bench.settings()).Skip(input));
}

TEST_CASE("the skipper takes the lines before the nearest gate, and never the last") {
  const auto skipped = [](const std::string& script, bool fast_paths = true) {
    ScriptBench bench(script, {.fast_paths = fast_paths});
    return SkippedAfterFirstLine(bench, "1\n2\n3\nken\n5\n6\n");
  };
  CHECK(skipped("5p") == "2\n3\nken\n");
  CHECK(skipped("5p;0~3d") == "2\n");
  CHECK(skipped("$p") == "2\n3\nken\n5\n");
  CHECK(skipped("5!p").empty());
  CHECK(skipped("5p;p").empty());
  CHECK(skipped("5p", false).empty());
  if (FastPathsAreOn()) CHECK(skipped("5p;s/ken/x/") == "2\n3\n");  // Or no regex has clues.
}

// Mostly commands that have a gate, since one without turns the skipper off.
std::string RandomScript(std::mt19937& random) {
  constexpr std::string_view kAddresses[] = {
      "/ken/", "/^dmr/",  "/DOUG/I", "/k\\nen/",   "/ken\\|dmr/", "/doug$/,/ken/", "/ken/,+2",
      "700",   "3~500",   "$",       "900,905",    "0,/ken/",     "/dmr/,~4",      "20,/doug/",
      "50,3",  "/dmr/,$", "/k.n/",   "/doug/,1~7", "2000,+1"};
  constexpr std::string_view kCommands[] = {
      "p", "d", "=",       "{n;p;}", "{N;N;D;}",  "H",          "x",
      "P", "z", "s//<&>/", "a more", "c changed", "{/ug/d;G;}", "s/o/ken/"};
  std::string script;
  for (size_t count = 1 + random() % 3; count > 0; --count) {
    const std::string_view address = Pick(random, kAddresses);
    const std::string_view command = Pick(random, kCommands);
    // An empty regex is an error unless one has been used.
    if (command.starts_with("s//") && !address.starts_with('/')) continue;
    Append(script, address, command, '\n');
    if (random() % 4 == 0) script += "s/doug/dmr/\n";
  }
  return script;
}

// It fills more than one buffer, and may stop in mid-line.
std::string RandomLines(std::mt19937& random, char line_end) {
  const std::string_view end(&line_end, 1);
  const std::string_view common[] = {"a", "be ", "do", "ug ", "ke", "é", end, end};
  constexpr std::string_view kRare[] = {"doug", "ken", "DOUG", "dmr", "k\nen", "kén"};
  const unsigned rarity = random() % 2 == 0 ? 20 : 2000;
  std::string text;
  while (text.size() < 20'000)
    text += random() % rarity == 0 ? Pick(random, kRare) : Pick(random, common);
  return text;
}

TEST_CASE("skipping lines gives what running the script on each of them gives") {
  std::mt19937 random(1);
  for (int round = 0; round < 100; ++round) {
    Settings settings{.quiet = random() % 2 == 0,
                      .separates_files = random() % 4 == 0,
                      .utf8 = random() % 2 == 0,
                      .line_end = random() % 5 == 0 ? '\0' : '\n',
                      .fast_paths = true};
    const std::string script = RandomScript(random);
    const std::vector<std::string> inputs = {RandomLines(random, settings.line_end),
                                             RandomLines(random, settings.line_end)};
    const std::string fast = ScriptBench(script, settings).Edit(inputs);
    settings.fast_paths = false;
    const bool agrees = fast == ScriptBench(script, settings).Edit(inputs);
    CAPTURE(round, script);
    REQUIRE(agrees);
  }
}

}  // namespace
}  // namespace pwb::sed
