#include "applets/awk/io/splitter.h"

#include <random>
#include <string>
#include <utility>

#include "applets/awk/data/value.h"
#include "core/base/error.h"
#include "core/text/strings.h"
#include "test/unit/catch.h"

namespace pwb::awk {
namespace {

using Views = std::vector<std::string_view>;

// Checks a split that may stop after `wanted` fields against all of them.
bool SplitsAs(const Splitter& splitter, Text text, size_t wanted, const Views& expected) {
  Fields fields;
  splitter.Split(text, wanted, fields);
  if (fields.complete ? fields.count != expected.size() : fields.count < wanted) return false;
  for (size_t i = 0; i < fields.count; ++i) {
    if (fields[i] != expected.at(i)) return false;
  }
  return true;
}

TEST_CASE("vector splitting agrees with plain splitting across blocks") {
  std::mt19937 random(5);
  for (int round = 0; round < 3000; ++round) {
    const std::string_view alphabet = round % 2 == 0 ? "a, \t\n" : "aaaaaaaaaaaaaaaaaaaaaaaaaaa, ";
    std::string plain;
    for (size_t size = 1 + random() % 200; size > 0; --size)
      plain += alphabet[random() % alphabet.size()];
    const Value text = Value::Of(plain);
    for (const size_t wanted : {size_t{1}, size_t{7}, Splitter::kAll}) {
      if (!SplitsAs(Splitter(), text.text(), wanted, SplitWords(plain)) ||
          !SplitsAs(Splitter::AtByte(',', ','), text.text(), wanted, Split(plain, ',')))
        FAIL('[' << plain << ']');
    }
  }
  SUCCEED();
}

TEST_CASE("malformed widths are refused") {
  CHECK_NOTHROW(Splitter::IntoWidths("1 2:3 4:*", false));
  using Case = std::pair<std::string, std::string>;
  const auto [widths, word] = GENERATE(Case("x", "x"), Case("* 1", "*"), Case("2 -1", "-1"),
                                       Case("1:2:3", "1:2:3"), Case(":1", ":1"));
  const std::string message = "invalid width '" + word + "' in FIELDWIDTHS";
  CHECK_THROWS_AS(Splitter::IntoWidths(widths, false), Error);
  CHECK_THROWS_WITH(Splitter::IntoWidths(widths, false), message);
}

}  // namespace
}  // namespace pwb::awk
