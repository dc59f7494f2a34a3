#include "applets/make/base/words.h"

#include <random>
#include <set>

#include "applets/make/lang/sort_words.h"
#include "applets/make/makeflags.h"
#include "core/base/concat.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

// Few letters, so that words share long beginnings; and the bytes on either side of the blank.
std::string RandomWords(std::mt19937& random) {
  constexpr std::string_view kBytes("aaaaaaaaaaaab\0\1!\xff \t\n", 20);
  std::string text(random() % 400, ' ');
  for (char& c : text) c = kBytes[random() % kBytes.size()];
  return text;
}

TEST_CASE("words are found and written eight bytes at a time as they are one at a time") {
  std::mt19937 random(1);
  for (int round = 0; round < 500; ++round) {
    const std::string text = RandomWords(random);
    std::string expected = "start:";
    WordWriter plain(expected);
    for (const std::string_view word : SplitWords(text)) plain.Add(Concat("<", word, word));
    std::string actual = "start:";
    {
      BulkWordWriter bulk(actual, 0);
      for (const std::string_view word : Words(text)) bulk.Add("<", word, word);
    }
    REQUIRE(actual == expected);
  }
}

TEST_CASE("sorting words agrees with a set of strings") {
  std::mt19937 random(2);
  for (int round = 0; round < 500; ++round) {
    const std::string text = RandomWords(random);
    const std::vector<std::string_view> words = SplitWords(text);
    std::string sorted;
    AppendSortedWords(sorted, text);
    REQUIRE(sorted == Join(std::set(words.begin(), words.end()), " "));
  }
}

TEST_CASE("MAKEFLAGS is split at blanks that no backslash quotes") {
  using List = std::vector<std::string>;
  CHECK(SplitMakeflags("ks -j2 -- A=x\\ y\\\\ B=$$z") ==
        List{"-ks", "-j2", "--", "A=x y\\", "B=$z"});
  CHECK(SplitMakeflags(" A=1") == List{"A=1"});
  CHECK(SplitMakeflags("  ").empty());
}

}  // namespace
}  // namespace pwb::make
